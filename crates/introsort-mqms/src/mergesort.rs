//! The stable sort's stopper: mergesort, with the merge that works in place.

use core::ops::RangeInclusive;

use qxsort_core::internal::quickxsort::bound;
use qxsort_core::internal::runs::merge_in_place;
use qxsort_core::{Kernels, Sorter};

/// Top-down mergesort, which is stable if its leaves are.
pub(crate) struct Mergesort;

impl Sorter for Mergesort {
    /// Covers 2^57 elements. Less would do in practice, but would also lower the budget from which
    /// the stable sort's small parts pay for a look at their order.
    const RESERVE: f64 = 2.22;

    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        if v.len() <= kernels.leaf_len() {
            return kernels.sort_leaf(v);
        }
        let mid = v.len() / 2;
        self.sort_with(&mut v[..mid], kernels);
        self.sort_with(&mut v[mid..], kernels);
        merge_in_place(v, mid, kernels);
    }

    /// Mergesort's own κ is below −0.9, and each level above 512 elements adds a sixteenth.
    fn max_kappa(&self, lens: RangeInclusive<usize>) -> f64 {
        (bound::log2(*lens.end() as f64) - 8.0).max(0.0) / 16.0 - 0.9
    }
}
