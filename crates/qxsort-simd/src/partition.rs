//! Partitioning in place with SIMD, several vectors (registers full of keys) at a time.
//!
//! Some keys are first set aside on the stack, which frees space at both ends of the slice. Each
//! vector that is read is split by the pivot, and its keys are written into the free space on their
//! side. Always reading from the end with less free space keeps enough at both. The scheme is
//! Bramas's, unrolled as in x86-simd-sort and vqsort.
//!
//! ```text
//! [ left side | free | unread | free | right side ]
//! ```

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

use qxsort_core::internal::kernels::{Cache, Side};

use crate::lane::Lane;
use crate::order::Order;
use crate::vector::{Vector, unroll};

/// The vectors that are read for one choice of an end. They take half of AVX2's registers.
pub(crate) const BLOCK_ROWS: usize = 8;

/// The blocks that are set aside. Two would do if an end were chosen just before it is read. With
/// a third it can be chosen a block ahead, so that the loads need not wait for the last block.
/// The stores stay in bounds only with three or more.
const HELD_BLOCKS: usize = 3;

/// How far beyond a claimed block to fetch from memory. A quarter as far ahead, the keys move
/// on into the nearest cache. The reads jump between the two ends as the keys decide, and
/// without hints a slice that is out of cache takes up to twice as long.
const PREFETCH_BYTES: isize = 4096;

/// Moves the keys below `pivot` to the left, those above it to the right and its equals to the
/// side `ties`. Returns the length of the left part.
///
/// ```text
///              gap.start                              gap.end()
/// |    left    |  room  |          unread          |  room  |    right    |
///                       front                      back
/// ```
///
/// # Safety
///
/// The processor supports `V`.
#[cfg_attr(not(unoptimised), inline(always))]
pub(crate) unsafe fn partition<V: Vector>(
    v: &mut [V::Lane],
    pivot: V::Lane,
    ties: Side,
    order: Order,
) -> usize {
    // The pivot's flip serves for all keys. It is wrong only for floats of the other sign, and
    // the sign alone puts those on their side.
    let flip = order.flipped_bits(pivot);
    let bound = match ties {
        Side::Right => pivot ^ flip,
        Side::Left if pivot ^ flip == V::Lane::MAX => return v.len(),
        Side::Left => (pivot ^ flip) + 1.into(),
    };
    if v.len() < V::LANES {
        return partition_short(v, flip, bound);
    }

    let block_len = BLOCK_ROWS * V::LANES;
    let (rows, ragged_len) = (v.len() / V::LANES, v.len() % V::LANES);
    let blocks = (rows / BLOCK_ROWS).saturating_sub(HELD_BLOCKS);
    let held_rows = rows - blocks * BLOCK_ROWS;
    let back_len = rows.min(BLOCK_ROWS) * V::LANES;
    let front_len = held_rows * V::LANES - back_len;
    let keys = v.as_mut_ptr();
    let mut held = MaybeUninit::<[V; (HELD_BLOCKS + 1) * BLOCK_ROWS]>::uninit();
    let held = held.as_mut_ptr().cast::<V::Lane>();

    // SAFETY: The caller vouches for `V`. The slice is the ragged keys, `front_len` held keys,
    // `blocks` blocks and `back_len` held keys, and fewer than `HELD_BLOCKS + 1` blocks are held.
    let (mut gap, mut front, mut back) = unsafe {
        let front = keys.add(ragged_len + front_len);
        let back = keys.add(v.len() - back_len);
        held.copy_from_nonoverlapping(keys.add(ragged_len), front_len);
        held.add(front_len).copy_from_nonoverlapping(back, back_len);
        (
            Gap { start: keys, len: v.len(), flip: V::splat(flip), bound: V::splat(bound) },
            front,
            back,
        )
    };
    // SAFETY: The slice has a vector or more beside the ragged keys, and the vector at either end
    // is made of held or ragged keys.
    unsafe { gap.place_first(ragged_len, V::load(keys)) };

    if blocks > 0 {
        // SAFETY: Each round claims one of the `blocks` unread blocks for the next round, and
        // counts it as room. At the top of a round each room has a block or more, so the stores,
        // which follow all the loads, fit wherever the keys go. Together the rooms have four
        // blocks or more. So the larger can lose a block, and the smaller is given one.
        unsafe {
            back = back.sub(block_len);
            let mut claimed = back;
            for _ in 1..blocks {
                let from_front = front.offset_from(gap.start) <= gap.end().offset_from(back);
                let next = select_unpredictable(from_front, front, back.sub(block_len));
                front = select_unpredictable(from_front, front.add(block_len), front);
                back = select_unpredictable(from_front, back, next);
                let ahead = select_unpredictable(from_front, PREFETCH_BYTES, -PREFETCH_BYTES);
                let block = next.cast::<[V; BLOCK_ROWS]>();
                Cache::L2.fetch_large(block.wrapping_byte_offset(ahead));
                Cache::L1.fetch_large(block.wrapping_byte_offset(ahead / 4));
                gap.place_block(claimed);
                claimed = next;
            }
            gap.place_block(claimed);
        }
    }

    // SAFETY: The rooms have met in a gap of `held_rows` vectors, and each round fills one.
    unsafe {
        for row in 0..held_rows {
            gap.place(V::load(held.add(row * V::LANES)));
        }
        gap.start.offset_from_unsigned(keys)
    }
}

