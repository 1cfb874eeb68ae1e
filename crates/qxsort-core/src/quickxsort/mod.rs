//! The paper's algorithm: one loop, its pivots, mergesort beside a buffer, and their bounds.

pub(crate) mod bound;
pub(crate) mod gap_merge;
pub(crate) mod mergesort;
pub(crate) mod pivot;
pub(crate) mod plain;
pub(crate) mod quick_mergesort;
pub(crate) mod split;
