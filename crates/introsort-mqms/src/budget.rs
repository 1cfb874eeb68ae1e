//! The budget that takes the place of a depth limit.
//!
//! Each element may spend log n + [`SLACK`] comparisons. A part of m elements has to keep log m of
//! them for being sorted, and a reserve for the stopper. Even splits pay for themselves, since they
//! lower log m by one. Lost bets use up the slack, and the stopper takes over after O(n) wasted
//! comparisons.

use core::ops::RangeInclusive;

use qxsort_core::Sorter;
use qxsort_core::internal::kernels::max_pivot_comparisons;

/// The budget counts in 256ths of a comparison.
const FRACTION_BITS: u32 = 8;
const ONE: u32 = 1 << FRACTION_BITS;

/// What each element may spend beyond log n.
const SLACK: u32 = 55 * ONE / 8;

/// More than the error of [`log`].
const LOG_ERROR: f64 = 0.1;

/// From which length on a part keeps how much beyond log m: what the default stopper needs. Shorter
/// parts are leaves, and need nothing.
const RESERVES: [(usize, u32); 2] = [(65, 12 * ONE / 5), (2048, 17 * ONE / 5)];

/// A κ for sorting up to `len` elements on this budget, given the stopper's κ on a range of
/// lengths.
pub(super) fn max_kappa(len: usize, stopper: impl Fn(RangeInclusive<usize>) -> f64) -> f64 {
    let fraction = |units: u32| f64::from(units) / f64::from(ONE);
    let (mut longest, mut shortfall) = (len, 0.0_f64);
    for (shortest, reserve) in RESERVES.into_iter().rev().filter(|&(shortest, _)| shortest <= len) {
        shortfall = shortfall.max(stopper(shortest..=longest) - fraction(reserve));
        longest = shortest - 1;
    }
    fraction(SLACK) + LOG_ERROR + shortfall
}

/// What each element of a part may still spend.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget(u32);

impl Budget {
    /// The budget for sorting `len` elements.
    #[inline]
    pub(super) fn new(len: usize, _stopper: &impl Sorter) -> Self {
        Self(log(len) + SLACK)
    }

    /// What is left after choosing a pivot for `len` elements and a pass over them, if that is
    /// still enough to sort them.
    #[inline]
    pub(super) fn after_pass(self, len: usize) -> Option<Self> {
        let cost = u32::from(PASS_COSTS[len.ilog2() as usize]);
        (self.slack(len) >= cost).then(|| Self(self.0 - cost))
    }

    /// What is left after `len` elements have shared the cost of `calls`, which must be within
    /// [`spare`](Self::spare).
    #[inline]
    pub(super) fn after(self, calls: u64, len: usize) -> Self {
        let share = calls.saturating_mul(ONE.into()).div_ceil(len as u64);
        Self(self.0 - share.min(self.slack(len).into()) as u32)
    }

    /// The comparisons that `len` elements can waste between them.
    #[inline]
    pub(super) fn spare(self, len: usize) -> u64 {
        Self(self.slack(len)).of(len)
    }

    /// All the comparisons that `len` elements have between them.
    #[inline]
    pub(super) fn of(self, len: usize) -> u64 {
        (len as u64).saturating_mul(self.0.into()) >> FRACTION_BITS
    }

    /// The budget for a piece of `piece_len` out of `len` elements, with the same slack.
    #[inline]
    pub(super) fn of_piece(self, piece_len: usize, len: usize) -> Self {
        Self(self.0 - log(len) + log(piece_len))
    }

    /// What each of `len` elements has beyond what it must keep.
    #[inline]
    fn slack(self, len: usize) -> u32 {
        let reserve = RESERVES.into_iter().rfind(|&(shortest, _)| shortest <= len);
        self.0 - log(len) - reserve.map_or(0, |(_, reserve)| reserve)
    }
}

/// `len` log `len`, as the budget reckons it.
#[inline]
pub(super) fn n_log_n(len: usize) -> u64 {
    Budget(log(len)).of(len)
}

/// What a pass and its pivot cost each element, by the whole logarithm of the part's length.
const PASS_COSTS: [u16; usize::BITS as usize] = {
    let mut costs = [0; _];
    let mut log_len = 0;
    while log_len < usize::BITS {
        let pivot = (max_pivot_comparisons(log_len) << FRACTION_BITS).div_ceil(1 << log_len);
        costs[log_len as usize] = ONE as u16 + pivot as u16;
        log_len += 1;
    }
    costs
};

/// log `len` in 256ths, from below: exact at the powers of two, and straight between them.
#[inline]
fn log(len: usize) -> u32 {
    let len = len.max(1);
    let fraction = (len << len.leading_zeros() << 1) >> (usize::BITS - FRACTION_BITS);
    (len.ilog2() << FRACTION_BITS) + fraction as u32
}

#[cfg(test)]
mod tests {
    use core::iter::successors;

    use super::*;

    /// The passes that a part of `len` gets, when each leaves it `shrink(len)` elements.
    fn passes(len: usize, shrink: fn(usize) -> usize) -> usize {
        let next = |&(budget, len): &(Budget, usize)| {
            (len > 32).then(|| Some((budget.after_pass(len)?, shrink(len))))?
        };
        successors(Some((Budget::new(len, &crate::MqmsUndersampled::new()), len)), next).count() - 1
    }

    #[test]
    fn even_splits_pay_for_themselves_and_bad_ones_use_up_the_slack() {
        assert_eq!(passes(1 << 30, |len| len / 2), 25);
        assert_eq!([64, 65, 2047, 2048].map(|len| passes(len, |len| len)), [5, 3, 4, 3]);
    }

    #[test]
    fn passes_and_scans_are_charged_in_full() {
        let left = |budget: Budget| f64::from(budget.0) / 256.0;
        let budget = Budget::new(1024, &crate::MqmsUndersampled::new());
        assert_eq!((left(budget), budget.spare(1024)), (16.875, 4584));
        // The pivot takes 39 comparisons, which is 9.75 256ths for each element.
        assert_eq!(budget.after_pass(1024).map(left), Some(15.875 - 10.0 / 256.0));
        assert_eq!(left(budget.after(255, 1024)), 16.625);
        assert_eq!(left(budget.after(1024, 1024).of_piece(64, 1024)), 11.875);
    }

    #[test]
    fn the_logarithm_is_a_little_low() {
        for len in (1..5000).chain([usize::MAX]) {
            let error = (len as f64).log2() - f64::from(log(len)) / 256.0;
            assert!((0.0..LOG_ERROR).contains(&error), "{len}: {error}");
        }
    }
}