/// Lomuto's partition, for slices shorter than a vector.
fn partition_short<L: Lane>(v: &mut [L], flip: L, bound: L) -> usize {
    let mut left_len = 0;
    for next in 0..v.len() {
        let goes_left = v[next] ^ flip < bound;
        v.swap(left_len, next);
        left_len += usize::from(goes_left);
    }
    left_len
}

/// The slots between the left and the right part. A key goes left if `key ^ flip < bound`.
struct Gap<V: Vector> {
    start: *mut V::Lane,
    len: usize,
    flip: V,
    bound: V,
}

impl<V: Vector> Gap<V> {
    #[cfg_attr(not(unoptimised), inline(always))]
    fn end(&self) -> *mut V::Lane {
        self.start.wrapping_add(self.len)
    }

    /// Adds the first `count` of `keys` to the two parts. The whole vector is stored at both ends
    /// of the gap, and the lanes that belong at the other end stay inside it.
    ///
    /// # Safety
    ///
    /// `count <= LANES`, and a vector can be overwritten at each end of the gap. The gap is one
    /// vector long, or at least `count` keys longer, so the second store spares the left keys.
    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn place_first(&mut self, count: usize, keys: V) {
        debug_assert!(count <= V::LANES && (self.len == V::LANES || self.len >= V::LANES + count));
        // The unwanted lanes go left too. They land behind the others, still in the gap.
        let unwanted = (1 << V::LANES) - (1 << count);
        let left = keys.xor(self.flip).less(self.bound) | unwanted;
        let keys = keys.split(left);
        // SAFETY: The caller gives room for the stores, and `start` moves by `count` at most.
        unsafe {
            keys.store(self.start);
            keys.store(self.end().sub(V::LANES));
            self.start = self.start.add(V::count(left) - (V::LANES - count));
        }
        self.len -= count;
    }

    /// Adds `keys` to the two parts.
    ///
    /// # Safety
    ///
    /// As for [`place_first`](Self::place_first).
    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn place(&mut self, keys: V) {
        // SAFETY: Passed on to the caller.
        unsafe { self.place_first(V::LANES, keys) }
    }

    /// Adds the block at `source` to the two parts.
    ///
    /// # Safety
    ///
    /// The block can be read. After that, a block can be overwritten at each end of the gap, and
    /// these two are disjoint.
    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn place_block(&mut self, source: *const V::Lane) {
        debug_assert!(self.len >= 2 * BLOCK_ROWS * V::LANES);
        debug_assert!(self.start.cast_const() <= source);
        debug_assert!(source.wrapping_add(BLOCK_ROWS * V::LANES) <= self.end());
        let mut rows = [self.flip; BLOCK_ROWS];
        unroll!(for row in 0..BLOCK_ROWS => {
            // SAFETY: The row is inside the block.
            rows[row] = unsafe { V::load(source.add(row * V::LANES)) };
        });
        unroll!(for row in 0..BLOCK_ROWS => {
            // SAFETY: Each earlier row has taken at most a vector from the room at either end.
            unsafe { self.place(rows[row]) };
        });
    }
}
