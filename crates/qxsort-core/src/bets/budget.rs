//! The budget that takes the place of a depth limit.
//!
//! Each element may spend log n + [`SLACK`] comparisons, and a part of m elements has to keep log m
//! of them for being sorted. Even splits pay for themselves, since they lower log m by one. Lost
//! bets use up the slack, and the stopper takes over after O(n) wasted comparisons.

use super::pivot;

/// The budget counts in 256ths of a comparison.
const FRACTION_BITS: u32 = 8;
const ONE: u32 = 1 << FRACTION_BITS;

/// What each element may waste. With three and a half, random input seldom reaches the stopper.
const SLACK: u32 = 7 * ONE / 2;

/// The most that an element spends beyond log n, before its part of m is left log m. The tenth is
/// more than the error of [`log`].
pub(super) const MAX_WASTE: f64 = SLACK as f64 / ONE as f64 + 0.1;

/// What each element of a part may still spend.
#[derive(Clone, Copy, Debug)]
pub struct Budget(u32);

impl Budget {
    /// The budget for sorting `len` elements.
    #[inline]
    pub fn new(len: usize) -> Self {
        Self(log(len) + SLACK)
    }

    /// What is left after choosing a pivot for `len` elements and a pass over them, if that is
    /// still enough to sort them.
    #[inline]
    pub fn after_pass(self, len: usize) -> Option<Self> {
        let cost = u32::from(PASS_COSTS[len.ilog2() as usize]);
        (self.0 >= cost + log(len)).then(|| Self(self.0 - cost))
    }

    /// What is left after `len` elements have shared the cost of `calls`, which must be within
    /// [`spare`](Self::spare).
    #[inline]
    pub fn after(self, calls: u64, len: usize) -> Self {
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
        Self(log(piece_len) + self.slack(len))
    }

    #[inline]
    fn slack(self, len: usize) -> u32 {
        self.0 - log(len)
    }
}

/// `len` log `len`, as the budget reckons it.
#[inline]
pub fn n_log_n(len: usize) -> u64 {
    Budget(log(len)).of(len)
}

/// What a pass and its pivot cost each element, by the whole logarithm of the part's length.
const PASS_COSTS: [u16; usize::BITS as usize] = {
    let mut costs = [0; _];
    let mut log_len = 0;
    while log_len < usize::BITS {
        let pivot = (pivot::max_comparisons(log_len) << FRACTION_BITS).div_ceil(1 << log_len);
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
        successors(Some((Budget::new(len), len)), next).count() - 1
    }

    #[test]
    fn even_splits_pay_for_themselves_and_bad_ones_use_up_the_slack() {
        assert_eq!(passes(1 << 30, |len| len / 2), 25);
        assert_eq!(passes(1 << 20, |len| len), 3);
    }

    #[test]
    fn passes_and_scans_are_charged_in_full() {
        let left = |budget: Budget| f64::from(budget.0) / 256.0;
        let budget = Budget::new(1024);
        assert_eq!((left(budget), budget.spare(1024)), (13.5, 3584));
        // The pivot takes 39 comparisons, which is 9.75 256ths for each element.
        assert_eq!(budget.after_pass(1024).map(left), Some(12.5 - 10.0 / 256.0));
        assert_eq!(left(budget.after(255, 1024)), 13.25);
        assert_eq!(left(budget.after(1024, 1024).of_piece(64, 1024)), 8.5);
    }

    #[test]
    fn the_logarithm_is_a_little_low() {
        for len in (1..5000).chain([usize::MAX]) {
            let error = (len as f64).log2() - f64::from(log(len)) / 256.0;
            assert!((0.0..MAX_WASTE - 3.5).contains(&error), "{len}: {error}");
        }
    }
}
