//! Merging with no buffer but the stack.

use super::rank::share_of_left;
use crate::Kernels;

/// Merges the runs `v[..mid]` and `v[mid..]`, with O(n) comparisons and O(n log n) moves.
///
/// A rotation cuts the merge in two, until the parts fit on the stack:
///
/// ```text
/// [ low left | high left | low right | high right ]
/// [ low left | low right ][ high left | high right ]
/// ```
///
/// By induction over the cuts, it takes at most 2n − log n − 2 comparisons.
pub fn merge_in_place<T, K: Kernels<T>>(v: &mut [T], mid: usize, kernels: &mut K) {
    let len = v.len();
    if mid == 0 || mid == len || kernels.merge_on_stack(v, mid) {
        return;
    }
    // Cutting at `mid` makes the rotation a plain swap of two equally long blocks.
    let cut = if mid.min(len - mid) > len / 3 { mid } else { len / 2 };
    let low_left = share_of_left(&v[..mid], &v[mid..], cut, kernels);
    let high_left = mid - low_left;
    let middle = &mut v[low_left..cut + high_left];
    if cut == mid {
        let (left, right) = middle.split_at_mut(high_left);
        kernels.swap(left, right);
    } else {
        middle.rotate_left(high_left);
    }
    let (low, high) = v.split_at_mut(cut);
    kernels.fork([([low], low_left), ([high], high_left)], |[v], mid, kernels| {
        merge_in_place(v, mid, kernels);
    });
}
