//! The bets in their order: long runs, a slice that is nearly sorted, and then digits and pivots.

use super::budget::{self, Budget, n_log_n};
use super::mend::{self, Trend};
use super::merge::merge_in_place;
use super::quicksort::Part;
use super::{runs, short};
use crate::kernels::small_sort;
use crate::quickxsort::bound;
use crate::{Kernels, Sorter};

/// Up to this length, looking for order costs about as much as sorting.
const MAX_UNSCANNED_LEN: usize = 8;

/// Sorts `v`, and leaves to `stopper` whatever part overspends.
#[inline]
pub fn introsort<T, K: Kernels<T>>(v: &mut [T], stopper: &impl Sorter, kernels: &mut K) {
    sort_using_order(v, kernels, |v, budget, kernels| Part::new(v, budget).sort(stopper, kernels));
}

/// Sorts `v`, with `quicksort` for whatever is in no useful order.
#[inline]
pub fn sort_using_order<T, K: Kernels<T>>(
    v: &mut [T],
    kernels: &mut K,
    quicksort: impl Fn(&mut [T], Budget, &mut K),
) {
    match v.len() {
        _ if size_of::<T>() == 0 => {}
        0..=MAX_UNSCANNED_LEN => kernels.sort_small(v),
        ..=small_sort::MAX_LEN => _ = short::sort(v, kernels),
        len => sort_long(v, Budget::new(len), kernels, &quicksort),
    }
}

fn sort_long<T, K: Kernels<T>>(
    v: &mut [T],
    mut budget: Budget,
    kernels: &mut K,
    quicksort: &impl Fn(&mut [T], Budget, &mut K),
) {
    let len = v.len();
    if len <= small_sort::MAX_LEN || budget.spare(len) < runs::max_scan_comparisons(len) {
        return quicksort(v, budget, kernels);
    }
    match runs::sort(v, n_log_n(len), budget, kernels, quicksort) {
        Ok(()) => return,
        Err(rest) => budget = rest,
    }
    if const { K::MENDS } && len >= mend::MIN_LEN {
        budget = budget.after(mend::trend_cost(len) as u64, len);
        let can_turn = |&trend: &Trend| trend == Trend::Rising || !K::IS_STABLE;
        if let Some(trend) = mend::trend(v, kernels).filter(can_turn) {
            if trend == Trend::Falling {
                v.reverse();
            }
            match mend::sorted_prefix(v, budget, kernels) {
                Ok(kept) => {
                    // Charging the rest a pass keeps a chain of short prefixes short.
                    sort_long(&mut v[kept..], budget.after(len as u64, len), kernels, quicksort);
                    return merge_in_place(v, kept, kernels);
                }
                Err(rest) => budget = rest,
            }
        }
    }
    quicksort(v, budget, kernels);
}

/// A κ that covers [`introsort`] with `stopper` at every length up to `len`.
pub fn max_kappa(len: usize, stopper: &impl Sorter) -> f64 {
    budget::max_kappa(len, |lens| stopper.max_kappa(lens))
}

/// The most comparisons that [`introsort`] takes with `stopper`. Saturates.
pub fn max_comparisons(len: usize, stopper: &impl Sorter) -> u64 {
    match len {
        ..=MAX_UNSCANNED_LEN => small_sort::max_comparisons(len),
        ..=small_sort::MAX_LEN => (4 * len) as u64 + small_sort::max_comparisons(len),
        _ => (len as f64 * (bound::log2(len as f64) + max_kappa(len, stopper))) as u64,
    }
}
