//! Branch-free merges of two runs into a third place.
//!
//! ```text
//! left:  [ taken |  rest  | taken ]
//! right: [ taken |   rest   | taken ]
//! out:   [  merged  |    to fill     |  merged  ]
//!          forwards →                ← backwards
//! ```
//!
//! Each step waits for the comparison before it, so working from both ends at once nearly doubles
//! the speed. The ends never cross: no element is compared after it was taken.

use core::hint::select_unpredictable as select;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::ptr;

use crate::scratch::Scratch;
use crate::{Kernels, prefetch};

/// Stack room for [`merge_through_stack`]: half of a small L1 data cache.
const STACK_BYTES: usize = 16 << 10;

/// Merges two runs into `out`, and leaves what `out` held in their place. Takes fewer comparisons
/// than `out` has elements.
///
/// # Panics
///
/// If `out` is not as long as both runs together.
pub fn swap_merge<T, K: Kernels<T>>(
    left: &mut [T],
    right: &mut [T],
    out: &mut [T],
    kernels: &mut K,
) {
    assert!(size_of::<T>() != 0 && out.len() == left.len() + right.len());
    // SAFETY: `out` is as long as both runs.
    unsafe { Merge::swapping(left, right, out).complete(kernels) };
}

/// Swaps the least elements of two runs into the front of `out`, at one comparison each, until one
/// of the three slices is used up. Returns how many came from each run.
pub fn merge_forward<T, K: Kernels<T>>(
    left: &mut [T],
    right: &mut [T],
    out: &mut [T],
    kernels: &mut K,
) -> (usize, usize) {
    merge_from_one_end::<T, K, true>(left, right, out, kernels)
}

/// The mirror image of [`merge_forward`].
pub(super) fn merge_backward<T, K: Kernels<T>>(
    left: &mut [T],
    right: &mut [T],
    out: &mut [T],
    kernels: &mut K,
) -> (usize, usize) {
    merge_from_one_end::<T, K, false>(left, right, out, kernels)
}

#[inline(always)]
fn merge_from_one_end<T, K: Kernels<T>, const FORWARD: bool>(
    left: &mut [T],
    right: &mut [T],
    out: &mut [T],
    kernels: &mut K,
) -> (usize, usize) {
    let (left_len, right_len) = (left.len(), right.len());
    let mut merge = Merge::swapping(left, right, out);
    while !(merge.left.is_empty() || merge.right.is_empty() || merge.out.is_empty()) {
        // SAFETY: None of the three is empty, and a run that is longer than `ahead` has that slot.
        unsafe {
            let ahead = prefetch::DISTANCE;
            for run in [&merge.left, &merge.right] {
                let slot = || if FORWARD { run.start.add(ahead) } else { run.end.sub(ahead + 1) };
                prefetch::pointee(|| (count(run) > ahead).then(|| &*slot()));
            }
            if FORWARD { merge.take_least(kernels) } else { merge.take_greatest(kernels) }
        }
    }
    (left_len - count(&merge.left), right_len - count(&merge.right))
}

/// Merges the runs `v[..mid]` and `v[mid..]` if `v` fits on the stack, and says whether it did.
#[inline(never)] // Its frame stays out of its caller's recursion.
pub(super) fn merge_through_stack<T, K: Kernels<T>>(
    v: &mut [T],
    mid: usize,
    kernels: &mut K,
) -> bool {
    let len = v.len();
    if len > Scratch::<T, STACK_BYTES>::CAPACITY {
        return false;
    }
    let mut room = MaybeUninit::<Scratch<T, STACK_BYTES>>::uninit();
    let out = Scratch::first_slot(&mut room);
    let (left, right) = v.split_at_mut(mid);
    // SAFETY: The scratch has room for `len` elements. The merge copies each element there once,
    // after its last comparison, and leaves `v` as it is, so a panic loses nothing. The copies then
    // replace the originals.
    unsafe {
        let (left, right) = (left.as_mut_ptr_range(), right.as_mut_ptr_range());
        Merge::<T, false> { left, right, out: out..out.add(len) }.complete(kernels);
        ptr::copy_nonoverlapping(out, v.as_mut_ptr(), len);
    }
    true
}

/// What is left of a merge: three disjoint ranges that are valid for reads and writes.
///
/// With `SWAP`, elements trade places with those of `out`, so the slices are whole after every step.
/// Without it they are copied, and `out` need not be initialised.
struct Merge<T, const SWAP: bool> {
    left: Range<*mut T>,
    right: Range<*mut T>,
    out: Range<*mut T>,
}

impl<T> Merge<T, true> {
    #[inline(always)]
    fn swapping(left: &mut [T], right: &mut [T], out: &mut [T]) -> Self {
        let (left, right) = (left.as_mut_ptr_range(), right.as_mut_ptr_range());
        Self { left, right, out: out.as_mut_ptr_range() }
    }
}

