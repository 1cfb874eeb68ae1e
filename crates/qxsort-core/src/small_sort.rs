//! The leaves of quicksort.

use crate::{Kernels, leaf};

/// The longest slice that quicksort does not partition.
pub const MAX_LEN: usize = 32;

pub(crate) fn sort<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
    leaf::sort(v, kernels);
}

/// The most comparisons that [`sort`] takes.
pub fn max_comparisons(len: usize) -> u64 {
    crate::bound::mergesort(len)
}
