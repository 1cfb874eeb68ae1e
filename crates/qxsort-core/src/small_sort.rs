//! The leaves of quicksort, which may spend comparisons to save time.

use crate::{Kernels, bound, leaf, network};

/// The longest slice that quicksort does not partition: two networks and a merge.
pub const MAX_LEN: usize = 2 * network::MAX_LEN;

/// Sorts at most [`MAX_LEN`] elements.
#[inline]
pub(crate) fn sort<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
    // Networks suit words, boxes included, which stay in registers.
    if const { !matches!(size_of::<T>(), 1 | 2 | 4 | 8) } {
        return leaf::sort(v, kernels);
    }
    if v.len() <= network::MAX_LEN {
        return network::sort(v, kernels);
    }
    let (left, right) = v.split_at_mut(v.len() / 2);
    network::sort(left, kernels);
    network::sort(right, kernels);
    leaf::merge_halves(v, kernels);
}

/// The most comparisons that a small sort takes.
pub fn max_comparisons(len: usize) -> u64 {
    let network = |len: usize| u64::from(network::COMPARISONS[len]);
    let by_networks = match len {
        ..=network::MAX_LEN => network(len),
        _ => network(len / 2) + network(len - len / 2) + len as u64 - 1,
    };
    by_networks.max(bound::mergesort(len))
}
