//! A sequence whose pieces can be sorted.

use core::ops::Range;

use super::budget::Budget;
use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{MAX_COST, max_small_comparisons, sort_if_easy};
use qxsort_core::internal::runs::{Sequence, Slice, merge_in_place};

/// The most comparisons for each element that [`sort_short`] takes.
pub(super) const MAX_SHORT_COST: usize = MAX_COST + 5;

/// The ways to sort a piece, and what they cost on these kernels.
pub(super) trait Pieces: Sequence {
    /// See `Kernels::MERGE_WEIGHT`.
    fn merge_weight(&self) -> u32;

    /// Sorts 1 to 32 elements, and returns at least as many comparisons as that took.
    fn sort_short(&mut self, places: Range<usize>) -> usize;

    /// Sorts without looking for order.
    fn quicksort(&mut self, places: Range<usize>, budget: Budget);

    /// Merges the runs that meet at `mid`, on all the threads that there are.
    fn merge(&mut self, places: Range<usize>, mid: usize);

    /// Exchanges the `len` elements from `low` with those from `high`, which lie beyond them.
    fn swap(&mut self, low: usize, high: usize, len: usize);
}

impl<T, K: Kernels<T>, Q: Fn(&mut [T], Budget, &mut K)> Pieces for Slice<'_, T, K, Q> {
    fn merge_weight(&self) -> u32 {
        K::MERGE_WEIGHT
    }

    fn sort_short(&mut self, places: Range<usize>) -> usize {
        sort_short(&mut self.v[places], self.kernels)
    }

    fn quicksort(&mut self, places: Range<usize>, budget: Budget) {
        (self.quicksort)(&mut self.v[places], budget, self.kernels);
    }

    fn merge(&mut self, places: Range<usize>, mid: usize) {
        merge_in_place(&mut self.v[places.clone()], mid - places.start, self.kernels);
    }

    fn swap(&mut self, low: usize, high: usize, len: usize) {
        let (front, back) = self.v.split_at_mut(high);
        self.kernels.swap(&mut front[low..low + len], &mut back[..len]);
    }
}

/// Sorts a small part. If the budget allows, it first bets that the part is nearly in order.
#[inline]
pub fn sort_small_using_order<T, K: Kernels<T>>(v: &mut [T], budget: Budget, kernels: &mut K) {
    let len = v.len();
    if (9..=64).contains(&len) && budget.spare(len) >= (MAX_COST * len) as u64 {
        sort_short(v, kernels);
    } else {
        kernels.sort_small(v);
    }
}

/// See [`Pieces::sort_short`].
#[inline(never)]
pub(super) fn sort_short<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) -> usize {
    sort_if_easy(v, kernels).unwrap_or_else(|calls| {
        kernels.sort_small(v);
        calls + max_small_comparisons(v.len()) as usize
    })
}
