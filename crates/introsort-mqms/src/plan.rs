//! What Introsort tries, and in which order: long runs, then repairing a nearly sorted slice, and
//! then quicksort or the radix sort. Each attempt that fails is charged to the budget.

use core::ops::Range;

use qxsort_core::internal::kernels::Stack;
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::internal::runs::{Run, Sequence, Short, Slice};
use qxsort_core::{Kernels, Sorter};

use crate::budget::{self, Budget, n_log_n};
use crate::pieces::Pieces;
use crate::trend::{self, Trend};
use crate::{nearly_sorted, reversal, runs};

/// Sorts `v`, with `quicksort` for whatever is in no useful order.
#[inline]
pub(crate) fn sort_using_order<T, K: Kernels<T>>(
    v: &mut [T],
    stopper: &impl Sorter,
    kernels: &mut K,
    quicksort: impl Fn(&mut [T], Budget, Stack, &mut K),
) {
    if size_of::<T>() == 0 {
        return;
    }
    if v.len() > Short::MAX_INSERTED_LEN {
        scan_and_sort(Slice { v, kernels, quicksort }, stopper);
    } else if let Some(short) = Short::unsorted(v, kernels) {
        short.finish(kernels);
    }
}

/// A slice that is one run is done before any planning, whose calls go through a pointer.
#[inline(never)]
fn scan_and_sort<T, K: Kernels<T>>(
    mut slice: Slice<'_, T, K, impl Fn(&mut [T], Budget, Stack, &mut K)>,
    stopper: &impl Sorter,
) {
    let (len, stack, mut wasted) = (slice.v.len(), Stack::default(), 0);
    if len <= Short::MAX_LEN {
        let Some(short) = Short::unsorted(slice.v, slice.kernels) else { return };
        let Err(calls) = short.sort_if_easy(slice.kernels) else { return };
        if len <= Short::MAX_SORTED_LEN.min(slice.kernels.small_len()) {
            return slice.kernels.sort_small(slice.v);
        }
        // Up to 32 elements the bound is that of `Short`, which is lower than the budget's.
        wasted = (calls + if len <= Short::MAX_SORTED_LEN { 2 * len } else { 0 }) as u64;
        // A stable partition is slow enough that a run of most of the slice is worth merging.
        if !(K::IS_STABLE && 4 * calls > 3 * len) {
            return slice.quicksort(0..len, Budget::new(len, stopper).after(wasted, len), stack);
        }
    }
    let first = (wasted == 0).then(|| Run::through(&mut slice, 0..len, 0));
    match first {
        Some(Run { places, descends }) if places.end == len => {
            if descends {
                slice.reverse(places);
            }
        }
        _ => {
            let budget = Budget::new(len, stopper).after(wasted, len);
            sort_long(&mut slice, 0..len, first, budget, stack, K::REPAIRS);
        }
    }
}

/// `first` is the run at the start of `places`, if that has been measured.
fn sort_long(
    v: &mut dyn Pieces,
    places: Range<usize>,
    first: Option<Run>,
    mut budget: Budget,
    stack: Stack,
    repairs: bool,
) {
    let len = places.len();
    if len <= Short::MAX_SORTED_LEN || budget.spare(len) < runs::max_scan_comparisons(len) {
        return v.quicksort(places, budget, stack);
    }
    match runs::sort(v, places.clone(), first, n_log_n(len), budget, stack) {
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
    if repairs
        && len >= nearly_sorted::MIN_LEN
        && budget.spare(len) >= sampling
        && let Some(inner_stack) = stack.with_call(len)
    {
        budget = budget.after(sampling, len);
        match trend::trend(v, places.clone()) {
            Some(Trend::Rising) => {}
            Some(Trend::Falling) if !v.is_stable() => v.reverse(places.clone()),
            _ => return v.quicksort(places, budget, stack),
        }
        match nearly_sorted::sorted_prefix(v, places.clone(), budget) {
            Ok(mid) => {
                // After a short prefix, another repair of the rest would only end as soon.
                let repairs = mid - places.start >= len / 4;
                sort_long(v, mid..places.end, None, budget, inner_stack, repairs);
                return v.merge(places, mid);
            }
            Err(rest) => budget = rest,
        }
    }
    v.quicksort(places, budget, stack);
}

/// A κ that covers Introsort with `stopper` at every length up to `len`.
pub(crate) fn max_kappa(len: usize, stopper: &impl Sorter) -> f64 {
    budget::max_kappa(len, stopper)
}

/// The most comparisons that Introsort takes with `stopper`. Saturates.
pub(crate) fn max_comparisons(len: usize, stopper: &impl Sorter) -> u64 {
    if len <= Short::MAX_SORTED_LEN {
        return Short::max_comparisons(len);
    }
    (len as f64 * (bound::log2(len as f64) + max_kappa(len, stopper))) as u64
}
