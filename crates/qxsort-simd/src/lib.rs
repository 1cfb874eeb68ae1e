#![doc = include_str!("../README.md")]
#![cfg_attr(not(test), no_std)]
// Without a back end, nothing instantiates the kernels.
#![cfg_attr(
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    )),
    allow(unused, clippy::extra_unused_type_parameters)
)]

mod backend;
mod cast;
mod lane;
mod medians;
mod merge;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
mod network;
mod order;
mod partition;
mod small_sort;
mod small_sorter;
mod split_table;
mod table;
#[cfg(test)]
mod tests;
mod vector;
mod vectorised;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub use {backend::Backend, small_sorter::SmallSorter, vectorised::Vectorised};
