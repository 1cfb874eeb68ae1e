//! Quicksort, for as long as its budget lasts.

use qxsort_core::internal::{Side, gather_ties};
use qxsort_core::{Kernels, Sorter};

use crate::budget::Budget;
use crate::pivot;

/// Elements that are yet to be sorted.
pub(crate) struct Part<'a, T> {
    pub(crate) v: &'a mut [T],
    /// The earlier pivot just before `v`, which nothing in `v` is less than. It is a slice of one
    /// element or none, so that it can go to another thread with `v`.
    pub(crate) floor: &'a mut [T],
    pub(crate) budget: Budget,
}

impl<'a, T> Part<'a, T> {
    #[inline]
    pub(crate) fn whole(v: &'a mut [T]) -> Self {
        Self { budget: Budget::new(v.len()), floor: &mut [], v }
    }

    /// Sorts the part. The budget bounds the recursion, at log n + 4 calls.
    pub(crate) fn sort<K: Kernels<T>>(mut self, stopper: &impl Sorter, kernels: &mut K) {
        while let Some([left, right]) = self.divide(stopper, kernels) {
            left.sort(stopper, kernels);
            self = right;
        }
    }

    /// Partitions the part in two, or else sorts it.
    #[inline(always)]
    pub(crate) fn divide<K: Kernels<T>>(
        self,
        stopper: &impl Sorter,
        kernels: &mut K,
    ) -> Option<[Self; 2]> {
        let Self { v, floor, budget } = self;
        if v.len() <= kernels.small_len() {
            kernels.sort_small(v);
            return None;
        }
        let Some(budget) = budget.after_pass(v.len(), pivot::comparisons(v.len())) else {
            stop(v, stopper, kernels);
            return None;
        };
        v.swap(0, pivot::choose(v, kernels));

        // A pivot that equals the floor is the least key here, so its ties are done with. That is
        // pdqsort's way to sort few distinct keys in O(n log(keys)).
        if floor.first().is_some_and(|floor| !kernels.is_less(floor, &v[0])) {
            let ties = gather_ties(v, 0, kernels);
            let none = Self { v: &mut [], floor: &mut [], budget };
            return Some([none, Self { v: &mut v[ties..], floor: &mut [], budget }]);
        }

        let (pivot, rest) = v.split_at_mut(1);
        let less = kernels.partition(rest, &pivot[0], Side::Right);
        v.swap(0, less);
        let (left, rest) = v.split_at_mut(less);
        let (pivot, right) = rest.split_at_mut(1);
        Some([Self { v: left, floor, budget }, Self { v: right, floor: pivot, budget }])
    }
}

#[cold]
#[inline(never)]
fn stop<T, K: Kernels<T>>(v: &mut [T], stopper: &impl Sorter, kernels: &mut K) {
    stopper.sort_with(v, kernels);
}
