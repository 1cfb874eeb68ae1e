//! The worst case. `docs/compact.md` has the proof.

use qxsort_core::internal::quickxsort::bound::mergesort;

/// Adds up the most comparisons that each round can take, whatever the comparator answers.
pub(crate) fn max_comparisons(len: usize) -> u64 {
    if len < 2 {
        return 0;
    }
    let mut calls = u128::from(mergesort(len / 2));
    let mut unsorted = len - len / 2;
    let mut log_stride = 0;
    while unsorted > 1 {
        let half = unsorted / 2;
        log_stride += 1;
        let searches = half as u128 * (1 + log_stride);
        let skips = (len - unsorted) as u128 >> log_stride;
        calls += u128::from(mergesort(half)) + searches + skips;
        unsorted -= half;
    }
    let last_search = 1 + log_stride;
    u64::try_from(calls + last_search).unwrap_or(u64::MAX)
}
