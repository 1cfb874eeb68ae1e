//! The QuickXsort loop.

use super::mergesort::sort_beside_buffer;
use super::pivot::Pivot;
use super::split::split;
use crate::Kernels;
use crate::kernels::leaf;
use crate::kernels::set::exchange_blocks;
use crate::kernels::side::Side;

/// How a variant of QuickMergesort chooses its pivots. The [crate's example](crate) defines one.
pub trait PivotRule {
    /// Moves a sample to the front of `v`, which has more than 64 elements, and partitions the
    /// sample round the pivot. `after_miss` says that the previous pivot missed its margin.
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], after_miss: bool, kernels: &mut K) -> Pivot;

    /// The X of QuickXsort: sorts `v` but for the `buffer_len` elements at its end `side`, which it
    /// may permute. The worst-case simulation shuffles first.
    #[doc(hidden)]
    #[inline]
    fn sort_side<T, K: Kernels<T>>(
        &self,
        v: &mut [T],
        buffer_len: usize,
        side: Side,
        kernels: &mut K,
    ) {
        sort_beside_buffer(v, buffer_len, side, kernels);
    }
}

/// Sorts `v` by QuickMergesort, with the pivots of `rule`.
///
/// Each round partitions, mergesorts one side with the other as its buffer, and goes on with the
/// buffer. This is the paper's algorithm: unlike the variants' `sort`, it does not look for a
/// sorted prefix. The [crate's example](crate) calls it.
///
/// # Panics
///
/// If the rule reports a sample that is longer than its slice.
pub fn quick_mergesort<T, R: PivotRule, K: Kernels<T>>(mut v: &mut [T], rule: &R, kernels: &mut K) {
    if size_of::<T>() == 0 {
        return;
    }
    let mut missed = false;
    while v.len() > leaf::MAX_LEN {
        let pivot = rule.choose(v, missed, kernels);
        let (len, margin) = (v.len(), pivot.margin.max(1));
        let mut ties = split(v, pivot, None, kernels);

        // The ties of a hoped pivot all went right. They may be why it is the second to miss.
        if missed && !pivot.is_guaranteed && ties.start < margin {
            let (left, right) = v.split_at_mut(ties.end);
            ties.end += kernels.partition(right, &left[ties.start], Side::Left);
        }
        if ties.start.min(len - ties.end) < margin && ties.len() >= margin.max(2) {
            // Equal keys are sorted in any order, so they are a buffer for both sides.
            rule.sort_side(&mut v[..ties.end], ties.len(), Side::Right, kernels);
            rule.sort_side(&mut v[ties.start..], ties.len(), Side::Left, kernels);
            return;
        }

        // A short side takes the ties that it lacks. The other ties are done with.
        let left = margin.clamp(ties.start, ties.end - 1);
        let right = margin.clamp(len - ties.end, len - 1 - left);
        missed = left.min(right) < margin;
        if missed && pivot.is_guaranteed {
            return; // The comparator contradicts itself: there is no order to find.
        }

        // The buffer is the smaller side, unless that is too small. It has to touch the other side,
        // so the pivot and its ties wait at its far end.
        let (side, buffer_len) =
            if (left <= right) != missed { (Side::Left, left) } else { (Side::Right, right) };
        let done = len - left - right;
        exchange_blocks(side.take(v, buffer_len + done), done, kernels);
        rule.sort_side(side.skip(v, done), buffer_len, side, kernels);
        exchange_blocks(side.take(v, buffer_len + done), done, kernels);
        v = side.take(v, buffer_len);
    }
    kernels.sort_leaf(v);
}
