#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(test)]
extern crate std;

mod api;
mod kernels;
mod quickxsort;
mod runs;
#[cfg(test)]
mod tests;

pub use api::float::Float;
pub use api::sorter::Sorter;
pub use api::total::{NanLast, Total};
pub use kernels::set::Kernels;
pub use quickxsort::pivot::Pivot;
pub use quickxsort::plain::QuickMergesort;
pub use quickxsort::quick_mergesort::{PivotRule, quick_mergesort};

/// What the crates of this workspace share, by folder. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub mod api {
        pub use crate::api::reverse::as_reversed;
        pub use crate::api::total::as_total;
    }

    pub mod runs {
        pub mod prefix {
            pub use crate::runs::prefix::{max_comparisons, sort};
        }
        pub use crate::runs::merge::merge_in_place;
        pub use crate::runs::scan::Run;
        pub use crate::runs::sequence::{Sequence, Slice};
        pub use crate::runs::short::Short;
        pub use crate::runs::strides::merge_by_strides;
    }

    pub mod kernels {
        pub use crate::kernels::by_key::ByKey;
        pub use crate::kernels::erased::Erased;
        pub use crate::kernels::merge::merge_forward;
        pub use crate::kernels::moves::{rotate, swap};
        pub use crate::kernels::pages::Pages;
        pub use crate::kernels::partition::partition_by;
        pub use crate::kernels::permute::{gather, permute_by_table, permute_slice};
        pub use crate::kernels::prefetch::Cache;
        pub use crate::kernels::pseudomedian::{
            choose as choose_pivot, max_comparisons as max_pivot_comparisons,
        };
        pub use crate::kernels::room::Room;
        pub use crate::kernels::scatter::Scatter;
        pub use crate::kernels::side::Side;
        pub use crate::kernels::stack::Stack;
        #[cfg(feature = "rayon")]
        pub use crate::kernels::threads::{Parallel, Pool, Rayon};
    }

    pub mod quickxsort {
        pub mod bound {
            pub use crate::quickxsort::bound::{Round, log2, mergesort, quick_mergesort};
        }

        pub use crate::quickxsort::mergesort::sort_with_buffer;
        pub use crate::quickxsort::split::split;
    }
}
