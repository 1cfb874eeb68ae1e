//! Exchanging two neighbouring blocks.

use crate::Kernels;
use crate::kernels::side::Side;

/// `rotate_left` lifts out a block of up to this size, and moves the rest in one piece.
const MAX_LIFTED_BYTES: usize = 256;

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
