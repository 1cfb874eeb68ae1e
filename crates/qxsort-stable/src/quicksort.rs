//! Stable quicksort, for as long as its budget lasts.

use introsort_mqms::internal::{
    Budget, Mergesort, finish_or_pay, sort_small_using_order, sort_using_order,
};
use qxsort_core::Kernels;
use qxsort_core::internal::kernels::choose_pivot;

use crate::deal::Pivot;
use crate::kernels::Stably;
use crate::partition::partition;

/// Sorts `v` in the order of `kernels`, by the order that it has and then by pivots.
#[inline]
pub(crate) fn sort<T>(v: &mut [T], kernels: impl Kernels<T>) {
    sort_using_order(v, &Mergesort, &mut Stably(kernels), |v, budget, kernels| {
        quicksort(v, budget, &mut false, kernels);
    });
}

/// `has_ties` says that some pivot so far had equals, and no lesser element.
fn quicksort<T, K: Kernels<T>>(
    mut v: &mut [T],
    mut budget: Budget,
    has_ties: &mut bool,
    kernels: &mut K,
) {
    // The place of the last pivot, which nothing in `v` is less than.
    let mut floor = None;
    while v.len() > kernels.small_len() {
        let Some(rest) = finish_or_pay(v, budget, *has_ties, &Mergesort, kernels) else { return };
        budget = rest;
        let place = choose_pivot(v, kernels);
        // A pivot that equals the floor is the least key here, so its ties are done with.
        let is_least = |floor: usize| floor == place || !kernels.is_less(&v[floor], &v[place]);
        if floor.take().is_some_and(is_least) {
            let mut ties = |x: &T, least: &T| !kernels.is_less(least, x);
            let done = partition(v, Pivot::Inside { place, goes_left: true }, &mut ties).left_len;
            *has_ties |= done > 1;
            v = &mut v[done..];
            continue;
        }
        let mut is_less = |x: &T, pivot: &T| kernels.is_less(x, pivot);
        let sides = partition(v, Pivot::Inside { place, goes_left: false }, &mut is_less);
        floor = Some(sides.right_before_pivot);
        let (left, right) = v.split_at_mut(sides.left_len);
        quicksort(left, budget, has_ties, kernels);
        v = right;
    }
    // Partitions have kept whatever order the input had.
    sort_small_using_order(v, budget, kernels);
}
