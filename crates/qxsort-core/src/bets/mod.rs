//! Fast paths that may lose, and the budget that bounds what they waste.

pub(crate) mod budget;
pub(crate) mod introsort;
mod ledger;
mod mend;
pub(crate) mod merge;
pub(crate) mod pieces;
pub(crate) mod pivot;
pub(crate) mod prefix;
pub(crate) mod quicksort;
mod reversal;
pub(crate) mod runs;
mod scan;
mod sequence;
pub(crate) mod strides;
#[cfg(feature = "rayon")]
pub(crate) mod threads;
mod trend;
