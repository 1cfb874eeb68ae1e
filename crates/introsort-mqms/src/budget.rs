//! The budget that takes the place of a depth limit.
//!
//! Each element may spend log n + [`SLACK`] comparisons, and a part of m elements has to keep log m
//! of them for being sorted. Even splits pay for themselves, since they lower log m by one. Bad
//! ones use up the slack, and the stopper takes over after O(n) wasted comparisons.

use qxsort_core::Sorter;
use qxsort_core::internal::kernels::{MAX_SMALL_LEN, max_small_comparisons};
use qxsort_core::internal::quickxsort::bound;

use crate::pivot;

/// Comparisons that each element may waste. With 6, random input seldom reaches the stopper.
const SLACK: u32 = 6;

/// A long part has a large sample, so its bad pivots are not luck. It goes to the stopper while it
/// still has this much of the slack.
const RESERVE: u32 = 3;
const LONG: usize = 1 << 14;

/// The budget counts in 256ths of a comparison.
const FRACTION_BITS: u32 = 8;

/// More than the error of [`log`].
const LOG_ERROR: f64 = 0.1;

/// What each element of a part may still spend.
#[derive(Clone, Copy)]
pub(crate) struct Budget(u32);

impl Budget {
    #[inline]
    pub(crate) fn new(len: usize) -> Self {
        Self(log(len.max(1)) + (SLACK << FRACTION_BITS))
    }

    /// What is left after a scan of `scanned` out of `len` elements. `len` must be 256 or more, and
    /// able to afford a pass.
    #[inline]
    pub(crate) fn after_scan(self, scanned: usize, len: usize) -> Self {
        Self(self.0 - scanned.div_ceil(len >> FRACTION_BITS).min(1 << FRACTION_BITS) as u32)
    }

    /// What is left after choosing a pivot for `len` elements and a pass over them, if that is
    /// still enough to sort them.
    #[inline]
    pub(crate) fn after_pass(self, len: usize) -> Option<Self> {
        let cost = u32::from(PASS_COSTS[len.ilog2() as usize]);
        let reserve = if len >= LONG { RESERVE << FRACTION_BITS } else { 0 };
        (self.0 >= cost + log(len) + reserve).then(|| Self(self.0 - cost))
    }
}

/// What a pass and its pivot cost each element, by the whole logarithm of the part's length.
const PASS_COSTS: [u16; usize::BITS as usize] = {
    let mut costs = [0; _];
    let mut log_len = 0;
    while log_len < usize::BITS {
        let pivot = (pivot::max_comparisons(log_len) << FRACTION_BITS).div_ceil(1 << log_len);
        costs[log_len as usize] = (1 << FRACTION_BITS) + pivot as u16;
        log_len += 1;
    }
    costs
};

/// log `len` in 256ths, from below: exact at the powers of two, and straight between them.
#[inline]
fn log(len: usize) -> u32 {
    let fraction = (len << len.leading_zeros() << 1) >> (usize::BITS - FRACTION_BITS);
    (len.ilog2() << FRACTION_BITS) + fraction as u32
}

/// The most comparisons that quicksort takes on this budget, with `stopper`.
pub(crate) fn max_comparisons(len: usize, stopper: &impl Sorter) -> u64 {
    if len <= MAX_SMALL_LEN {
        return max_small_comparisons(len);
    }
    // An element ends in some part of m elements, having spent log n + SLACK − log m at most. So
    // what counts is the most that finishing a part costs each element beyond log m.
    let excess = |calls: u64, m: usize| calls as f64 / m as f64 - bound::log2(m as f64);
    let mut worst =
        (1..=MAX_SMALL_LEN).map(|m| excess(max_small_comparisons(m), m)).fold(0.0, f64::max);
    let mut covered = MAX_SMALL_LEN;
    while covered < len {
        // A stopper's bound does not fall, so the end of a short stretch of lengths covers it all.
        let first = covered + 1;
        covered = first.saturating_add(first / 128).min(len);
        match stopper.max_comparisons(covered) {
            u64::MAX => return u64::MAX,
            calls => worst = worst.max(excess(calls, first)),
        }
    }
    let each = bound::log2(len as f64) + f64::from(SLACK) + LOG_ERROR + worst;
    (each * len as f64) as u64
}

#[cfg(test)]
mod tests {
    use core::iter::successors;

    use super::*;
    use crate::{Heapsort, MqmsUndersampled};

    /// The passes that a part of `len` gets, when each leaves it `shrink(len)` elements.
    fn passes(len: usize, shrink: fn(usize) -> usize) -> usize {
        let next = |&(budget, len): &(Budget, usize)| {
            (len > MAX_SMALL_LEN).then(|| Some((budget.after_pass(len)?, shrink(len))))?
        };
        successors(Some((Budget::new(len), len)), next).count() - 1
    }

    #[test]
    fn even_splits_pay_for_themselves_and_bad_ones_use_up_the_slack() {
        assert_eq!(passes(1 << 30, |len| len / 2), 25);
        assert_eq!([LONG - 1, LONG].map(|len| passes(len, |len| len)), [5, 2]);
    }

    #[test]
    fn passes_and_scans_are_charged_in_full() {
        let left = |budget: Budget| f64::from(budget.0) / 256.0;
        let budget = Budget::new(1024);
        assert_eq!(left(budget), 16.0);
        // The pivot takes 39 comparisons, which is 9.75 256ths for each element.
        assert_eq!(budget.after_pass(1024).map(left), Some(15.0 - 10.0 / 256.0));
        assert_eq!(left(budget.after_scan(255, 1024)), 15.75);
        assert_eq!(left(budget.after_scan(1200, 1201)), 15.0);
    }

    #[test]
    fn the_logarithm_is_a_little_low() {
        for len in (1..5000).chain([usize::MAX]) {
            let error = (len as f64).log2() - f64::from(log(len)) / 256.0;
            assert!((0.0..LOG_ERROR).contains(&error), "{len}: {error}");
        }
    }

    #[test]
    fn the_bound_follows_the_stopper() {
        let kappa = |calls: u64| ((calls * 100) >> 20) - 2000;
        assert_eq!(kappa(max_comparisons(1 << 20, &MqmsUndersampled::new())), 1076);
        assert!(kappa(max_comparisons(1 << 20, &Heapsort)) > 2000);
        assert_eq!(max_comparisons(4, &Heapsort), 5);
    }
}
