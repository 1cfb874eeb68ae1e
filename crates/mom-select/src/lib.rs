#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod facade;
mod group;
mod guaranteed;
pub mod median_of_medians;
mod quickselect;
#[doc(hidden)]
pub mod vector;

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::group::Group;
    pub use crate::guaranteed::{guaranteed_pivot, guaranteed_rounds};
    pub use crate::quickselect::{SMALL_LEN, SelectRule, quickselect};
}
