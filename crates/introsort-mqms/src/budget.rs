//! The budget of comparisons that takes the place of quicksort's depth limit.
//!
//! ```text
//! [        log m, to be sorted        | reserve | slack ]      the budget of each of m elements
//! ```
//!
//! The *reserve* is what the stopper may need beyond log m. The *slack* pays for bad pivots and for
//! scans that find no order. An even split pays for itself, since it lowers log m by one. Once the
//! slack is used up the stopper takes over, so only O(n) comparisons are ever wasted.
//! `docs/guarantees.md` has the proof.

use qxsort_core::Sorter;
use qxsort_core::internal::kernels::max_pivot_comparisons;
use qxsort_core::internal::runs::Short;

/// The budget counts in 256ths of a comparison.
const FRACTION_BITS: u32 = 8;
const ONE: u32 = 1 << FRACTION_BITS;

// The next two numbers tune speed. The proof holds for any values, and the bound rises with them.

/// The slack that a long slice starts with: three bad pivots, and a little for scans.
const SLACK: u32 = 890;

/// The least budget beyond log n, however little the stopper needs.
const MIN_ALLOWANCE: u32 = 998;

// The proof relies on the next four.

/// More than the error of [`log`].
const LOG_ERROR: f64 = 0.1;

/// A shorter part never reaches the stopper, and needs no reserve.
const MIN_STOPPED_LEN: usize = 65;

/// From this length on a part keeps the stopper's whole reserve.
const MIN_LONG_LEN: usize = 2048;

/// A shorter part keeps this much less, as the default stopper allows.
const SHORT_DISCOUNT: u16 = 230;

/// A κ for sorting up to `len` elements on this budget.
pub(super) fn max_kappa(len: usize, stopper: &impl Sorter) -> f64 {
    let fraction = |units: u32| f64::from(units) / f64::from(ONE);
    let budget = Budget::new(1, stopper);
    let shortfall = [MIN_STOPPED_LEN..=len.min(MIN_LONG_LEN - 1), MIN_LONG_LEN..=len]
        .into_iter()
        .filter(|lens| !lens.is_empty())
        .map(|lens| stopper.max_kappa(lens.clone()) - fraction(budget.reserve(*lens.start())))
        .fold(0.0, f64::max);
    fraction(budget.left) + LOG_ERROR + shortfall
}

/// What each element of a part may still spend.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    left: u32,
    /// The reserves of short and of long parts.
    reserves: [u16; 2],
}

impl Budget {
    /// The budget for sorting `len` elements, with a reserve for `stopper`.
    #[inline]
    pub(super) fn new<S: Sorter>(len: usize, _stopper: &S) -> Self {
        let reserve = const { (S::RESERVE * ONE as f64) as u16 };
        Self {
            left: log(len) + (u32::from(reserve) + SLACK).max(MIN_ALLOWANCE),
            reserves: [reserve.saturating_sub(SHORT_DISCOUNT), reserve],
        }
    }

    /// What is left after choosing a pivot for `len` elements and a pass over them, if that is
    /// still enough to sort them.
    #[inline]
    pub(super) fn after_pass(self, len: usize) -> Option<Self> {
        let cost = u32::from(PASS_COSTS[len.ilog2() as usize]);
        (self.slack(len) >= cost).then(|| Self { left: self.left - cost, ..self })
    }

    /// What is left after `len` elements have shared the cost of `calls`, which must be within
    /// [`spare`](Self::spare).
    #[inline]
    pub(super) fn after(self, calls: u64, len: usize) -> Self {
        let share = calls.saturating_mul(ONE.into()).div_ceil(len as u64);
        Self { left: self.left - share.min(self.slack(len).into()) as u32, ..self }
    }

