#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

use mom_select::internal::Group;
pub use qxsort_core::Sorter;
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::{Kernels, Pivot, PivotRule};

/// Basic median-of-medians QuickMergesort (bMQMS), as a value.
///
/// ```
/// use bmqms::{Bmqms, Sorter};
///
/// let mut v = [3, 1, 2];
/// Bmqms.sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bmqms;

impl PivotRule for Bmqms {
    /// The median of the medians of three. It has a third of the slice on either side, and a buffer
    /// of half the larger side is all that ordinary merging needs.
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], _after_miss: bool, kernels: &mut K) -> Pivot {
        Group::Three.pivot(v, v.len().div_ceil(3), kernels)
    }
}

impl Sorter for Bmqms {
    qxsort_core::sort_by_pivot_rule!();

    fn max_comparisons(&self, len: usize) -> u64 {
        bound::quick_mergesort(len, &Group::Three.rounds(1.0 / 3.0))
    }
}

qxsort_core::sorter_functions!(Bmqms);
