//! Sorting only a range of ranks.

use core::cmp::Ordering;
use core::ops::{Bound, Range, RangeBounds};

use mom_select::internal::isolate;
use mom_select::vector;
use qxsort_core::{Kernels, Sorter};

use crate::Introsort;
use crate::runs::sort_by_runs;

/// A range below this fraction of the slice is quicker to select than the slice's runs are to merge.
const NARROW_DIVISOR: usize = 32;

/// Makes `v[range]` what it would be if `v` were sorted. Nothing before the range is greater than
/// anything in it, and nothing after it is less. An empty range leaves `v` as it is.
///
/// Takes O(n + m log m) comparisons for a range of m, on any input. If `Ord` panics or is no total
/// order, `v` still holds each of its elements once.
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
    let range = checked(&range, v.len());
    match vector::integers() {
        Some(mut vectors) => sort_range(v, range, &mut vectors),
        None => sort_range(v, range, &mut T::lt),
    }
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
    sort_range(v, checked(&range, v.len()), &mut |a: &T, b: &T| compare(a, b).is_lt());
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
    mut key: F,
) {
    sort_range(v, checked(&range, v.len()), &mut |a: &T, b: &T| key(a) < key(b));
}

fn sort_range<T, K: Kernels<T>>(v: &mut [T], range: Range<usize>, kernels: &mut K) {
    if range.is_empty() || v.len() < 2 || size_of::<T>() == 0 {
        return;
    }
    let sorter = Introsort::new();
    let max_pieces = if range.len() > v.len() / NARROW_DIVISOR { usize::MAX } else { 1 };
    if !sort_by_runs(v, max_pieces, kernels, &|v, kernels| sorter.quicksort(v, kernels)) {
        sorter.sort_with(isolate(v, range, kernels), kernels);
    }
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
