#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod dense;
mod facade;
mod floyd_rivest;
mod group;
mod guaranteed;
mod many;
pub mod median_of_medians;
mod quickselect;

pub use floyd_rivest::{max_comparisons, select_nth, select_nth_by, select_nth_by_key};
pub use many::{max_comparisons_many, select_many, select_many_by, select_many_by_key};
pub use qxsort_core::{NanLast, Total};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::facade::select_and_split;
    pub use crate::floyd_rivest::select;
    pub use crate::group::Group;
    pub use crate::many::{isolate, select_many_with};
    pub use crate::quickselect::SelectRule;
}
