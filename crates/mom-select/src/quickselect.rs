//! The one selection loop.

use qxsort_core::internal::quickxsort::split;
use qxsort_core::{Kernels, Pivot};

/// Slices up to this length are sorted. That takes a bounded number of comparisons for each
/// element, and less time than another round.
pub(crate) const SMALL_LEN: usize = 16;

/// A way to choose pivots, and the selection that follows from it.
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

    /// Moves the element of rank `k` to `v[k]`, with nothing greater before it and nothing less
    /// after it.
    fn quickselect<T, K: Kernels<T>>(&mut self, mut v: &mut [T], mut k: usize, kernels: &mut K) {
        while !self.finish(v, k, kernels) {
            let (len, pivot) = (v.len(), self.choose(v, k, kernels));
            let ties = split(v, pivot, Some(k), kernels);
            if k < ties.start {
                v = &mut v[..ties.start];
            } else if k >= ties.end {
                (v, k) = (&mut v[ties.end..], k - ties.end);
            } else {
                return;
            }
            if pivot.is_guaranteed() && len - v.len() <= pivot.margin() {
                return; // The comparator contradicts itself: there is no rank to find.
            }
        }
    }
}
