//! Sorting a stretch of dense ranks.
//!
//! It is Introsort with undersampled QuickMergesort as its stopper, put together here because the
//! crates that have those are built on this one.

use qxsort_core::internal::bets::{self, prefix};
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::{Kernels, Pivot, PivotRule, Sorter};

use crate::group::Group;
use crate::guaranteed::{guaranteed_pivot, guaranteed_rounds};

/// The greatest κ of the sort's bound at any length, rounded up.
const KAPPA: u32 = 11;

/// A pivot of the stopper has this fraction of the slice on either side: θ is 11/5.
const MARGIN_DIVISOR: usize = 11;

pub(crate) fn sort<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
    bets::introsort(v, &Stopper, kernels);
}

/// The most that sorting up to `len` elements takes for each. `len` must be 2 or more.
pub(crate) fn comparisons_per_element(len: usize) -> u64 {
    u64::from((len - 1).ilog2() + 1 + KAPPA)
}

struct Stopper;

impl PivotRule for Stopper {
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], _after_miss: bool, kernels: &mut K) -> Pivot {
        guaranteed_pivot(v, Group::Fifteen, v.len().div_ceil(MARGIN_DIVISOR), kernels)
    }
}

impl Sorter for Stopper {
    qxsort_core::sort_by_pivot_rule!();

    fn max_comparisons(&self, len: usize) -> u64 {
        let rounds = guaranteed_rounds(Group::Fifteen, 1.0 / MARGIN_DIVISOR as f64);
        prefix::max_comparisons(len, bound::quick_mergesort(len, &rounds))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sort_is_charged_in_full() {
        for len in (2..5000).chain((13..usize::BITS).map(|log| 1 << log)) {
            let charge = comparisons_per_element(len).saturating_mul(len as u64);
            assert!(bets::max_comparisons(len, &Stopper) <= charge, "{len}");
        }
    }
}
