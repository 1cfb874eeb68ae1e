//! A slice and its kernels, as the bets on order see them: by places, and behind a pointer.
//!
//! Those bets take a few steps for each block of elements, so they are compiled once, and a sort
//! adds only the loops that these methods name.

use core::ops::Range;

use crate::Kernels;
use crate::kernels::moves;
use crate::kernels::scan::{Slope, run_len};

/// What finding runs and merging them takes.
pub trait Sequence {
    /// Whether ties have to keep their order.
    fn is_stable(&self) -> bool;

    /// Whether the element at `a` belongs strictly before the one at `b`.
    fn is_less(&mut self, a: usize, b: usize) -> bool;

    /// How many of the elements at `places` ascend, from the first.
    fn ascent(&mut self, places: Range<usize>) -> usize;

    /// How many of them descend, and can be reversed.
    fn descent(&mut self, places: Range<usize>) -> usize;

    /// Reverses the elements at `places`.
    fn reverse(&mut self, places: Range<usize>);

    /// Moves the elements from `places.start` to `mid` behind the others at `places`.
    fn rotate(&mut self, places: Range<usize>, mid: usize);

    /// Merges the runs that meet at `mid` if the stack has room, and says whether it did.
    fn merge_on_stack(&mut self, places: Range<usize>, mid: usize) -> bool;
}

/// The slope of the descents that a sort may reverse.
#[inline]
pub(super) fn reversible(is_stable: bool) -> Slope {
    if is_stable { Slope::Falling } else { Slope::Descending }
}

/// The one kind of sequence. It comes with a quicksort if there are pieces to sort.
pub struct Slice<'a, T, K, Q = ()> {
    pub v: &'a mut [T],
    pub kernels: &'a mut K,
    pub quicksort: Q,
}

impl<'a, T, K> Slice<'a, T, K> {
    #[inline]
    pub fn new(v: &'a mut [T], kernels: &'a mut K) -> Self {
        Self { v, kernels, quicksort: () }
    }
}

impl<T, K: Kernels<T>, Q> Sequence for Slice<'_, T, K, Q> {
    fn is_stable(&self) -> bool {
        K::IS_STABLE
    }

    fn is_less(&mut self, a: usize, b: usize) -> bool {
        self.kernels.is_less(&self.v[a], &self.v[b])
    }

    fn ascent(&mut self, places: Range<usize>) -> usize {
        ascent(&self.v[places], self.kernels)
    }

    fn descent(&mut self, places: Range<usize>) -> usize {
        run_len(&self.v[places], reversible(K::IS_STABLE), self.kernels)
    }

    fn reverse(&mut self, places: Range<usize>) {
        moves::reverse(&mut self.v[places]);
    }

    fn rotate(&mut self, places: Range<usize>, mid: usize) {
        moves::rotate(&mut self.v[places.clone()], mid - places.start);
    }

    fn merge_on_stack(&mut self, places: Range<usize>, mid: usize) -> bool {
        self.kernels.merge_on_stack(&mut self.v[places.clone()], mid - places.start)
    }
}

/// The length of the longest sorted prefix of `v`, in as many comparisons at most.
#[inline(never)]
pub(super) fn ascent<T, K: Kernels<T>>(v: &[T], kernels: &mut K) -> usize {
    run_len(v, Slope::Ascending, kernels)
}
