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

use core::array;
use core::hint::select_unpredictable as select;
use core::ops::Range;
use core::ptr;

use super::share::share_of_left;
use crate::kernels::order::{Order, opaque, swapped_if};
use crate::kernels::pointee;

/// A page of larger elements is so short that a binary search would add over a sixteenth to its
/// comparisons.
const MAX_SEARCHED_SIZE: usize = 24;

/// Merges two runs into `out`, and leaves what `out` held in their place. Takes fewer comparisons
/// than `out` has elements.
///
/// # Panics
///
/// If `out` is not as long as both runs together.
pub(crate) fn swap_merge<T, O: Order<T>>(
    left: &mut [T],
    right: &mut [T],
    out: &mut [T],
    order: &mut O,
) {
    assert!(size_of::<T>() != 0 && out.len() == left.len() + right.len());
    // SAFETY: `out` is as long as both runs.
    unsafe { Merge::swapping(left, right, out).complete(order) };
}

/// Two calls of [`swap_merge`], each `[left, right, out]`, with their steps interleaved.
pub(crate) fn swap_merge_pair<T, O: Order<T>>([first, second]: [[&mut [T]; 3]; 2], order: &mut O) {
    let start = |[left, right, out]: [&mut [T]; 3]| {
        assert!(size_of::<T>() != 0 && out.len() == left.len() + right.len());
        Merge::swapping(left, right, out)
    };
    let mut merges = [start(first), start(second)];
    // SAFETY: Each `out` is as long as both its runs, and stays so.
    unsafe {
        take_from_both_ends(&mut merges, order);
        for merge in merges {
            merge.complete(order);
        }
    }
}

/// Copies the `count` least elements of two runs to `out`, stably, and returns how many came from
/// the left. An element is copied after its last comparison, and the runs stay as they are.
///
/// Takes a comparison for each. If some elements are left over, small ones also take a binary
/// search, which lets the merge work from both ends.
///
/// # Safety
///
/// The runs must have `count` elements between them. `out` must be valid for as many writes, and
/// apart from both.
#[inline(always)]
pub(super) unsafe fn copy_least<T, O: Order<T>>(
    [left, right]: [&mut [T]; 2],
    out: *mut T,
    count: usize,
    order: &mut O,
) -> usize {
    debug_assert!(size_of::<T>() != 0 && count <= left.len() + right.len() && out.is_aligned());
    let out = out..out.wrapping_add(count);
    let start = |left: &mut [T], right: &mut [T]| Merge::<T, false> {
        left: left.as_mut_ptr_range(),
        right: right.as_mut_ptr_range(),
        out,
    };
    // SAFETY: Whatever the search finds, the two shares add up to `count`. Without one, the runs
    // are at least as long as `out`.
    unsafe {
        if const { size_of::<T>() <= MAX_SEARCHED_SIZE } {
            let share = share_of_left(left, right, count, order);
            if pointee::points::<T>() {
                // The next call searches the runs, and then merges from both ends. The prefetches of
                // this merge reach neither place, so fetch as much of each run as this call takes.
                for (run, taken) in [(&*left, share), (&*right, count - share)] {
                    run[taken..].iter().take(taken).for_each(pointee::prefetch);
                }
            }
            start(&mut left[..share], &mut right[..count - share]).complete(order);
            share
        } else {
            let len = left.len();
            len - start(left, right).complete_forwards(order)
        }
    }
}

