//! What the fuzzer chooses, and the contract that every outcome is held to.

#![forbid(unsafe_code)]

mod element;
mod keys;
mod trial;

pub use element::{Element, Tag};
pub use keys::Keys;
pub use trial::{Ask, Compare, Job, Trial, Work};
