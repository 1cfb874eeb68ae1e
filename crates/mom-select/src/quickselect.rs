//! The one selection loop.

use qxsort_core::internal::quickxsort::{gather_ties, split};
use qxsort_core::{Kernels, Pivot};

/// Slices up to this length are sorted. That takes a bounded number of comparisons for each
/// element, and less time than another round.
pub const SMALL_LEN: usize = 16;

/// How [`quickselect`] chooses its pivots.
pub trait SelectRule {
    /// A pivot for finding rank `k` in `v`, which is not small, with its sample at the front.
    fn choose<T, K: Kernels<T>>(&mut self, v: &mut [T], k: usize, kernels: &mut K) -> Pivot;

    /// Finishes the selection if `v` is small, and says whether it did.
    fn finish<T, K: Kernels<T>>(&mut self, v: &mut [T], _k: usize, kernels: &mut K) -> bool {
        let is_small = v.len() <= SMALL_LEN;
        if is_small {
            kernels.sort_leaf(v);
        }
        is_small
    }
}

/// Moves the element of rank `k` to `v[k]`, with nothing greater before it and nothing less after.
pub fn quickselect<T, R: SelectRule, K: Kernels<T>>(
    mut v: &mut [T],
    mut k: usize,
    rule: &mut R,
    kernels: &mut K,
) {
    while !rule.finish(v, k, kernels) {
        let pivot = rule.choose(v, k, kernels);
        let start = split(v, pivot, kernels);
        // Ties went right, and may be why the left side is short.
        let is_short = start < k && start < pivot.margin();
        let end = if is_short { gather_ties(v, start, kernels) } else { start + 1 };

        let len = v.len();
        if k < start {
            v = &mut v[..start];
        } else if k >= end {
            (v, k) = (&mut v[end..], k - end);
        } else {
            return;
        }
        if pivot.is_guaranteed() && len - v.len() <= pivot.margin() {
            return; // The comparator contradicts itself: there is no rank to find.
        }
    }
}
