#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]

#[cfg(test)]
extern crate std;

mod deal;
mod distribute;
mod merge;
mod moves;
mod partition;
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

use introsort_mqms::Introsort;
use introsort_mqms::internal::StableMoves;
pub use merge::{merge, merge_by, merge_by_key};
use moves::ByPages;
use qxsort_core::Kernels;
pub use qxsort_core::Sorter;
use qxsort_keys::internal::{Choice, Keyed};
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
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    #[inline]
    fn sort<T: Ord>(&self, v: &mut [T]) {
        if const { Choice::<T>::MAY_BE_KNOWN } && Choice::<T>::has_identical_ties() {
            introsort_mqms::sort(v);
        } else if const { Choice::<T>::MAY_BE_KNOWN } && Choice::<T>::is_known() {
            self.sort_with(v, &mut Keyed(Choice::<T>::known_order()));
        } else {
            self.sort_by_less(v, T::lt);
        }
    }

    #[inline]
    fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(&self, v: &mut [T], key: F) {
        with_kernels!(key -> K, |mut kernels| self.sort_with(v, &mut kernels));
    }

    #[inline]
    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        // Where ties cannot be told apart, every sort is stable.
        if const { K::TIES_ARE_IDENTICAL } {
            Introsort::new().sort_with(v, kernels);
        } else {
            ByPages::sort(v, kernels);
        }
    }

    #[inline]
    fn stop<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        <ByPages as StableMoves<T>>::unstable_twin().stop(v, kernels);
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        <ByPages as StableMoves<()>>::unstable_twin().max_comparisons(len)
    }

    fn max_kappa(&self, lens: RangeInclusive<usize>) -> f64 {
        <ByPages as StableMoves<()>>::unstable_twin().max_kappa(lens)
    }
}

qxsort_core::sorter_functions!(Stable, "Equal elements keep their order.");
