//! The in-place sorts that the experiments compare with, each a [`Sorter`].
//!
//! These are this project's own implementations, not their inventors'. They are safe Rust, so they
//! exchange elements where C++ would move one through a hole. Plain Heapsort is
//! `introsort_mqms::Heapsort`.

#![no_std]
#![forbid(unsafe_code)]

mod block_merge;
mod bottom_up_heapsort;
mod classic_introsort;
mod in_situ;
mod insertion;

pub use block_merge::BlockMergesort;
pub use bottom_up_heapsort::BottomUpHeapsort;
pub use classic_introsort::ClassicIntrosort;
pub use in_situ::InSituMergesort;
pub use qxsort_core::Sorter;
