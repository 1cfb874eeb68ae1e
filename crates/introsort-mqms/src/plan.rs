//! The bets in their order: long runs, a slice that is nearly sorted, and then digits and pivots.

use core::ops::Range;

use super::budget::{self, Budget, n_log_n};
use super::pieces::{Pieces, sort_short};
use super::quicksort::Part;
use super::trend::{self, Trend};
use super::{nearly_sorted, reversal, runs};
use qxsort_core::internal::kernels::{MAX_COST, MAX_SMALL_LEN, max_small_comparisons};
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::internal::runs::Slice;
use qxsort_core::{Kernels, Sorter};

/// Up to this length, looking for order costs about as much as sorting.
const MAX_UNSCANNED_LEN: usize = 8;

/// Sorts `v`, and leaves to `stopper` whatever part overspends.
#[inline]
pub fn introsort<T, K: Kernels<T>>(v: &mut [T], stopper: &impl Sorter, kernels: &mut K) {
    sort_using_order(v, stopper, kernels, quicksort(stopper));
}

/// Sorts `v`, with `quicksort` for whatever is in no useful order.
#[inline]
pub fn sort_using_order<T, K: Kernels<T>>(
    v: &mut [T],
    stopper: &impl Sorter,
    kernels: &mut K,
    quicksort: impl Fn(&mut [T], Budget, &mut K),
) {
    match v.len() {
        _ if size_of::<T>() == 0 => {}
        len if len <= MAX_UNSCANNED_LEN => kernels.sort_small(v),
        ..=MAX_SMALL_LEN => _ = sort_short(v, kernels),
        len => sort_long(
            &mut Slice { v, kernels, quicksort },
            0..len,
            Budget::new(len, stopper),
            K::MENDS,
        ),
    }
}

fn sort_long(v: &mut dyn Pieces, places: Range<usize>, mut budget: Budget, mends: bool) {
    let len = places.len();
    if len <= MAX_SMALL_LEN || budget.spare(len) < runs::max_scan_comparisons(len) {
        return v.quicksort(places, budget);
    }
    match runs::sort(v, places.clone(), n_log_n(len), budget) {
        Ok(()) => return,
        Err(rest) => budget = rest,
    }
    if v.is_stable() {
        match reversal::sort(v, places.clone(), budget) {
            Ok(()) => return,
            Err(rest) => budget = rest,
        }
    }
    let sampling = trend::max_comparisons(len) as u64;
    if mends && len >= nearly_sorted::MIN_LEN && budget.spare(len) >= sampling {
        budget = budget.after(sampling, len);
        match trend::trend(v, places.clone()) {
            Some(Trend::Rising) => {}
            Some(Trend::Falling) if !v.is_stable() => v.reverse(places.clone()),
            _ => return v.quicksort(places, budget),
        }
        match nearly_sorted::sorted_prefix(v, places.clone(), budget) {
            Ok(mid) => {
                // After a short prefix, the same bet on the rest would only end as soon.
                sort_long(v, mid..places.end, budget, mid - places.start >= len / 4);
                return v.merge(places, mid);
            }
            Err(rest) => budget = rest,
        }
    }
    v.quicksort(places, budget);
}

/// Sorts `v`, which has more than 32 elements, if its runs make that cheaper than `rival`, a cost
/// in comparisons. Says whether it did, and moves nothing if not.
#[inline]
pub(super) fn sort_by_runs<T, K: Kernels<T>>(
    v: &mut [T],
    rival: u64,
    stopper: &impl Sorter,
    kernels: &mut K,
) -> bool {
    let len = v.len();
    runs::sort(
        &mut Slice { v, kernels, quicksort: quicksort(stopper) },
        0..len,
        rival,
        Budget::new(len, stopper),
    )
    .is_ok()
}

#[inline]
fn quicksort<T, K: Kernels<T>>(stopper: &impl Sorter) -> impl Fn(&mut [T], Budget, &mut K) {
    |v, budget, kernels| Part::new(v, budget).sort(stopper, kernels)
}

/// A κ that covers [`introsort`] with `stopper` at every length up to `len`.
pub fn max_kappa(len: usize, stopper: &impl Sorter) -> f64 {
    budget::max_kappa(len, |lens| stopper.max_kappa(lens))
}

/// The most comparisons that [`introsort`] takes with `stopper`. Saturates.
pub fn max_comparisons(len: usize, stopper: &impl Sorter) -> u64 {
    match len {
        _ if len <= MAX_UNSCANNED_LEN => max_small_comparisons(len),
        ..=MAX_SMALL_LEN => (MAX_COST * len) as u64 + max_small_comparisons(len),
        _ => (len as f64 * (bound::log2(len as f64) + max_kappa(len, stopper))) as u64,
    }
}
