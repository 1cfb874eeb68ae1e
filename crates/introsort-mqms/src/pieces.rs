//! A sequence whose pieces can be sorted.

use core::ops::Range;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::Stack;
use qxsort_core::internal::runs::{Sequence, Short, Slice, merge_in_place};

use crate::budget::Budget;

/// The most comparisons for each element that [`Pieces::sort_short`] takes.
pub(crate) const MAX_SHORT_COST: usize = 10;

/// The ways to sort a piece, and what they cost on these kernels.
pub(crate) trait Pieces: Sequence {
    /// See `Kernels::MERGE_WEIGHT`.
    fn merge_weight(&self) -> u32;

    /// Sorts 1 to 32 elements, and returns at least as many comparisons as that took.
    fn sort_short(&mut self, places: Range<usize>) -> usize;

    /// Sorts without looking for order.
    fn quicksort(&mut self, places: Range<usize>, budget: Budget, stack: Stack);

    /// Merges the runs that meet at `mid`, on all the threads that there are.
    fn merge(&mut self, places: Range<usize>, mid: usize);

    /// Exchanges the `len` elements from `low` with those from `high`, which lie beyond them.
    fn swap(&mut self, low: usize, high: usize, len: usize);
}

impl<T, K: Kernels<T>, Q: Fn(&mut [T], Budget, Stack, &mut K)> Pieces for Slice<'_, T, K, Q> {
    fn merge_weight(&self) -> u32 {
        K::MERGE_WEIGHT
    }

    fn sort_short(&mut self, places: Range<usize>) -> usize {
        Short::sort(&mut self.v[places], self.kernels)
    }

    fn quicksort(&mut self, places: Range<usize>, budget: Budget, stack: Stack) {
        (self.quicksort)(&mut self.v[places], budget, stack, self.kernels);
    }

    fn merge(&mut self, places: Range<usize>, mid: usize) {
        if const { K::IS_PER_CLOSURE } {
            <dyn Sequence>::merge(self, places, mid);
        } else {
            merge_in_place(&mut self.v[places.clone()], mid - places.start, self.kernels);
        }
    }

    fn swap(&mut self, low: usize, high: usize, len: usize) {
        let (front, back) = self.v.split_at_mut(high);
        self.kernels.swap(&mut front[low..low + len], &mut back[..len]);
    }
}
