#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

mod theta;

use core::ops::RangeInclusive;

use mom_select::internal::Group;
pub use qxsort_core::Sorter;
#[cfg(feature = "rayon")]
use qxsort_core::internal::kernels::{Parallel, Pool, Rayon};
use qxsort_core::internal::quickxsort::bound::{self, Round};
use qxsort_core::{Kernels, Pivot, PivotRule};
use theta::Theta;
pub use theta::ThetaError;

/// Rounding makes the closed form of the bound loose for short slices. For the default θ, the exact
/// recurrence stays below this κ up to this length, as `mom-select`'s tests check.
const SHORT_KAPPA: f64 = 1.32;
const SHORT_END: usize = 2048;

/// Median-of-medians QuickMergesort that samples one element in θ, as a value.
///
/// ```
/// use mqms_undersampled::{MqmsUndersampled, Sorter};
///
/// let mut v = [3, 1, 2];
/// MqmsUndersampled::new().sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MqmsUndersampled {
    theta: Theta,
}

impl MqmsUndersampled {
    /// The sorter with θ = 11/5, the paper's choice. The worst case is least at θ = 2.22.
    ///
    /// ```
    /// # use mqms_undersampled::MqmsUndersampled;
    /// assert_eq!(MqmsUndersampled::with_theta(11, 5), Ok(MqmsUndersampled::new()));
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self { theta: Theta::DEFAULT }
    }

    /// The sorter with θ = `numerator` / `denominator`. A larger θ lowers the average, and beyond
    /// about 7/3 it raises the worst case.
    ///
    /// A very large θ makes the sort **quadratic**. The worst case is about n log n + 1.25θ·n
    /// comparisons, until θ nears n/5 and it is of the order of n². Up to θ = 10 the linear term
    /// stays below 9n, and at θ = 100 it is 119n. [`Sorter::max_comparisons`] has the figure.
    ///
    /// # Errors
    ///
    /// If θ is below 1, or no multiple of 1/30.
    ///
    /// ```
    /// # use mqms_undersampled::MqmsUndersampled;
    /// assert!(MqmsUndersampled::with_theta(7, 2).is_ok());
    /// let error = MqmsUndersampled::with_theta(1, 2).unwrap_err();
    /// assert_eq!(error.to_string(), "θ must be a multiple of 1/30 and at least 1, but is 1/2");
    /// ```
    pub const fn with_theta(numerator: u32, denominator: u32) -> Result<Self, ThetaError> {
        match Theta::new(numerator, denominator) {
            Ok(theta) => Ok(Self { theta }),
            Err(error) => Err(error),
        }
    }

    /// Whether [`SHORT_KAPPA`] covers this sorter at `len`.
    fn is_tabulated(&self, len: usize) -> bool {
        self.theta == Theta::DEFAULT && (1..SHORT_END).contains(&len)
    }

    /// The kinds of round that its pivots lead to.
    #[doc(hidden)]
    pub fn rounds(&self) -> [Round; 2] {
        Group::Fifteen.rounds(self.theta.margin_share())
    }
}

impl Default for MqmsUndersampled {
    fn default() -> Self {
        Self::new()
    }
}

impl PivotRule for MqmsUndersampled {
    /// The median of the pseudomedians of fifteen, from n/θ elements. It has only n/(5θ) on either
    /// side, so the merges may be imbalanced, but that costs less than the full sample would.
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], _after_miss: bool, kernels: &mut K) -> Pivot {
        Group::Fifteen.pivot(v, self.theta.margin(v.len()), kernels)
    }
}

impl Sorter for MqmsUndersampled {
    qxsort_core::sort_by_pivot_rule!();

    qxsort_keys::sort_on_best_kernels!();

    fn max_comparisons(&self, len: usize) -> u64 {
        let calls = bound::quick_mergesort(len, &self.rounds());
        if self.is_tabulated(len) {
            return calls.min((len as f64 * (bound::log2(len as f64) + SHORT_KAPPA)) as u64);
        }
        calls
    }

    fn max_kappa(&self, lens: RangeInclusive<usize>) -> f64 {
        let (shortest, longest) = lens.into_inner();
        if self.is_tabulated(longest) {
            return SHORT_KAPPA;
        }
        // From 512 on, the closed form's κ falls. The 1 undoes its rounding down.
        let kappa = |len: usize| match bound::quick_mergesort(len, &self.rounds()) {
            u64::MAX => f64::INFINITY,
            calls => (calls + 1) as f64 / len as f64 - bound::log2(len as f64),
        };
        (shortest..=longest.min(shortest.max(512))).map(kappa).fold(0.0, f64::max)
    }
}

/// The same plan, on kernels that spread every pass and merge over `pool`.
#[cfg(feature = "rayon")]
#[doc(hidden)]
pub fn par_sort_with<T: Send>(
    v: &mut [T],
    kernels: impl Kernels<T> + Clone + Send,
    pool: impl Pool,
) {
    let mut kernels = Parallel::new(kernels, pool, v.len());
    MqmsUndersampled::new().sort_with(v, &mut kernels);
}

qxsort_core::sorter_functions!(MqmsUndersampled::new());
qxsort_core::float_functions!(MqmsUndersampled::new());
#[cfg(feature = "rayon")]
qxsort_keys::parallel_functions!(par_sort_with, Rayon);
