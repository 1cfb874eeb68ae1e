#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]

#[cfg(test)]
extern crate std;

mod deal;
mod kernels;
mod merge;
mod partition;
mod quicksort;
#[cfg(feature = "rayon")]
mod threads;

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::merge::merge_with;
    #[cfg(feature = "rayon")]
    pub use crate::threads::par_sort_with;
}

use core::ops::RangeInclusive;

use introsort_mqms::internal::{self as plan, Mergesort};
pub use merge::{merge, merge_by, merge_by_key};
pub use qxsort_core::Sorter;
use qxsort_keys::internal::{has_no_identity, may_be_primitive};
use qxsort_keys::with_kernels;

/// The stable sort, as a value. It also serves as a stopper.
///
/// ```
/// use qxsort_stable::{Sorter, Stable};
///
/// let mut v = ["pear", "fig", "kiwi"];
/// Stable.sort_by_key(&mut v, |word| word.len());
/// assert_eq!(v, ["fig", "pear", "kiwi"]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stable;

impl Sorter for Stable {
    #[inline]
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F) {
        quicksort::sort(v, is_less);
    }

    #[inline]
    fn sort<T: Ord>(&self, v: &mut [T]) {
        if const { may_be_primitive::<T>() } && has_no_identity::<T>() {
            // Where ties cannot be told apart, every sort is stable.
            with_kernels!(T, v.len(), |mut kernels| plan::introsort(v, &Mergesort, &mut kernels));
        } else {
            self.sort_by_less(v, T::lt);
        }
    }

    #[inline]
    fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(&self, v: &mut [T], key: F) {
        with_kernels!(key -> K, |kernels| quicksort::sort(v, kernels));
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        plan::max_comparisons(len, &Mergesort)
    }

    fn max_kappa(&self, lens: RangeInclusive<usize>) -> f64 {
        plan::max_kappa(*lens.end(), &Mergesort)
    }
}

qxsort_core::sorter_functions!(Stable, "Equal elements keep their order.");
