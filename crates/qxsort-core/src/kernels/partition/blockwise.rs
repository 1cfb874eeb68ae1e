//! Partitioning that notes which elements are on the wrong side, and moves only those.

use core::ops::Range;
use core::ptr;

use crate::kernels::gap::Gap;
use crate::kernels::prefetch::Cache;

/// The most elements that are classified between two rounds of moves. Their offsets fit a byte.
const MAX_BLOCK_LEN: usize = 128;

/// Large elements get shorter blocks, so that fetching one block overlaps with moving another.
const BLOCK_BYTES: usize = 4 << 10;
const MIN_BLOCK_LEN: usize = 8;

/// Where little moves there is nothing to overlap with, and longer blocks save their upkeep.
const MAX_IDLE_LEN: usize = 32;

/// A swap for every so many elements, or more often, means that blocks are quicker.
const MIN_SWAP_DISTANCE: usize = 12;

/// Hoare's scheme a block at a time, as in Edelkamp and Weiß's BlockQuicksort.
///
/// ```text
/// [ left part | block | unseen | block | right part ]
///               x  x x           x xx      x: strays, which change sides
/// ```
///
/// It starts with Hoare's own loop, whose branches are quicker for as long as strays are rare.
#[inline(always)]
pub(super) fn blockwise<T>(v: &mut [T], mut goes_left: impl FnMut(&T) -> bool) -> usize {
    let (len, mut unseen, mut swaps) = (v.len(), &mut *v, 0);
    let mut left_len = 0;
    while swaps * MIN_SWAP_DISTANCE <= len - unseen.len() + MIN_SWAP_DISTANCE
        || unseen.len() <= MIN_SWAP_DISTANCE
    {
        let low = unseen.iter().position(|x| !goes_left(x)).unwrap_or(unseen.len());
        let Some((stray, rest)) = unseen[low..].split_first_mut() else { return left_len + low };
        let Some(high) = rest.iter().rposition(&mut goes_left) else { return left_len + low };
        // One swap straight after another is easy to predict too.
        swaps += usize::from(low + rest.len() > high + 1);
        let (rest, other) = rest.split_at_mut(high);
        core::mem::swap(stray, &mut other[0]);
        (unseen, left_len) = (rest, left_len + low + 1);
    }
    left_len + by_blocks(unseen, &mut goes_left)
}

#[inline(never)]
fn by_blocks<T>(v: &mut [T], goes_left: &mut impl FnMut(&T) -> bool) -> usize {
    let block_len = (BLOCK_BYTES / size_of::<T>()).clamp(MIN_BLOCK_LEN, MAX_BLOCK_LEN);
    let mut classify = |x: &T, direction: isize, is_busy: bool| {
        if is_busy {
            let ahead = ptr::from_ref(x).wrapping_offset(direction * block_len as isize);
            Cache::L2.fetch_large(ahead);
        }
        goes_left(x)
    };
    let (mut left, mut right) = (Strays::new(), Strays::new());
    let mut unseen = 0..v.len();
    // Where few elements move, as on nearly sorted input, fetching all of each would be in vain.
    let mut busy = 0;
    while !unseen.is_empty() {
        let block_len = if busy > 0 { block_len } else { block_len.max(MAX_IDLE_LEN) };
        if left.is_empty() {
            let len = unseen.len().div_ceil(1 + usize::from(right.is_empty())).min(block_len);
            left.note(
                unseen.start,
                v[unseen.start..][..len].iter().map(|x| !classify(x, 1, busy > 0)),
            );
            unseen.start += len;
        }
        if right.is_empty() {
            let len = unseen.len().min(block_len);
            let block = v[unseen.end - len..unseen.end].iter().rev();
            right.note(unseen.end, block.map(|x| classify(x, -1, busy > 0)));
            unseen.end -= len;
        }
        let pairs = left.offsets().len().min(right.offsets().len());
        let places = left.offsets().iter().zip(right.offsets()).map(|(&low, &high)| {
            [left.origin + usize::from(low), right.origin - 1 - usize::from(high)]
        });
        exchange(v, places);
        busy = (busy + pairs) / 2;
        left.pending.start += pairs;
        right.pending.start += pairs;
    }

    // At most one block still has strays. They move to its inner edge, the innermost first.
    let mut boundary = unseen.start;
    for &low in left.offsets().iter().rev() {
        boundary -= 1;
        v.swap(left.origin + usize::from(low), boundary);
    }
    for &high in right.offsets().iter().rev() {
        v.swap(right.origin - 1 - usize::from(high), boundary);
        boundary += 1;
    }
    boundary
}

/// Moves the elements at the low places to the high ones and back, in one cycle. That is two moves
/// for a pair, where a swap takes three.
#[inline(always)]
fn exchange<T>(v: &mut [T], mut places: impl Iterator<Item = [usize; 2]>) {
    let Some([low, high]) = places.next() else { return };
    let (start, len) = (v.as_mut_ptr(), v.len());
    let slot = |place: usize| {
        assert!(place < len);
        start.wrapping_add(place)
    };
    // SAFETY: Every slot is inside `v`, and the gap is the one whose element has moved on.
    unsafe {
        let mut gap = Gap::lift(slot(low));
        gap.fill_from(slot(high));
        for [low, high] in places {
            gap.fill_from(slot(low));
            gap.fill_from(slot(high));
        }
    }
}

/// The elements of one block that belong on the other side, as offsets from its outer edge.
struct Strays {
    origin: usize,
    offsets: [u8; MAX_BLOCK_LEN],
    pending: Range<usize>,
}

impl Strays {
    #[inline]
    fn new() -> Self {
        Self { origin: 0, offsets: [0; MAX_BLOCK_LEN], pending: 0..0 }
    }

    #[inline]
    fn is_empty(&self) -> bool {
        self.pending.is_empty()
    }

    #[inline]
    fn offsets(&self) -> &[u8] {
        &self.offsets[self.pending.clone()]
    }

    #[inline(always)]
    fn note(&mut self, origin: usize, strays: impl Iterator<Item = bool>) {
        let mut count = 0;
        for (offset, is_stray) in strays.enumerate() {
            self.offsets[count % MAX_BLOCK_LEN] = offset as u8;
            count += usize::from(is_stray);
        }
        (self.origin, self.pending) = (origin, 0..count);
    }
}
