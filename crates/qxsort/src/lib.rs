#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod actions;
#[cfg(feature = "alloc")]
mod cached;
mod order;
mod order_by;
mod ordered;
mod steps;

pub use introsort_mqms::{
    Index, PermutationError, argsort, argsort_by, argsort_by_key, max_comparisons, permute,
};
pub use order::Order;
pub use order_by::OrderBy;
pub use ordered::Ordered;
pub use qxsort_core::{NanLast, Total};
#[cfg(feature = "derive")]
pub use qxsort_derive::Key;
pub use qxsort_keys::{Key, KeyWriter};
