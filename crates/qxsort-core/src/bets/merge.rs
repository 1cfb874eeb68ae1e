//! Merging with no buffer but the stack.

use super::strides::merge_by_strides;
use crate::Kernels;
use crate::kernels::merge::share_of_left;
use crate::kernels::rotate::rotate;

/// A run this many times shorter than the whole is quicker to insert than to merge.
const MIN_IMBALANCE: usize = 32;

/// Merges the runs `v[..mid]` and `v[mid..]`, stably, with O(n) comparisons and O(n log n) moves.
///
/// A rotation cuts the merge in two, until the parts fit on the stack:
///
/// ```text
/// [ low left | high left | low right | high right ]
/// [ low left | low right ][ high left | high right ]
/// ```
pub fn merge_in_place<T, K: Kernels<T>>(v: &mut [T], mid: usize, kernels: &mut K) {
    let len = v.len();
    if mid.min(len - mid) <= len / MIN_IMBALANCE {
        return merge_by_strides(v, mid, kernels);
    }
    if kernels.merge_on_stack(v, mid) {
        return;
    }
    // Cutting at `mid` makes the rotation a plain swap of two equally long blocks.
    let cut = if mid.min(len - mid) > len / 3 { mid } else { len / 2 };
    let low_left = share_of_left(&v[..mid], &v[mid..], cut, kernels);
    let high_left = mid - low_left;
    rotate(&mut v[low_left..cut + high_left], high_left, |a, b| kernels.swap(a, b));
    let (low, high) = v.split_at_mut(cut);
    kernels.fork([([low], low_left), ([high], high_left)], |[v], mid, kernels| {
        merge_in_place(v, mid, kernels);
    });
}

/// The most comparisons that [`merge_in_place`] takes on `len` elements. Saturates.
///
/// The merges on the stack take one for each element. A part is cut only if it is longer than 512,
/// and into thirds at worst, so the searches add less than a sixteenth.
pub(super) fn max_comparisons(len: usize) -> usize {
    len.saturating_add(len / 16)
}
