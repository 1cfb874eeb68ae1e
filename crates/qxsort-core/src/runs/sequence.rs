//! An interface to a slice and its kernels (the inner loops of a sort) that takes indices, and so
//! hides the element type.
//!
//! The code that looks for order in the input makes only a few calls for each block of elements, so
//! it can afford to make them through a pointer. It is then compiled once, and each new element
//! type or comparator adds only the loops behind these methods.

use core::ops::Range;

use crate::Kernels;
use crate::kernels::moves;
use crate::kernels::scan::{Slope, run_len};

/// What finding runs and merging them takes.
pub trait Sequence {
    /// Whether ties have to keep their order.
    fn is_stable(&self) -> bool;

    /// The bytes in an element.
    fn element_size(&self) -> usize;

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

    /// Merges the runs that meet at `mid` unless they are too long, and says whether it did.
    fn merge_runs(&mut self, places: Range<usize>, mid: usize) -> bool;
}

/// The slope of the descents that a sort may reverse.
#[inline]
pub(super) fn reversible(is_stable: bool) -> Slope {
    if is_stable { Slope::Falling } else { Slope::Descending }
}

/// The one kind of sequence. It comes with a quicksort if there are pieces to sort.
pub struct Slice<'a, T, K, Q = ()> {
    /// The elements.
    pub v: &'a mut [T],
    /// Their order.
    pub kernels: &'a mut K,
    /// How to sort a piece, if that is needed.
    pub quicksort: Q,
}

impl<'a, T, K> Slice<'a, T, K> {
    /// A sequence that is only to be scanned or merged.
    #[inline]
    pub fn new(v: &'a mut [T], kernels: &'a mut K) -> Self {
        Self { v, kernels, quicksort: () }
    }
}

impl<T, K: Kernels<T>, Q> Sequence for Slice<'_, T, K, Q> {
    fn is_stable(&self) -> bool {
        K::IS_STABLE
    }

    fn element_size(&self) -> usize {
        size_of::<T>()
    }

    fn is_less(&mut self, a: usize, b: usize) -> bool {
        self.kernels.is_less(&self.v[a], &self.v[b])
    }

    fn ascent(&mut self, places: Range<usize>) -> usize {
        ascent(&self.v[places], self.kernels)
    }

    #[inline(never)]
    fn descent(&mut self, places: Range<usize>) -> usize {
        run_len::<T, K, 2>(&self.v[places], reversible(K::IS_STABLE), self.kernels)
    }

    fn reverse(&mut self, places: Range<usize>) {
        moves::reverse(&mut self.v[places]);
    }

    fn rotate(&mut self, places: Range<usize>, mid: usize) {
        moves::rotate(&mut self.v[places.clone()], mid - places.start);
    }

    fn merge_runs(&mut self, places: Range<usize>, mid: usize) -> bool {
        self.kernels.merge_runs(&mut self.v[places.clone()], mid - places.start)
    }
}

/// The length of the longest sorted prefix of `v`, in as many comparisons at most.
#[inline(never)]
pub(super) fn ascent<T, K: Kernels<T>>(v: &[T], kernels: &mut K) -> usize {
    run_len::<T, K, 2>(v, Slope::Ascending, kernels)
}
