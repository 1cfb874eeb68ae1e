//! Merging with no buffer but the stack.

use super::rotate::rotate;
use super::strides::merge_by_strides;
use crate::Kernels;
use crate::kernels::merge::share_of_left;
use crate::kernels::room::room_len;

/// A run this many times shorter than the whole is quicker to insert than to merge.
const MIN_IMBALANCE: usize = 32;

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
    rotate(&mut v[low_left..cut + high_left], high_left, kernels);
    let (low, high) = v.split_at_mut(cut);
    kernels.fork([([low], low_left), ([high], high_left)], |[v], mid, kernels| {
        merge_in_place(v, mid, kernels);
    });
}

/// The most comparisons that [`merge_in_place`] takes on `len` elements, with the scalar kernels.
/// The more of them fit the stack, the fewer cuts there are to search for.
pub(super) fn max_comparisons<T>(len: usize) -> usize {
    match room_len::<T>() {
        room if len <= room => len,
        128.. => len.saturating_add(len / 4),
        _ => len.saturating_mul(2),
    }
}
