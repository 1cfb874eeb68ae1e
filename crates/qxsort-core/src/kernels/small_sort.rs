//! Quicksort's base case: sorts a short slice, and may spend extra comparisons to save time.

use crate::kernels::order::Order;
use crate::kernels::{leaf, network};

/// The longest slice that quicksort does not partition: two networks and a merge.
pub(crate) const MAX_LEN: usize = 2 * network::MAX_LEN;

/// A small sort moves every element, and a partition of larger ones than this moves only those that
/// are out of place. So quicksort partitions them further.
pub(crate) const MAX_MOVED_SIZE: usize = 80;

/// Whether the small sort of `T` is a network. Those suit words, boxes included, which stay in
/// registers.
pub(crate) const fn is_network<T>() -> bool {
    matches!(size_of::<T>(), 1 | 2 | 4 | 8)
}

/// Sorts at most [`MAX_LEN`] elements.
#[inline]
pub(crate) fn sort<T, O: Order<T>>(v: &mut [T], order: &mut O) {
    if const { !is_network::<T>() } {
        return leaf::sort(v, order);
    }
    if v.len() <= network::MAX_LEN {
        return network::sort(v, order);
    }
    let (left, right) = v.split_at_mut(v.len() / 2);
    network::sort(left, order);
    network::sort(right, order);
    leaf::merge_halves(v, order);
}

/// The most comparisons that a small sort takes. Mergesort takes no more than the networks.
pub(crate) const fn max_comparisons(len: usize) -> usize {
    match len {
        ..=network::MAX_LEN => network::COMPARISONS[len] as usize,
        _ => max_comparisons(len / 2) + max_comparisons(len - len / 2) + len - 1,
    }
}
