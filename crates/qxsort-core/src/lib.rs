#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(test)]
extern crate std;

mod bound;
mod facade;
mod float;
mod kernels;
mod leaf;
mod median;
mod median_of_3;
mod merge;
mod mergesort;
mod network;
#[cfg(feature = "rayon")]
mod parallel;
mod partition;
mod permute;
mod pivot;
mod prefetch;
mod quick_mergesort;
mod scatter;
mod side;
mod small_sort;
mod sorter;
#[cfg(test)]
mod test_support;
#[cfg(test)]
mod tests;

pub use float::Float;
pub use kernels::Kernels;
pub use median_of_3::QuickMergesort;
pub use pivot::Pivot;
pub use quick_mergesort::{PivotRule, quick_mergesort};
pub use sorter::Sorter;

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub mod bound {
        pub use crate::bound::*;
    }
    pub use crate::median::median_of_3;
    pub use crate::median_of_3::median_of_3_pivot;
    pub use crate::merge::{merge_forward, merge_in_place};
    pub use crate::mergesort::{sort_beside_buffer, sort_with_buffer};
    #[cfg(feature = "rayon")]
    pub use crate::parallel::{Parallel, Pool, Rayon};
    pub use crate::pivot::{gather_ties, split};
    pub use crate::prefetch::{Cache, large as prefetch_large};
    pub use crate::scatter::Scatter;
    pub use crate::side::Side;
    pub use crate::small_sort::{
        MAX_LEN as MAX_SMALL_LEN, max_comparisons as max_small_comparisons,
    };
}
