//! The *kernels*: the inner loops of the sorts, such as partitioning and merging. They need only a
//! way to compare elements, and know nothing of the algorithm that calls them.

pub(crate) mod by_key;
pub(crate) mod erased;
pub(crate) mod gap;
pub(crate) mod insertion;
pub(crate) mod leaf;
pub(crate) mod median;
pub(crate) mod merge;
pub(crate) mod moves;
pub(crate) mod network;
pub(crate) mod order;
pub(crate) mod pages;
pub(crate) mod partition;
pub(crate) mod permute;
mod pointee;
pub(crate) mod prefetch;
pub(crate) mod pseudomedian;
pub(crate) mod room;
pub(crate) mod scan;
pub(crate) mod scatter;
pub(crate) mod set;
pub(crate) mod side;
pub(crate) mod small_sort;
pub(crate) mod stack;
#[cfg(feature = "rayon")]
pub(crate) mod threads;
