//! The swap merge, a block of vectors at a time.
//!
//! Set the next block of one run against the next block of the other, reversed. The lesser keys of
//! the pairs are the least of both runs, they are bitonic, and the comparisons count how many each
//! run gave. The greater keys are simply read again. So a step sorts one block where the usual
//! bitonic merge sorts two, and the next step waits only for the count, not for the network.

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;
use core::slice;

use crate::lane::Lane;
use crate::network;
use crate::order::Order;
use crate::vector::{Vector, unroll};

/// The vectors that a step merges. Their network takes about as long as the next step has to wait
/// for the count, and they fit AVX2's registers.
pub(crate) const BLOCK_ROWS: usize = 8;
const _: () = assert!(BLOCK_ROWS >= 2 && BLOCK_ROWS.is_power_of_two());

/// Merges two sorted runs into `out`, and leaves what `out` held in their place.
///
/// Returns the end of `out` that the caller has yet to sort, which is shorter than a block. Panics
/// unless `out` is as long as both runs. If a run is not sorted, keys may be lost or repeated.
///
/// ```text
/// each run   | displaced keys | room |      unmerged      |
///                             room   next          next + len
/// out        |          merged          |     keys to displace     |
/// ```
///
/// The first block of `out` is held on the stack. The two rooms then add up to one block between
/// steps and to two within a step, when one of them can take a whole block of displaced keys.
///
/// # Safety
///
/// The processor supports `V`.
#[cfg_attr(not(unoptimised), inline(always))]
pub(crate) unsafe fn merge<'a, V: Vector>(
    left: &mut [V::Lane],
    right: &mut [V::Lane],
    out: &'a mut [V::Lane],
    order: Order,
) -> &'a mut [V::Lane] {
    assert!(left.len() + right.len() == out.len(), "the output must be as long as both runs");
    let block_len = BLOCK_ROWS * V::LANES;
    let (mut left, mut right) = (Run::new(left), Run::new(right));
    let mut held = MaybeUninit::<[V; BLOCK_ROWS]>::uninit();
    let held = held.as_mut_ptr().cast::<V::Lane>();
    let mut left_tail = MaybeUninit::<Tail<V>>::uninit();
    let mut right_tail = MaybeUninit::<Tail<V>>::uninit();
    let mut merged = 0;

    loop {
        let shorter = left.len.min(right.len);
        // SAFETY: The caller vouches for `V`. Each run has a block of unmerged keys, or is read
        // through its own tail.
        let (mut rows, from_left) = unsafe {
            if shorter >= block_len {
                least_block::<V>(left.next, right.next, order)
            } else if shorter > 0 && out.len() - merged >= block_len {
                let left_block = left.padded_block(left_tail.as_mut_ptr(), order);
                let right_block = right.padded_block(right_tail.as_mut_ptr(), order);
                let (rows, from_left) = least_block::<V>(left_block, right_block, order);
                // Padding may have won a tie with the greatest key. It has the same bits, so only
                // the count is wrong.
                (rows, from_left.max(block_len.saturating_sub(right.len)).min(left.len))
            } else {
                break;
            }
        };
        // The rest of `out` is as long as the unmerged keys, so the runs had a block between them.
        left.advance(from_left);
        right.advance(block_len - from_left);
        let home = if merged == 0 { held } else { claim_room(&mut left, &mut right, block_len) };
        // SAFETY: `out` has a block left, since the runs had one. `home` is the held block, or a
        // block of one run's room.
        unsafe {
            let target = out.as_mut_ptr().add(merged);
            unroll!(for row in 0..BLOCK_ROWS => {
                V::load(target.add(row * V::LANES)).store(home.add(row * V::LANES));
            });
            network::sort_bitonic(&mut rows, V::LANES);
            unroll!(for row in 0..BLOCK_ROWS => {
                order.flip_lanes(rows[row]).store(target.add(row * V::LANES));
            });
        }
        merged += block_len;
    }

    // SAFETY: If a step has run, a block is held and the rooms add up to one. If not, there is no
    // room. The unmerged keys are parts of the slices that this call borrows.
    let (left, right) = unsafe {
        left.room.copy_from_nonoverlapping(held, left.room_len());
        right.room.copy_from_nonoverlapping(held.add(left.room_len()), right.room_len());
        (
            slice::from_raw_parts_mut(left.next, left.len),
            slice::from_raw_parts_mut(right.next, right.len),
        )
    };
    swap_rest(left, right, &mut out[merged..])
}

