//! Tests that span the folders. The test kit checks the whole contract.

mod kernels;
mod merges;
mod prefix;
mod quick_mergesort;
mod split;
pub(crate) mod support;
