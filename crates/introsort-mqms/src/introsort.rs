//! Introsort as a value, with its stopper.

use core::ops::RangeInclusive;

use mqms_undersampled::MqmsUndersampled;
use qxsort_core::{Kernels, Sorter};

use crate::{plan, words};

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
    /// stopper's, and it is as tolerant of a bad comparator as the stopper is. The stopper must
    /// sort: if it leaves plain numbers out of order, a merge on vectors may lose some of them.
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
}

impl<S: Sorter> Sorter for Introsort<S> {
    #[inline]
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    qxsort_keys::sort_on_best_kernels!();

    #[inline]
    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        plan::sort_using_order(v, &self.stopper, kernels, words::quicksort(&self.stopper));
    }

    /// One quicksort has failed already, and a second would need a stack of its own.
    #[inline]
    fn stop<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        self.stopper.stop(v, kernels);
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        plan::max_comparisons(len, &self.stopper)
    }

    fn max_kappa(&self, lens: RangeInclusive<usize>) -> f64 {
        plan::max_kappa(*lens.end(), &self.stopper)
    }
}
