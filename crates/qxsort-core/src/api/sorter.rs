//! The trait that every sort implements.

use core::cmp::Ordering;
use core::ops::RangeInclusive;

use crate::Kernels;
use crate::kernels::by_key::ByKey;
use crate::quickxsort::bound;

/// An in-place sorting algorithm. It need not be stable.
///
/// Implement [`sort_by_less`](Self::sort_by_less), and the trait supplies the other calls.
///
/// ```
/// use qxsort_core::Sorter;
///
/// struct InsertionSort;
///
/// impl Sorter for InsertionSort {
///     fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
///         for next in 1..v.len() {
///             let place = v[..next].partition_point(|x| !is_less(&v[next], x));
///             v[place..=next].rotate_right(1);
///         }
///     }
/// }
///
/// let mut v = ["pear", "fig", "banana"];
/// InsertionSort.sort_by_key(&mut v, |word| word.len());
/// assert_eq!(v, ["fig", "pear", "banana"]);
/// ```
pub trait Sorter {
    /// The κ that Introsort sets aside for long parts when this is its stopper. A lower one tightens
    /// Introsort's bound. Any value is safe: the bound adds what `max_kappa` exceeds it by.
    #[doc(hidden)]
    const RESERVE: f64 = 2.22;

    /// Sorts `v`, where `is_less(a, b)` says that `a` belongs strictly before `b`.
    ///
    /// It should return without a panic even if `is_less` is no order, as the sorts of this project
    /// do. [`try_sort_by`](Self::try_sort_by) relies on that: after an error it answers `false`.
    ///
    /// ```
    /// # use qxsort_core::{QuickMergesort, Sorter};
    /// let mut v = [1, 3, 2];
    /// QuickMergesort.sort_by_less(&mut v, |a, b| a > b);
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F);

    /// Sorts `v` in ascending order.
    ///
    /// ```
    /// # use qxsort_core::{QuickMergesort, Sorter};
    /// let mut v = [3, 1, 2];
    /// QuickMergesort.sort(&mut v);
    /// assert_eq!(v, [1, 2, 3]);
    /// ```
    fn sort<T: Ord>(&self, v: &mut [T]) {
        self.sort_by_less(v, T::lt);
    }

    /// Sorts `v` in the order that `compare` defines.
    ///
    /// ```
    /// # use qxsort_core::{QuickMergesort, Sorter};
    /// let mut v = [0.5, -1.0, 0.0];
    /// QuickMergesort.sort_by(&mut v, f64::total_cmp);
    /// assert_eq!(v, [-1.0, 0.0, 0.5]);
    /// ```
    fn sort_by<T, F: FnMut(&T, &T) -> Ordering>(&self, v: &mut [T], mut compare: F) {
        self.sort_by_less(v, |a, b| compare(a, b) == Ordering::Less);
    }

    /// Sorts `v` by `key`, which is called at most twice for each comparison.
    ///
    /// ```
    /// # use qxsort_core::{QuickMergesort, Sorter};
    /// let mut v = [-3_i32, 1, 2];
    /// QuickMergesort.sort_by_key(&mut v, |x| x.abs());
    /// assert_eq!(v, [1, 2, -3]);
    /// ```
    fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(&self, v: &mut [T], key: F) {
        self.sort_with(v, &mut ByKey(key));
    }

    /// Sorts `v` with a comparator that can fail.
    ///
    /// # Errors
    ///
    /// Returns the first error of `compare`, which is not called again. Nothing unwinds, and `v`
    /// keeps all its elements, in an unspecified order.
    ///
    /// ```
    /// # use qxsort_core::{QuickMergesort, Sorter};
    /// let mut v = [2.0, f64::NAN, 1.0];
    /// let result = QuickMergesort.try_sort_by(&mut v, |a, b| a.partial_cmp(b).ok_or("NaN"));
    /// assert_eq!(result, Err("NaN"));
    /// ```
    fn try_sort_by<T, E, F: FnMut(&T, &T) -> Result<Ordering, E>>(
        &self,
        v: &mut [T],
        mut compare: F,
    ) -> Result<(), E> {
        let mut outcome = Ok(());
        // After an error, the sort runs to its end on what look like equal keys.
        self.sort_by_less(v, |a, b| {
            outcome.is_ok()
                && compare(a, b).map(Ordering::is_lt).unwrap_or_else(|error| {
                    outcome = Err(error);
                    false
                })
        });
        outcome
    }

    /// The most comparator calls that any slice of length `len` can take, ties included.
    ///
    /// For the sorts of this project it holds for any comparator, even one that is no total order.
    /// The result saturates, and must not fall as `len` grows. The default, `u64::MAX`, promises
    /// nothing.
    ///
    /// ```
    /// # use qxsort_core::{QuickMergesort, Sorter};
    /// assert_eq!(QuickMergesort.max_comparisons(4), 5);
    /// ```
    fn max_comparisons(&self, len: usize) -> u64 {
        let _ = len;
        u64::MAX
    }

    /// A κ such that m log m + κm covers `max_comparisons(m)` for every m in `lens`, which start
    /// above 64.
    #[doc(hidden)]
    fn max_kappa(&self, lens: RangeInclusive<usize>) -> f64 {
        bound::sampled_kappa(lens, |len| self.max_comparisons(len))
    }

    /// As [`sort_with`](Self::sort_with), for a part that quicksort has given up. That is seldom,
    /// and has been scanned for order, so less code matters more than the last of speed.
    #[doc(hidden)]
    fn stop<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        self.sort_with(v, kernels);
    }

    /// Sorts `v` on the given kernels. The sorts of this workspace override it, which lets vector
    /// and threaded kernels reach a stopper.
    #[doc(hidden)]
    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        self.sort_by_less(v, |a, b| kernels.is_less(a, b));
    }
}