/// What is left of a merge: three disjoint ranges that are valid for reads and writes.
///
/// With `SWAP`, elements trade places with those of `out`, so the slices are whole after every
/// step. Without it they are copied, and `out` need not be initialised.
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
    unsafe fn complete<O: Order<T>>(mut self, order: &mut O) {
        debug_assert!(count(&self.out) == count(&self.left) + count(&self.right));
        // SAFETY: A step takes one element from one run and fills one slot, whatever the comparator
        // says. So `out` stays as long as both runs.
        unsafe {
            take_from_both_ends(array::from_mut(&mut self), order);
            self.complete_forwards(order);
        }
    }

    /// Fills `out` from the starts of the runs. Returns how many elements the left one still has.
    ///
    /// # Safety
    ///
    /// `out` must be no longer than both runs.
    #[inline(always)]
    unsafe fn complete_forwards<O: Order<T>>(mut self, order: &mut O) -> usize {
        debug_assert!(count(&self.out) <= count(&self.left) + count(&self.right));
        // SAFETY: No range is empty in the loop. If `out` is not full after it, one run is empty,
        // and the other has enough.
        unsafe {
            while !(self.left.is_empty() || self.right.is_empty() || self.out.is_empty()) {
                self.take_least(order);
            }
            let rest = if self.left.is_empty() { self.right.start } else { self.left.start };
            Self::transfer(rest, self.out.start, count(&self.out));
        }
        count(&self.left).saturating_sub(count(&self.out))
    }

    /// How many elements can go from each end without the ends meeting in a run.
    #[inline(always)]
    fn safe_turns(&self) -> usize {
        count(&self.left).min(count(&self.right)) / 2
    }

    /// # Safety
    ///
    /// No range may be empty.
    #[inline(always)]
    unsafe fn take_least<O: Order<T>>(&mut self, order: &mut O) {
        debug_assert!(!(self.left.is_empty() || self.right.is_empty() || self.out.is_empty()));
        let (left, right) = (self.left.start, self.right.start);
        // SAFETY: Each range has a first slot, and its start moves by one at most.
        unsafe {
            let from_right = opaque::<T>(order.less(&*right, &*left)) != 0;
            Self::transfer(select(from_right, right, left), self.out.start, 1);
            self.left.start = left.add(usize::from(!from_right));
            self.right.start = right.add(usize::from(from_right));
            self.out.start = self.out.start.add(1);
        }
    }

    /// # Safety
    ///
    /// `from` must be `len` slots of a run, and `to` as many of `out`.
    #[inline(always)]
    unsafe fn transfer(from: *mut T, to: *mut T, len: usize) {
        debug_assert!(from.addr().abs_diff(to.addr()) >= len * size_of::<T>());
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

/// Works on all `merges` in turn, until one of them has a run of less than two.
///
/// # Safety
///
/// Each merge's `out` must be as long as both its runs.
#[inline(always)]
unsafe fn take_from_both_ends<T, O: Order<T>, const SWAP: bool, const N: usize>(
    merges: &mut [Merge<T, SWAP>; N],
    order: &mut O,
) {
    const { assert!(N == 1 || N == 2) };
    debug_assert!(merges.iter().all(|m| count(&m.out) == count(&m.left) + count(&m.right)));
    let looks_ahead = pointee::points::<T>();
    // SAFETY: A turn moves one cursor at each end of a merge by one, whatever the comparator says.
    // So each cursor stays in its half of its run, and no element is compared from both ends.
    // Looking ahead by up to another half stays in the run.
    unsafe {
        loop {
            let turns = merges[0].safe_turns().min(merges[N - 1].safe_turns());
            if turns == 0 {
                return;
            }
            let ahead = pointee::DISTANCE.min(turns);
            let mut fronts: [_; N] =
                array::from_fn(|i| [merges[i].left.start, merges[i].right.start]);
            let mut backs: [_; N] =
                array::from_fn(|i| [merges[i].right.end.sub(1), merges[i].left.end.sub(1)]);
            for turn in 0..turns {
                let (mut least, mut greatest) = ([ptr::null_mut(); N], [ptr::null_mut(); N]);
                for (taken, cursors) in least.iter_mut().zip(&mut fronts) {
                    *taken = take::<T, SWAP>(order.less(&*cursors[1], &*cursors[0]), cursors, 1);
                }
                for (taken, cursors) in greatest.iter_mut().zip(&mut backs) {
                    *taken = take::<T, SWAP>(order.less(&*cursors[0], &*cursors[1]), cursors, -1);
                }
                // Stores come last, so that no comparison's loads queue behind them.
                for i in 0..N {
                    if looks_ahead {
                        pointee::prefetch(&*least[i].add(ahead));
                        pointee::prefetch(&*greatest[i].sub(ahead));
                    }
                    Merge::<T, SWAP>::transfer(least[i], merges[i].out.start.add(turn), 1);
                    Merge::<T, SWAP>::transfer(greatest[i], merges[i].out.end.sub(turn + 1), 1);
                }
            }
            // The runs are disjoint, so the lower cursors at both ends are in the same run.
            for (i, merge) in merges.iter_mut().enumerate() {
                let by_address = |[a, b]: [*mut T; 2]| swapped_if(b < a, a, b);
                let (front, back) = (by_address(fronts[i]), by_address(backs[i]));
                (merge.left, merge.right) = (front.0..back.0.add(1), front.1..back.1.add(1));
                merge.out = merge.out.start.add(turns)..merge.out.end.sub(turns);
            }
        }
    }
}

/// Returns the first of two cursors, or the second if they are `crossed`, and moves it by `step`.
///
/// With `FORGET`, the two are then the one that won and the one that lost, whichever their runs.
/// That takes only two selects, but ties no longer keep their order.
#[inline(always)]
fn take<T, const FORGET: bool>(crossed: bool, cursors: &mut [*mut T; 2], step: isize) -> *mut T {
    let [a, b] = *cursors;
    if FORGET {
        let (winner, loser) = swapped_if(crossed, a, b);
        *cursors = [winner.wrapping_offset(step), loser];
        return winner;
    }
    let crossed = opaque::<T>(crossed) != 0;
    *cursors =
        [select(crossed, a, a.wrapping_offset(step)), select(crossed, b.wrapping_offset(step), b)];
    select(crossed, b, a)
}

/// The number of slots in `range`.
#[inline(always)]
fn count<T>(range: &Range<*mut T>) -> usize {
    (range.end.addr() - range.start.addr()) / size_of::<T>()
}
