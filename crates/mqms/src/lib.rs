#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

use mom_select::internal::Group;
pub use qxsort_core::Sorter;
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::{Kernels, Pivot, PivotRule};

/// Median-of-medians QuickMergesort (MQMS), as a value.
///
/// ```
/// use mqms::{Mqms, Sorter};
///
/// let mut v = [3, 1, 2];
/// Mqms.sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mqms;

impl PivotRule for Mqms {
    /// The median of the pseudomedians of fifteen. It has a fifth of the slice on either side, and
    /// with Reinhardt's merge that is enough to keep every merge balanced.
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], _after_miss: bool, kernels: &mut K) -> Pivot {
        Group::Fifteen.pivot(v, v.len().div_ceil(5), kernels)
    }
}

impl Sorter for Mqms {
    qxsort_core::sort_by_pivot_rule!();

    fn max_comparisons(&self, len: usize) -> u64 {
        bound::quick_mergesort(len, &Group::Fifteen.rounds(1.0 / 5.0))
    }
}

qxsort_core::sorter_functions!(Mqms);