    /// What is left after `len` elements have shared `reads` calls of a key function, at most three
    /// each, if that is still enough to sort them. Two such calls count as one comparison.
    #[inline]
    pub(super) fn after_reads(self, reads: usize, len: usize) -> Option<Self> {
        debug_assert!(reads.div_ceil(3) <= len);
        // Whole passes are charged exactly. A shift in place of a division overcharges the rest,
        // but never by so much that fewer reads would cost more.
        let (passes, pass) = (usize::from(reads >= len) + usize::from(reads / 2 >= len), ONE / 2);
        let rest = ((reads - passes * len) as u64).saturating_mul(pass.into());
        let cost =
            passes as u64 * u64::from(pass) + rest.div_ceil(1 << len.ilog2()).min(pass.into());
        (u64::from(self.slack(len)) >= cost).then(|| Self { left: self.left - cost as u32, ..self })
    }

    /// The comparisons that `len` elements can waste between them.
    #[inline]
    pub(super) fn spare(self, len: usize) -> u64 {
        total(self.slack(len), len)
    }

    /// All the comparisons that `len` elements have between them.
    #[inline]
    pub(super) fn of(self, len: usize) -> u64 {
        total(self.left, len)
    }

    /// Whether `len` elements are few enough for [`Short::sort`], and can pay for its worst case.
    #[inline]
    pub(super) fn affords_short_sort(self, len: usize) -> bool {
        len <= Short::MAX_SORTED_LEN && self.of(len) >= Short::max_comparisons(len)
    }

    /// The budget for a piece of `piece_len` out of `len` elements, with the same slack.
    #[inline]
    pub(super) fn of_piece(self, piece_len: usize, len: usize) -> Self {
        Self { left: self.left - log(len) + log(piece_len), ..self }
    }

    /// What each of `len` elements has beyond what it must keep.
    #[inline]
    fn slack(self, len: usize) -> u32 {
        self.left - log(len) - self.reserve(len)
    }

    /// What each of `len` elements must keep for the stopper, beyond log `len`.
    #[inline]
    fn reserve(self, len: usize) -> u32 {
        match len {
            ..MIN_STOPPED_LEN => 0,
            MIN_STOPPED_LEN..MIN_LONG_LEN => self.reserves[0].into(),
            _ => self.reserves[1].into(),
        }
    }
}

/// The comparisons that `len` elements have between them, if each has `each` 256ths.
#[inline]
fn total(each: u32, len: usize) -> u64 {
    (len as u64).saturating_mul(each.into()) >> FRACTION_BITS
}

/// `len` log `len`, as the budget reckons it.
#[inline]
pub(super) fn n_log_n(len: usize) -> u64 {
    total(log(len), len)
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
        assert_eq!([64, 65, 2047, 2048].map(|len| passes(len, |len| len)), [4, 3, 4, 3]);
    }

    #[test]
    fn passes_and_scans_are_charged_in_full() {
        let left = |budget: Budget| f64::from(budget.left) / 256.0;
        let budget = Budget::new(1024, &crate::MqmsUndersampled::new());
        let start = left(budget);
        assert_eq!((start, budget.spare(1024)), (10.0 + 1458.0 / 256.0, 4480));
        // The pivot takes 39 comparisons, which is 9.75 256ths for each element.
        assert_eq!(budget.after_pass(1024).map(left), Some(start - 1.0 - 10.0 / 256.0));
        assert_eq!(left(budget.after(255, 1024)), start - 0.25);
        assert_eq!(left(budget.after(1024, 1024).of_piece(64, 1024)), start - 5.0);
    }

    #[test]
    fn reads_are_charged_in_full_and_more_never_cost_less() {
        for len in [7, 31, 32, 33, 1000] {
            let budget = Budget::new(len, &crate::MqmsUndersampled::new());
            let cost =
                |reads| (budget.left - budget.after_reads(reads, len).unwrap().left) as usize;
            assert!((0..=3 * len).map(cost).is_sorted(), "{len}");
            assert!((0..=3 * len).all(|reads| 2 * len * cost(reads) >= 256 * reads), "{len}");
        }
    }

    #[test]
    fn the_logarithm_is_a_little_low() {
        for len in (1..5000).chain([usize::MAX]) {
            let error = (len as f64).log2() - f64::from(log(len)) / 256.0;
            assert!((0.0..LOG_ERROR).contains(&error), "{len}: {error}");
        }
    }
}
