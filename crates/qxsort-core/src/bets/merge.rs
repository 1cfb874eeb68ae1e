//! Merging with no buffer but the stack.

use crate::Kernels;
use crate::kernels::merge::share_of_left;
use crate::kernels::room::room_len;
use crate::kernels::side::Side;

/// `rotate_left` lifts out a block of up to this size, and moves the rest in one piece.
const MAX_LIFTED_BYTES: usize = 256;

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
    rotate(&mut v[low_left..cut + high_left], high_left, kernels);
    let (low, high) = v.split_at_mut(cut);
    kernels.fork([([low], low_left), ([high], high_left)], |[v], mid, kernels| {
        merge_in_place(v, mid, kernels);
    });
}

/// The most comparisons that [`merge_in_place`] takes on `len` elements, with the scalar kernels.
pub(super) fn max_comparisons<T>(len: usize) -> usize {
    if len <= room_len::<T>() { len } else { 2 * len }
}

/// Moves `v[..mid]` behind the rest, by Gries and Mills's block swaps. They stream through memory,
/// where `rotate_left` hops about if the elements are large.
pub(super) fn rotate<T, K: Kernels<T>>(mut v: &mut [T], mut mid: usize, kernels: &mut K) {
    loop {
        let (side, shorter) =
            if mid <= v.len() - mid { (Side::Left, mid) } else { (Side::Right, v.len() - mid) };
        if shorter * size_of::<T>() <= MAX_LIFTED_BYTES {
            return v.rotate_left(mid);
        }
        let (block, rest) = side.split(v, shorter);
        kernels.swap(block, side.take(rest, shorter));
        v = side.skip(v, shorter);
        if side == Side::Right {
            mid -= shorter;
        }
    }
}
