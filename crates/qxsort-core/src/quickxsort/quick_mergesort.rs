//! The QuickXsort loop.

use super::mergesort::sort_beside_buffer;
use super::pivot::{Pivot, gather_ties, split};
use crate::Kernels;
use crate::kernels::leaf;
use crate::kernels::moves::swap;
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
        let margin = pivot.margin.max(1);
        let mut place = split(v, pivot, kernels);

        // Ties went right. They must be why a guarantee failed, and may be why hope failed twice.
        if place < margin && (pivot.is_guaranteed || missed) {
            let end = gather_ties(v, place, kernels);
            let ties = end - place;
            if ties >= margin {
                // Equal keys are sorted in any order, so they are a buffer for both sides.
                rule.sort_side(&mut v[..end], ties, Side::Right, kernels);
                rule.sort_side(&mut v[place..], ties, Side::Left, kernels);
                return;
            }
            place = end - 1;
        }

        let (left, right) = (place, v.len() - 1 - place);
        missed = left.min(right) < margin;
        if missed && pivot.is_guaranteed {
            return; // The comparator contradicts itself: there is no order to find.
        }

        // The buffer is the smaller side, unless that is too small. It has to touch the other side,
        // so the pivot waits at its far end.
        let (side, buffer_len, far_end) = if (left <= right) != missed {
            (Side::Left, left, 0)
        } else {
            (Side::Right, right, v.len() - 1)
        };
        swap(v, place, far_end);
        rule.sort_side(side.skip(v, 1), buffer_len, side, kernels);
        swap(v, place, far_end);
        v = side.take(v, buffer_len);
    }
    kernels.sort_leaf(v);
}
