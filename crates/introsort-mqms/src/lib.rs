#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod budget;
mod heapsort;
#[cfg(feature = "rayon")]
mod parallel;
mod partial;
mod pivot;
mod quicksort;
mod runs;

pub use heapsort::Heapsort;
use mom_select::internal::vector;
pub use mqms_undersampled::{MqmsUndersampled, ThetaError};
#[cfg(feature = "rayon")]
#[doc(hidden)]
pub use parallel::par_sort_with;
pub use partial::{max_comparisons_partial, partial_sort, partial_sort_by, partial_sort_by_key};
use quicksort::Part;
use qxsort_core::Kernels;
pub use qxsort_core::Sorter;

/// Quicksort on a budget of comparisons. A part that overspends goes to the stopper `S`, which can
/// be any [`Sorter`].
///
/// ```
/// use introsort_mqms::{Heapsort, Introsort, Sorter};
///
/// let mut v = [1, 3, 2];
/// Introsort::with_stopper(Heapsort).sort_by(&mut v, |a, b| b.cmp(a));
/// assert_eq!(v, [3, 2, 1]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Introsort<S = MqmsUndersampled> {
    stopper: S,
}

impl Introsort {
    /// The sorter behind this crate's functions, with undersampled QuickMergesort as its stopper.
    ///
    /// ```
    /// use introsort_mqms::{Introsort, MqmsUndersampled};
    ///
    /// assert_eq!(Introsort::new(), Introsort::with_stopper(MqmsUndersampled::new()));
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self::with_stopper(MqmsUndersampled::new())
    }
}

impl Default for Introsort {
    fn default() -> Self {
        Self::new()
    }
}

impl<S: Sorter> Introsort<S> {
    /// Introsort with `stopper`. Its [`max_comparisons`](Sorter::max_comparisons) follows from the
    /// stopper's, and it is as tolerant of a bad comparator as the stopper is.
    ///
    /// ```
    /// use introsort_mqms::{Heapsort, Introsort, Sorter};
    ///
    /// let classic = Introsort::with_stopper(Heapsort);
    /// assert!(classic.max_comparisons(1 << 20) > Introsort::new().max_comparisons(1 << 20));
    /// ```
    #[must_use]
    pub const fn with_stopper(stopper: S) -> Self {
        Self { stopper }
    }

    fn quicksort<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        Part::whole(v).sort(&self.stopper, kernels);
    }
}

impl<S: Sorter> Sorter for Introsort<S> {
    #[inline]
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    #[inline]
    fn sort<T: Ord>(&self, v: &mut [T]) {
        match vector::integers(v.len()) {
            Some(mut vectors) => self.sort_with(v, &mut vectors),
            None => self.sort_by_less(v, T::lt),
        }
    }

    #[inline]
    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        runs::sort(v, kernels, |v, kernels| self.quicksort(v, kernels));
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        runs::max_comparisons(len, |len| budget::max_comparisons(len, &self.stopper))
    }
}

qxsort_core::sorter_functions!(Introsort::new());
qxsort_core::float_functions!(Introsort::new(), vector::floats);
#[cfg(feature = "rayon")]
qxsort_core::parallel_functions!(par_sort_with, vector::integers);
