#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

mod bound;
mod merge;
mod mergesort;
mod slices;
mod sortable;
mod steps;

use core::cmp::Ordering;

pub use qxsort_core::Sorter;
pub use sortable::Sortable;

/// The compact sort, as a value.
///
/// ```
/// use qxsort_compact::{Compact, Sorter};
///
/// let mut v = [3, 1, 2];
/// Compact.sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Compact;

impl Sorter for Compact {
    const RESERVE: f64 = 0.0;

    #[inline]
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F) {
        slices::sort(v, (), is_less);
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        bound::max_comparisons(len)
    }

    fn max_kappa(&self, _: core::ops::RangeInclusive<usize>) -> f64 {
        0.0
    }
}

qxsort_core::sorter_functions!(Compact);

/// Sorts any collection that can compare and swap by index. Equal elements may be reordered.
///
/// Whatever `is_less` answers, n elements take at most [`max_comparisons`] calls of it and
/// 2n⌈log₂ n⌉ swaps. The algorithm is compiled for each `S`, with its methods inlined. To share one
/// copy among several collections, pass each as a `dyn Sortable`.
///
/// ```
/// use qxsort_compact::{Sortable, sort_indexed};
///
/// /// The eight hexadecimal digits of a number, the lowest first.
/// struct Digits(u32);
///
/// impl Digits {
///     fn get(&self, i: usize) -> u32 {
///         self.0 >> (4 * i) & 0xF
///     }
/// }
///
/// impl Sortable for Digits {
///     fn len(&self) -> usize {
///         8
///     }
///     fn is_less(&mut self, i: usize, j: usize) -> bool {
///         self.get(i) < self.get(j)
///     }
///     fn swap(&mut self, i: usize, j: usize) {
///         let difference = self.get(i) ^ self.get(j);
///         self.0 ^= difference << (4 * i) | difference << (4 * j);
///     }
/// }
///
/// let mut digits = Digits(0x3141_5926);
/// sort_indexed(&mut digits as &mut dyn Sortable);
/// assert_eq!(digits.0, 0x9654_3211);
/// ```
pub fn sort_indexed<S: Sortable + ?Sized>(sortable: &mut S) {
    let len = sortable.len();
    mergesort::sort(sortable, len);
}

/// Sorts `keys` in ascending order, and moves each of `values` along with its key.
///
/// Equal keys may be reordered. If `Ord` panics or is no total order, each key is still there once,
/// at the same index as its value.
///
/// # Panics
///
/// If the slices differ in length, before anything moves.
///
/// ```
/// let (mut years, mut names) = ([1962, 1945, 1964], ["Quicksort", "Mergesort", "Heapsort"]);
/// qxsort_compact::co_sort(&mut years, &mut names);
/// assert_eq!(years, [1945, 1962, 1964]);
/// assert_eq!(names, ["Mergesort", "Quicksort", "Heapsort"]);
/// ```
#[inline]
#[track_caller]
pub fn co_sort<K: Ord, V>(keys: &mut [K], values: &mut [V]) {
    slices::check_lengths(keys.len(), values.len());
    slices::sort(keys, values, K::lt);
}

/// As [`co_sort`], in the order that `compare` defines on the keys.
///
/// # Panics
///
/// If the slices differ in length, before anything moves.
///
/// ```
/// let (mut scores, mut labels) = ([0.2, 0.7, 0.1], ['a', 'b', 'c']);
/// qxsort_compact::co_sort_by(&mut scores, &mut labels, |a: &f32, b| b.total_cmp(a));
/// assert_eq!(labels, ['b', 'a', 'c']);
/// ```
#[inline]
#[track_caller]
pub fn co_sort_by<K, V, F: FnMut(&K, &K) -> Ordering>(
    keys: &mut [K],
    values: &mut [V],
    mut compare: F,
) {
    slices::check_lengths(keys.len(), values.len());
    slices::sort(keys, values, move |a, b| compare(a, b).is_lt());
}
