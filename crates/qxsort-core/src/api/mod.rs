//! What users see: the `Sorter` trait, and the functions that each crate makes from one.

mod contract;
pub(crate) mod float;
mod functions;
pub(crate) mod reverse;
pub(crate) mod sorter;
pub(crate) mod total;
