//! When mending has to stop: for the bound's sake, or for the time's.

use super::budget::Budget;
use super::pieces::MAX_SHORT_COST;
use qxsort_core::internal::kernels::MAX_SMALL_LEN as MAX_SHORT_LEN;
use qxsort_core::internal::runs::max_merge_comparisons;

/// The accounts of the bet, in comparisons.
pub(super) struct Ledger {
    len: usize,
    budget: Budget,
    kept: usize,
    spent: u64,
    /// Each kept element earns 3/8 of log n, which is where mending is as slow as sorting.
    /// The credit is capped, so that the bet ends soon after the order does.
    credit: u64,
}

impl Ledger {
    pub(super) fn new(len: usize, budget: Budget) -> Self {
        Self { len, budget, kept: 0, spent: 0, credit: Self::max_credit(len) }
    }

    fn max_credit(len: usize) -> u64 {
        (len / 16 + 4 * MAX_SHORT_LEN) as u64
    }

    /// Whether to go on with a block of `width`, whose join may `reach` so far back: there is
    /// credit, and even at worst the bet can afterwards be either won or written off.
    pub(super) fn affords(&self, width: usize, reach: usize) -> bool {
        // A merge and its searches take under 2 an element, and the join has two more searches.
        let levels = (width / MAX_SHORT_LEN).ilog2() as usize;
        let block = width * (MAX_SHORT_COST + 2 * levels);
        let spent = self.spent + block as u64 + 2 * (reach + width) as u64 + width as u64;
        self.credit > 0
            && (spent <= self.budget.spare(self.len)
                || self.wins(self.kept.saturating_sub(width), spent))
    }

    /// Whether the budget of `kept` elements covers `spent`, and their merge with the rest.
    fn wins(&self, kept: usize, spent: u64) -> bool {
        self.budget.of(kept) >= spent + max_merge_comparisons(self.len) as u64
    }

    /// Enters a block that left `kept` elements and took `calls`, of which `discount` took no time.
    pub(super) fn record(&mut self, kept: usize, calls: usize, discount: usize) {
        let earned = |kept: usize| kept as u64 * u64::from(self.len.ilog2()) * 3 / 8;
        let (credit, debt) =
            (self.credit + earned(kept), earned(self.kept) + (calls - discount) as u64);
        self.credit = credit.saturating_sub(debt).min(Self::max_credit(self.len));
        (self.kept, self.spent) = (kept, self.spent + calls as u64);
    }

    /// Whether the bet is won, or else what is left of the budget.
    pub(super) fn close(self) -> Result<(), Budget> {
        if self.wins(self.kept, self.spent) {
            Ok(())
        } else {
            Err(self.budget.after(self.spent, self.len))
        }
    }
}
