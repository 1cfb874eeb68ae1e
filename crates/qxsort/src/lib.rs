//! Sorts, selects and merges slices by keys, in place.
#![no_std]
#![forbid(unsafe_code)]

pub use qxsort_keys::{Key, KeyWriter};
