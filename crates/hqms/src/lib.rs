#![doc = include_str!("../README.md")]
#![doc = qxsort_core::contract!()]
#![no_std]
#![forbid(unsafe_code)]

mod delta;

use delta::Delta;
pub use delta::DeltaError;
use mqms_undersampled::MqmsUndersampled;
pub use qxsort_core::Sorter;
use qxsort_core::internal::quickxsort::bound::{self, Round};
use qxsort_core::{Kernels, Pivot, PivotRule, QuickMergesort};

/// The rule for the round after a bad pivot.
const FALLBACK: MqmsUndersampled = MqmsUndersampled::new();

/// Hybrid QuickMergesort (HQMS), as a value.
///
/// ```
/// use hqms::{Hqms, Sorter};
///
/// let mut v = [3, 1, 2];
/// Hqms::new().sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hqms {
    delta: Delta,
}

impl Hqms {
    /// The sorter with δ = 1/16.
    ///
    /// ```
    /// # use hqms::Hqms;
    /// assert_eq!(Hqms::with_delta(1, 16), Ok(Hqms::new()));
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self { delta: Delta::SIXTEENTH }
    }

    /// The sorter that counts a pivot as bad when fewer than δn elements lie on one side of it,
    /// with δ = `numerator` / `denominator`. A very small δ raises the worst case, and a large one
    /// the average.
    ///
    /// A tiny δ makes the sort **quadratic**. The worst case is about n log n + n/(4δ) comparisons,
    /// until δ nears 1/n and it is of the order of n². Down to δ = 1/32 the linear term stays below
    /// 5n, and at δ = 1/1000 it is 244n. [`Sorter::max_comparisons`] has the figure.
    ///
    /// # Errors
    ///
    /// Unless 0 < δ ≤ 1/2.
    ///
    /// ```
    /// # use hqms::Hqms;
    /// assert!(Hqms::with_delta(1, 8).is_ok());
    /// let error = Hqms::with_delta(2, 3).unwrap_err();
    /// assert_eq!(error.to_string(), "δ must be above 0 and at most 1/2, but is 2/3");
    /// ```
    pub const fn with_delta(numerator: u32, denominator: u32) -> Result<Self, DeltaError> {
        match Delta::new(numerator, denominator) {
            Ok(delta) => Ok(Self { delta }),
            Err(error) => Err(error),
        }
    }
}

impl Default for Hqms {
    fn default() -> Self {
        Self::new()
    }
}

impl PivotRule for Hqms {
    /// The median of three, or a guaranteed pivot for one round after that was bad.
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], after_miss: bool, kernels: &mut K) -> Pivot {
        if after_miss {
            FALLBACK.choose(v, after_miss, kernels)
        } else {
            QuickMergesort.choose(v, after_miss, kernels);
            Pivot::hoped(3, 1, self.delta.margin(v.len()))
        }
    }
}

impl Sorter for Hqms {
    qxsort_core::sort_by_pivot_rule!();

    fn max_comparisons(&self, len: usize) -> u64 {
        let hit = Round { cost: 1.0, surcharge: 0.0, buffer: [self.delta.margin_share(), 0.5] };
        // At worst, a miss is one pass for nothing before a guaranteed round.
        let [miss, miss_with_ties] =
            FALLBACK.rounds().map(|round| Round { cost: round.cost + 1.0, ..round });
        bound::quick_mergesort(len, &[hit, miss, miss_with_ties])
    }
}

qxsort_core::sorter_functions!(Hqms::new());