impl<T, const SWAP: bool> Merge<T, SWAP> {
    /// Takes every element.
    ///
    /// # Safety
    ///
    /// `out` must be as long as both runs.
    #[inline(always)]
    unsafe fn complete<K: Kernels<T>>(mut self, kernels: &mut K) {
        // SAFETY: A step takes one element from one run and fills one slot, whatever the comparator
        // says. So `out` stays as long as both runs, and runs of `2 * turns` last for `turns` turns.
        unsafe {
            loop {
                let turns = count(&self.left).min(count(&self.right)) / 2;
                if turns == 0 {
                    break;
                }
                self.take_from_both_ends(turns, kernels);
            }
            while !(self.left.is_empty() || self.right.is_empty()) {
                self.take_least(kernels);
            }
            let rest = if self.left.is_empty() { self.right.start } else { self.left.start };
            Self::transfer(rest, self.out.start, count(&self.out));
        }
    }

    /// Takes `turns` elements from the fronts and as many from the backs.
    ///
    /// No run can end here, so the loop forgets which is which. An end keeps the cursor that won,
    /// moved on, and the one that lost. That takes two selects, and the addresses tell them apart.
    ///
    /// # Safety
    ///
    /// Each run must have `2 * turns` elements, and `out` as many slots.
    #[inline(always)]
    unsafe fn take_from_both_ends<K: Kernels<T>>(&mut self, turns: usize, kernels: &mut K) {
        // SAFETY: A turn moves one of the front cursors and one of the back cursors by one, so each
        // stays in its half of its run, and no element is compared from both ends. Looking ahead by
        // up to another half stays in the run. The runs are disjoint, and so
        // the cursors of the run that starts lower are the lower ones.
        unsafe {
            let (mut front, mut other_front) = (self.left.start, self.right.start);
            let (mut back, mut other_back) = (self.left.end.sub(1), self.right.end.sub(1));
            let ahead = prefetch::DISTANCE.min(turns);
            for _ in 0..turns {
                let crossed = kernels.is_less(&*other_front, &*front);
                let least = select(crossed, other_front, front);
                (front, other_front) = (least.add(1), select(crossed, front, other_front));

                let crossed = kernels.is_less(&*back, &*other_back);
                let greatest = select(crossed, other_back, back);
                (back, other_back) = (greatest.sub(1), select(crossed, back, other_back));

                prefetch::pointee(|| Some(&*least.add(ahead)));
                prefetch::pointee(|| Some(&*greatest.sub(ahead)));

                // Last, so that no comparison's loads queue behind a store to an unknown address.
                self.out.end = self.out.end.sub(1);
                Self::transfer(least, self.out.start, 1);
                Self::transfer(greatest, self.out.end, 1);
                self.out.start = self.out.start.add(1);
            }
            let by_address = |a: *mut T, b: *mut T| (select(a < b, a, b), select(a < b, b, a));
            let (low_front, high_front) = by_address(front, other_front);
            let (low_back, high_back) = by_address(back, other_back);
            (self.left, self.right) = (low_front..low_back.add(1), high_front..high_back.add(1));
        }
    }

    /// # Safety
    ///
    /// No range may be empty.
    #[inline(always)]
    unsafe fn take_least<K: Kernels<T>>(&mut self, kernels: &mut K) {
        let (left, right) = (self.left.start, self.right.start);
        // SAFETY: Each range has a first slot, and its start moves by one at most.
        unsafe {
            let from_right = kernels.is_less(&*right, &*left);
            Self::transfer(select(from_right, right, left), self.out.start, 1);
            self.left.start = left.add(usize::from(!from_right));
            self.right.start = right.add(usize::from(from_right));
            self.out.start = self.out.start.add(1);
        }
    }

    /// # Safety
    ///
    /// No range may be empty.
    #[inline(always)]
    unsafe fn take_greatest<K: Kernels<T>>(&mut self, kernels: &mut K) {
        // SAFETY: Each range has a last slot, and its end moves by one at most.
        unsafe {
            let (left, right) = (self.left.end.sub(1), self.right.end.sub(1));
            let from_left = kernels.is_less(&*right, &*left);
            self.out.end = self.out.end.sub(1);
            Self::transfer(select(from_left, left, right), self.out.end, 1);
            self.left.end = left.add(usize::from(!from_left));
            self.right.end = right.add(usize::from(from_left));
        }
    }

    /// # Safety
    ///
    /// `from` must be `len` slots of a run, and `to` as many of `out`.
    #[inline(always)]
    unsafe fn transfer(from: *mut T, to: *mut T, len: usize) {
        // SAFETY: The ranges are valid and disjoint.
        unsafe {
            if SWAP {
                ptr::swap_nonoverlapping(from, to, len);
            } else {
                ptr::copy_nonoverlapping(from, to, len);
            }
        }
    }
}

/// The number of slots in `range`.
#[inline(always)]
fn count<T>(range: &Range<*mut T>) -> usize {
    (range.end.addr() - range.start.addr()) / size_of::<T>()
}