/// Swaps the rest of both runs into `out`, and returns it unless that leaves it sorted.
fn swap_rest<'a, L>(left: &mut [L], right: &mut [L], out: &'a mut [L]) -> &'a mut [L] {
    let (front, back) = out.split_at_mut(left.len());
    front.swap_with_slice(left);
    back.swap_with_slice(right);
    if left.is_empty() || right.is_empty() { &mut [] } else { out }
}

/// The ordinals of the least half of two sorted blocks, in bitonic order, and how many `left` gave.
///
/// # Safety
///
/// The processor supports `V`, and a separate block can be read at each pointer.
#[cfg_attr(not(unoptimised), inline(always))]
unsafe fn least_block<V: Vector>(
    left: *const V::Lane,
    right: *const V::Lane,
    order: Order,
) -> ([V; BLOCK_ROWS], usize) {
    debug_assert!(left.addr().abs_diff(right.addr()) >= size_of::<[V; BLOCK_ROWS]>());
    // SAFETY: The caller vouches for `V`.
    let mut rows = [unsafe { V::splat(V::Lane::MAX) }; BLOCK_ROWS];
    let mut from_left = 0;
    unroll!(for row in 0..BLOCK_ROWS => {
        let mirrored = BLOCK_ROWS - 1 - row;
        // SAFETY: The caller vouches for `V`, and the rows are inside the blocks.
        let (rising, falling) =
            unsafe { (V::load(left.add(row * V::LANES)), V::load(right.add(mirrored * V::LANES))) };
        let rising = order.flip_lanes(rising);
        let falling = order.flip_lanes(falling).reverse(V::LANES);
        from_left += rising.count_less(falling);
        rows[row] = rising.min_max(falling).0;
    });
    (rows, from_left)
}

/// Takes `len` slots from the room of a run that has as many. One of the two must.
#[cfg_attr(not(unoptimised), inline(always))]
fn claim_room<L>(left: &mut Run<L>, right: &mut Run<L>, len: usize) -> *mut L {
    debug_assert!(left.room_len().max(right.room_len()) >= len);
    let in_left = left.room_len() >= len;
    let start = select_unpredictable(in_left, left.room, right.room);
    let end = start.wrapping_add(len);
    left.room = select_unpredictable(in_left, end, left.room);
    right.room = select_unpredictable(in_left, right.room, end);
    start
}

/// A run's room, and the `len` unmerged keys that follow it.
struct Run<L> {
    room: *mut L,
    next: *mut L,
    len: usize,
    /// Whether the unmerged keys have been copied to a [`Tail`].
    has_tail: bool,
}

impl<L> Run<L> {
    #[inline]
    fn new(keys: &mut [L]) -> Self {
        let start = keys.as_mut_ptr();
        Self { room: start, next: start, len: keys.len(), has_tail: false }
    }

    /// Turns `count` keys, at most `len`, into room.
    #[inline]
    fn advance(&mut self, count: usize) {
        self.next = self.next.wrapping_add(count);
        self.len -= count;
    }

    #[inline]
    fn room_len(&self) -> usize {
        (self.next.addr() - self.room.addr()) / size_of::<L>()
    }
}

/// A padded copy of the end of a run, made when less than a block of it is unmerged.
///
/// ```text
/// | unused | merged since | unmerged |      a block of the greatest key      |
/// ```
type Tail<V> = [[V; BLOCK_ROWS]; 2];

impl<L: Lane> Run<L> {
    /// Where to read the next block of the run, extended with the greatest key.
    ///
    /// # Safety
    ///
    /// The processor supports `V`, and the unmerged keys can be read. `tail` can be written, is the
    /// same in every call, and serves nothing else.
    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn padded_block<V: Vector<Lane = L>>(
        &mut self,
        tail: *mut Tail<V>,
        order: Order,
    ) -> *const L {
        debug_assert!(tail.is_aligned() && !(self.has_tail && self.len >= BLOCK_ROWS * V::LANES));
        if self.len >= BLOCK_ROWS * V::LANES {
            return self.next;
        }
        // SAFETY: The unmerged keys fit the first block. A run only shrinks, so those of a later
        // call are the end of the same copy.
        unsafe {
            let padding = &raw mut (*tail)[1];
            let next = padding.cast::<L>().sub(self.len);
            if !self.has_tail {
                next.copy_from_nonoverlapping(self.next, self.len);
                padding.write([V::splat(order.flip(L::MAX)); BLOCK_ROWS]);
                self.has_tail = true;
            }
            next
        }
    }
}
