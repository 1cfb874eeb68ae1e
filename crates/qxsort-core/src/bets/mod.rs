//! Fast paths that may lose, and the budget that bounds what they waste.

pub(crate) mod budget;
pub(crate) mod introsort;
mod mend;
pub(crate) mod merge;
pub(crate) mod pivot;
pub(crate) mod prefix;
pub(crate) mod quicksort;
pub(crate) mod runs;
pub(crate) mod scan;
mod short;
pub(crate) mod strides;
#[cfg(feature = "rayon")]
pub(crate) mod threads;
