//! Merging two sorted runs.

use core::cmp::Ordering;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::ByKey;
use qxsort_core::internal::runs::merge_in_place;

/// Merges the sorted runs `v[..mid]` and `v[mid..]`. Equal elements keep their order.
///
/// Takes at most 17n/16 comparisons, and far fewer if one run is short. If a run is not sorted, or
/// `Ord` panics or is no total order, `v` still holds each of its elements once.
///
/// # Panics
///
/// If `mid > v.len()`, before anything moves.
///
/// ```
/// let mut v = [1, 4, 9, 2, 3];
/// qxsort_stable::merge(&mut v, 3);
/// assert_eq!(v, [1, 2, 3, 4, 9]);
/// ```
#[track_caller]
pub fn merge<T: Ord>(v: &mut [T], mid: usize) {
    merge_with(v, mid, T::lt);
}

/// As [`merge`], in the order that `compare` defines.
///
/// # Panics
///
/// If `mid > v.len()`, before anything moves.
///
/// ```
/// let mut v = [9, 1, 4, 2];
/// qxsort_stable::merge_by(&mut v, 2, |a, b| b.cmp(a));
/// assert_eq!(v, [9, 4, 2, 1]);
/// ```
#[track_caller]
pub fn merge_by<T, F: FnMut(&T, &T) -> Ordering>(v: &mut [T], mid: usize, mut compare: F) {
    merge_with(v, mid, |a: &T, b: &T| compare(a, b).is_lt());
}

/// As [`merge`], in the order of `key`.
///
/// # Panics
///
/// If `mid > v.len()`, before anything moves.
///
/// ```
/// let mut v = ["fig", "pear", "yam", "kiwi"];
/// qxsort_stable::merge_by_key(&mut v, 2, |word| word.len());
/// assert_eq!(v, ["fig", "yam", "pear", "kiwi"]);
/// ```
#[track_caller]
pub fn merge_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], mid: usize, key: F) {
    merge_with(v, mid, ByKey(key));
}

/// As [`merge`], on any kernels.
#[inline]
#[track_caller]
pub fn merge_with<T>(v: &mut [T], mid: usize, mut kernels: impl Kernels<T>) {
    let len = v.len();
    assert!(mid <= len, "mid {mid} is out of bounds for a slice of length {len}");
    if size_of::<T>() != 0 {
        merge_in_place(v, mid, &mut kernels);
    }
}
