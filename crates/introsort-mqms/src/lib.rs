#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

mod argsort;
mod budget;
mod bytes;
mod heapsort;
mod index;
mod index_sort;
mod introsort;
mod ledger;
mod mergesort;
mod nearly_sorted;
mod partial;
mod patience;
mod permute;
mod pieces;
mod plan;
mod quicksort;
mod reversal;
mod runs;
mod stable;
#[cfg(feature = "rayon")]
mod threads;
mod trend;
mod words;

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::partial::partial_sort_with;
    pub use crate::stable::StableMoves;
}

pub use argsort::{argsort, argsort_by, argsort_by_key};
pub use bytes::sort_by_bytes;
pub use heapsort::Heapsort;
pub use index::Index;
pub use introsort::Introsort;
pub use mqms_undersampled::{MqmsUndersampled, ThetaError};
pub use partial::{max_comparisons_partial, partial_sort, partial_sort_by, partial_sort_by_key};
pub use permute::{PermutationError, permute};
pub use qxsort_core::Sorter;
#[cfg(feature = "rayon")]
use qxsort_core::internal::kernels::{Pool, Rayon};

qxsort_core::sorter_functions!(Introsort::new());
qxsort_core::float_functions!(Introsort::new());
#[cfg(feature = "rayon")]
qxsort_keys::parallel_functions!(par_sort_with, Rayon);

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
