#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

mod argsort;
mod budget;
mod heapsort;
mod index;
mod introsort;
mod ledger;
mod mergesort;
mod nearly_sorted;
mod partial;
mod permute;
mod pieces;
mod plan;
mod quicksort;
mod ranked;
mod reversal;
mod runs;
#[cfg(feature = "rayon")]
mod threads;
mod trend;

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::budget::Budget;
    pub use crate::mergesort::Mergesort;
    pub use crate::partial::partial_sort_with;
    pub use crate::pieces::sort_small_using_order;
    pub use crate::plan::{introsort, max_comparisons, max_kappa, sort_using_order};
    pub use crate::quicksort::finish_or_pay;
}

pub use argsort::{argsort, argsort_by, argsort_by_key};
pub use heapsort::Heapsort;
pub use index::Index;
pub use introsort::Introsort;
pub use mqms_undersampled::{MqmsUndersampled, ThetaError};
pub use partial::{max_comparisons_partial, partial_sort, partial_sort_by, partial_sort_by_key};
pub use permute::{PermutationError, permute};
pub use qxsort_core::Sorter;
#[cfg(feature = "rayon")]
use qxsort_core::internal::kernels::{Pool, Rayon};
use qxsort_keys::internal::Bytes;

qxsort_core::sorter_functions!(Introsort::new());
qxsort_core::float_functions!(Introsort::new());
#[cfg(feature = "rayon")]
qxsort_keys::parallel_functions!(par_sort_with, Rayon);

/// Sorts `v` by a byte string that `key` borrows from each element, in the order of `[u8]`. That is
/// also the order of `str`.
///
/// It looks at six bytes at a time, and skips a long prefix that the strings of a part have in
/// common. [`sort`] does the same for `&str` and `&[u8]`, but cannot know a `String`. The contract
/// is that of [`sort_by_key`].
///
/// ```
/// let mut people = [("Weiß".to_owned(), 2), ("Edelkamp".to_owned(), 1)];
/// introsort_mqms::sort_by_bytes(&mut people, |(name, _)| name.as_bytes());
/// assert_eq!(people[0].0, "Edelkamp");
/// ```
pub fn sort_by_bytes<T, F: FnMut(&T) -> &[u8]>(v: &mut [T], key: F) {
    Introsort::new().sort_with(v, &mut Bytes::new(key));
}

/// Sorts `v` on `pool`.
#[cfg(feature = "rayon")]
#[doc(hidden)]
pub fn par_sort_with<T: Send>(
    v: &mut [T],
    kernels: impl qxsort_core::Kernels<T> + Clone + Send,
    pool: impl Pool,
) {
    threads::par_introsort(v, &MqmsUndersampled::new(), kernels, pool);
}
