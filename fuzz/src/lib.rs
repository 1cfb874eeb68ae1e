//! What the fuzzer chooses, and the contract that every outcome is held to.

#![forbid(unsafe_code)]

mod element;
mod keys;
mod trial;

pub use element::Element;
pub use keys::Keys;
pub use trial::{Compare, Job, Trial};
