//! Partial sorting: fills a range of the slice with the elements that a full sort would put there,
//! in order, without sorting the rest.

use core::cmp::Ordering;
use core::ops::{Bound, Range, RangeBounds};

use crate::budget::{Budget, n_log_n};
use crate::{runs, words};
use mom_select::internal::{isolate, select};
use mqms_undersampled::MqmsUndersampled;
use qxsort_core::internal::kernels::Stack;
use qxsort_core::internal::runs::Short;
use qxsort_core::internal::runs::Slice;
use qxsort_core::{Kernels, Sorter};
use qxsort_keys::with_kernels;

use crate::introsort::Introsort;

/// Sorting this many elements too many is quicker than selecting round them.
const MAX_SURPLUS: usize = Short::MAX_SORTED_LEN;

/// Looking for runs pays only if sorting the range takes this many comparisons for each element of
/// the slice.
const MIN_SORTING_COST: u64 = 2;

/// About the comparisons for each element that selecting both ends of a range takes.
const SELECTION_COST: u64 = 3;

/// Makes `v[range]` what it would be if `v` were sorted. Nothing before the range is greater than
/// anything in it, and nothing after it is less. An empty range leaves `v` as it is.
///
/// Takes O(n + m log m) comparisons for a range of m, on any input: see
/// [`max_comparisons_partial`]. If `Ord` panics or is no total order, `v` still holds each of its
/// elements once.
///
/// # Panics
///
/// If the range is reversed or reaches past the end of `v`, before anything moves.
///
/// ```
/// let mut v = [50, 10, 40, 20, 30];
/// introsort_mqms::partial_sort(&mut v, ..3);
/// assert_eq!(v[..3], [10, 20, 30]);
/// ```
#[track_caller]
pub fn partial_sort<T: Ord, R: RangeBounds<usize>>(v: &mut [T], range: R) {
    with_kernels!(T, v, |mut kernels| partial_sort_with(v, range, &mut kernels));
}

/// As [`partial_sort`], in the order that `compare` defines.
///
/// # Panics
///
/// If the range is reversed or reaches past the end of `v`, before anything moves.
///
/// ```
/// let mut v = [50, 10, 40, 20, 30];
/// introsort_mqms::partial_sort_by(&mut v, ..2, |a, b| b.cmp(a));
/// assert_eq!(v[..2], [50, 40]);
/// ```
#[track_caller]
pub fn partial_sort_by<T, R: RangeBounds<usize>, F: FnMut(&T, &T) -> Ordering>(
    v: &mut [T],
    range: R,
    mut compare: F,
) {
    partial_sort_with(v, range, &mut |a: &T, b: &T| compare(a, b).is_lt());
}

/// As [`partial_sort`], in the order of `key`.
///
/// # Panics
///
/// If the range is reversed or reaches past the end of `v`, before anything moves.
///
/// ```
/// let mut v = ["banana", "pear", "apple", "fig"];
/// introsort_mqms::partial_sort_by_key(&mut v, 1..=2, |word| word.len());
/// assert_eq!(v[1..=2], ["pear", "apple"]);
/// ```
#[track_caller]
pub fn partial_sort_by_key<T, R: RangeBounds<usize>, K: Ord, F: FnMut(&T) -> K>(
    v: &mut [T],
    range: R,
    key: F,
) {
    with_kernels!(key -> K, |mut kernels| partial_sort_with(v, range, &mut kernels));
}

/// The most comparator calls that [`partial_sort`] can take for a range of `range_len` out of `len`
/// elements, ties included. Saturates.
///
/// A range that leaves out at most 32 elements, and at most half, needs no selection, so its bound is lower than that
/// of a somewhat shorter range.
///
/// ```
/// use introsort_mqms::max_comparisons_partial;
///
/// // Linear, however long the slice.
/// assert!(max_comparisons_partial(1 << 30, 100) < 64 << 30);
/// ```
#[must_use]
pub fn max_comparisons_partial(len: usize, range_len: usize) -> u64 {
    let sort = |len| Introsort::new().max_comparisons(len);
    if is_sorted_whole(len, range_len) {
        return sort(len);
    }
    let isolated_len = range_len.saturating_add(range_len / 4).min(len);
    // Runs are used only if that costs less than the two selections and the sort.
    let selections = mom_select::max_comparisons(len).saturating_mul(2);
    runs::max_scan_comparisons(len).saturating_add(selections).saturating_add(sort(isolated_len))
}

/// As [`partial_sort`], on any kernels.
#[inline]
#[track_caller]
pub fn partial_sort_with<T>(
    v: &mut [T],
    range: impl RangeBounds<usize>,
    kernels: &mut impl Kernels<T>,
) {
    sort_range(v, checked(&range, v.len()), kernels);
}

/// Whether sorting too many elements is quicker than selecting round them.
#[inline]
fn is_sorted_whole(len: usize, range_len: usize) -> bool {
    len <= MAX_SURPLUS / 2 || len.saturating_sub(range_len) <= MAX_SURPLUS.min(len / 2)
}

fn sort_range<T, K: Kernels<T>>(mut v: &mut [T], range: Range<usize>, kernels: &mut K) {
    if range.is_empty() || size_of::<T>() == 0 {
        return;
    }
    let is_extreme = range.len() == 1 && (range.start == 0 || range.end == v.len());
    if is_extreme {
        return select(v, range.start, kernels);
    }
    if !is_sorted_whole(v.len(), range.len()) {
        let selecting = || SELECTION_COST * v.len() as u64 + n_log_n(range.len());
        if n_log_n(range.len()) > MIN_SORTING_COST * v.len() as u64
            && sort_by_runs(v, selecting(), kernels)
        {
            return;
        }
        v = isolate(v, range, kernels);
    }
    Introsort::new().sort_with(v, kernels);
}

/// Sorts `v`, which has more than 32 elements, if its runs make that cheaper than `rival`, a cost
/// in comparisons. Says whether it did, and moves nothing if not.
fn sort_by_runs<T, K: Kernels<T>>(v: &mut [T], rival: u64, kernels: &mut K) -> bool {
    let (len, stopper) = (v.len(), MqmsUndersampled::new());
    let mut slice = Slice { v, kernels, quicksort: words::quicksort(&stopper) };
    runs::sort(&mut slice, 0..len, None, rival, Budget::new(len, &stopper), Stack::default())
        .is_ok()
}

#[track_caller]
fn checked(range: &impl RangeBounds<usize>, len: usize) -> Range<usize> {
    // Wide enough that `..=usize::MAX` can be named in the message.
    let start = match range.start_bound() {
        Bound::Included(&start) => start as u128,
        Bound::Excluded(&before) => before as u128 + 1,
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last as u128 + 1,
        Bound::Excluded(&end) => end as u128,
        Bound::Unbounded => len as u128,
    };
    assert!(
        start <= end && end <= len as u128,
        "range {start}..{end} is out of bounds for a slice of length {len}"
    );
    start as usize..end as usize
}
