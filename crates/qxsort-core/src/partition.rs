//! Branch-free partitioning.

use core::mem::ManuallyDrop;
use core::ops::Range;
use core::ptr;

use crate::side::Side;
use crate::{Kernels, prefetch};

/// Up to this element size, moving every element twice costs less than noting which ones to move.
const MAX_CYCLIC_SIZE: usize = 32;

/// Elements that are classified between two rounds of swaps. Their offsets fit a byte.
const BLOCK_LEN: usize = 128;

/// See [`Kernels::partition`]. Takes exactly one comparison for each element.
#[inline]
pub(crate) fn partition<T, K: Kernels<T>>(
    v: &mut [T],
    pivot: &T,
    ties: Side,
    kernels: &mut K,
) -> usize {
    match ties {
        Side::Right => partition_by(v, pivot, &mut |x, pivot| kernels.is_less(x, pivot)),
        Side::Left => partition_by(v, pivot, &mut |x, pivot| !kernels.is_less(pivot, x)),
    }
}

fn partition_by<T>(v: &mut [T], pivot: &T, goes_left: &mut impl FnMut(&T, &T) -> bool) -> usize {
    if size_of::<T>() <= MAX_CYCLIC_SIZE {
        cyclic(v, |x| goes_left(x, pivot))
    } else {
        blockwise(v, |x| goes_left(x, pivot))
    }
}

/// An element lifted out of a slice, and the slot that it drops back into.
struct Gap<T> {
    element: ManuallyDrop<T>,
    slot: *mut T,
}

impl<T> Drop for Gap<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: `cyclic` keeps `slot` on the one slot of its slice that holds no live element.
        unsafe { ptr::copy_nonoverlapping(&*self.element, self.slot, 1) };
    }
}

/// Lomuto's scheme with a travelling gap in place of swaps, an idea of Peters and Bergdoll.
///
/// ```text
/// [ left part | right part |gap|next| unseen ]
///               ^ boundary
/// ```
///
/// The first of the right part fills the gap, and `next` takes its slot. The boundary then steps
/// over `next` if it belongs on the left.
#[inline(always)]
fn cyclic<T>(v: &mut [T], mut goes_left: impl FnMut(&T) -> bool) -> usize {
    /// The loop is bound by instruction count, so its own upkeep is worth spreading.
    const UNROLL: usize = 4;
    const MAX_UNROLLED_SIZE: usize = 16;

    let Some(first) = v.first() else { return 0 };
    let first_goes_left = goes_left(first);
    let (unseen, start) = (v.len() - 1, v.as_mut_ptr());
    let look_ahead_end = start.wrapping_add(v.len().saturating_sub(prefetch::DISTANCE));
    // The boundary, as seen from the gap. Counting it from the start costs two more instructions.
    let mut boundary = 0_isize;

    // SAFETY: There are `unseen` steps, so `next` stays inside `v`, and the look ahead is checked.
    // The boundary is never after the gap, and falls back by at most one in a step, whatever
    // `goes_left` answers. `goes_left` sees an element in its slot, before it moves. If it panics,
    // `gap` fills the one empty slot.
    unsafe {
        let mut gap = Gap { element: ManuallyDrop::new(start.read()), slot: start };
        let mut step = || {
            let (next, first_right) = (gap.slot.add(1), gap.slot.offset(boundary));
            prefetch::pointee(|| (next < look_ahead_end).then(|| &*next.add(prefetch::DISTANCE)));
            let goes_right = !goes_left(&*next);
            ptr::copy(first_right, gap.slot, 1);
            ptr::copy_nonoverlapping(next, first_right, 1);
            gap.slot = next;
            boundary -= isize::from(goes_right);
        };
        let unroll = if size_of::<T>() <= MAX_UNROLLED_SIZE { UNROLL } else { 1 };
        for _ in 0..unseen / unroll {
            for _ in 0..unroll {
                step();
            }
        }
        for _ in 0..unseen % unroll {
            step();
        }

        let first_right = gap.slot.offset(boundary);
        ptr::copy(first_right, gap.slot, 1);
        gap.slot = first_right;
    }
    unseen - boundary.unsigned_abs() + usize::from(first_goes_left)
}

/// Hoare's scheme a block at a time, as in Edelkamp and Weiß's BlockQuicksort.
///
/// ```text
/// [ left part | block | unseen | block | right part ]
///               x  x x           x xx      x: strays, swapped in pairs
/// ```
#[inline(always)]
fn blockwise<T>(v: &mut [T], mut goes_left: impl FnMut(&T) -> bool) -> usize {
    let (mut left, mut right) = (Strays::new(), Strays::new());
    let mut unseen = 0..v.len();
    while !unseen.is_empty() {
        if left.is_empty() {
            let len = unseen.len().div_ceil(1 + usize::from(right.is_empty())).min(BLOCK_LEN);
            left.note(unseen.start, v[unseen.start..][..len].iter().map(|x| !goes_left(x)));
            unseen.start += len;
        }
        if right.is_empty() {
            let len = unseen.len().min(BLOCK_LEN);
            right
                .note(unseen.end, v[unseen.end - len..unseen.end].iter().rev().map(&mut goes_left));
            unseen.end -= len;
        }
        let pairs = left.offsets().len().min(right.offsets().len());
        for (&low, &high) in left.offsets().iter().zip(right.offsets()) {
            v.swap(left.origin + usize::from(low), right.origin - 1 - usize::from(high));
        }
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

/// The elements of one block that belong on the other side, as offsets from its outer edge.
struct Strays {
    origin: usize,
    offsets: [u8; BLOCK_LEN],
    pending: Range<usize>,
}

impl Strays {
    #[inline]
    fn new() -> Self {
        Self { origin: 0, offsets: [0; BLOCK_LEN], pending: 0..0 }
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
            self.offsets[count % BLOCK_LEN] = offset as u8;
            count += usize::from(is_stray);
        }
        (self.origin, self.pending) = (origin, 0..count);
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::test_support::shuffled;

    fn check<const PAD: usize>() {
        for len in (0..40).chain([127, 128, 129, 255, 256, 257, 385, 700]) {
            for (pivot, ties) in (0..=9).flat_map(|key| [(key, Side::Left), (key, Side::Right)]) {
                let mut v: Vec<_> =
                    shuffled(len).into_iter().map(|id| (id % 9, id, [0_u8; PAD])).collect();
                let mut calls = 0;
                let left =
                    partition(
                        &mut v,
                        &(pivot, 0, [0; PAD]),
                        ties,
                        &mut |a: &(u32, _, _), b: &(u32, _, _)| {
                            calls += 1;
                            a.0 < b.0
                        },
                    );
                let limit = pivot + u32::from(ties == Side::Left);
                assert!(v.iter().enumerate().all(|(i, x)| (x.0 < limit) == (i < left)));
                assert_eq!(calls, len);
                v.sort_unstable_by_key(|x| x.1);
                assert!(v.iter().map(|x| x.1).eq(0..len));
            }
        }
    }

    #[test]
    fn takes_one_comparison_an_element_at_every_size() {
        check::<0>();
        check::<16>();
        check::<200>();
    }
}
