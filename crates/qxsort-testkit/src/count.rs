//! Counting comparisons.

use std::cmp::Ordering;

/// A comparator behind a pointer, so that one instantiation of a sort serves every check.
pub type Compare<'a, T> = &'a mut dyn FnMut(&T, &T) -> Ordering;

/// Hands `run` a comparator for the natural order, and returns how often it was called.
///
/// ```
/// let calls = qxsort_testkit::count_comparisons(|compare| [1, 2, 3].sort_by(compare));
/// assert_eq!(calls, 2);
/// ```
pub fn count_comparisons<T: Ord>(run: impl FnOnce(Compare<T>)) -> u64 {
    let mut calls = 0;
    run(&mut |a, b| {
        calls += 1;
        a.cmp(b)
    });
    calls
}

/// The κ in `calls` = n log₂ n + κ·n, where n is `len`.
///
/// ```
/// assert_eq!(qxsort_testkit::kappa(11 * 1024, 1024), 1.0);
/// ```
pub fn kappa(calls: u64, len: usize) -> f64 {
    let n = len as f64;
    calls as f64 / n - n.log2()
}
