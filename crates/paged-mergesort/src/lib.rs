#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

mod bound;
mod layout;
mod leaves;
mod pages;
mod runs;
mod search_tree;
#[cfg(test)]
mod tests;

use qxsort_core::Kernels;
pub use qxsort_core::Sorter;
use qxsort_core::internal::runs::{merge_by_strides, prefix};

use crate::layout::{Layout, MAX_LEAF_LEN};

qxsort_core::sorter_functions!(PagedMergesort);

/// In-place mergesort over pages, with MergeInsertion at its leaves.
///
/// It takes at most n log₂ n − 1.25 n + 64 comparisons, and O(n log n) moves.
///
/// ```
/// use paged_mergesort::{PagedMergesort, Sorter};
///
/// let mut v = ["Pear", "fig", "Banana"];
/// PagedMergesort.sort_by_key(&mut v, |word| word.to_lowercase());
/// assert_eq!(v, ["Banana", "fig", "Pear"]);
/// assert_eq!(PagedMergesort.max_comparisons(5), 7);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PagedMergesort;

impl Sorter for PagedMergesort {
    const RESERVE: f64 = 0.0;

    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        bound::max_comparisons(len)
    }

    fn max_kappa(&self, _: core::ops::RangeInclusive<usize>) -> f64 {
        0.0
    }

    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        prefix::sort(v, kernels, sort_in_pages);
    }
}

fn sort_in_pages<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
    if v.len() < 2 {
        return;
    }
    if v.len() <= MAX_LEAF_LEN {
        return leaves::sort_each(v, v.len(), kernels);
    }
    let layout = Layout::of(v.len());
    runs::form(&mut v[layout.remainder..], layout, kernels);
    pages::merge_runs(&mut v[layout.remainder..], layout, kernels);
    // The merges have shuffled the spare elements, and compared none of them.
    sort_in_pages(&mut v[..layout.spare_len()], kernels);
    merge_by_strides(v, layout.spare_len(), kernels);
}
