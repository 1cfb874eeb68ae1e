//! The comparisons that a repair of a nearly sorted slice has taken, as the proof counts them.

use qxsort_core::internal::runs::Sequence;
use qxsort_core::internal::runs::Short;

use crate::budget::Budget;
use crate::pieces::MAX_SHORT_COST;

/// A repair can end in two ways. If it succeeds, the elements that it has put in order never reach
/// quicksort, and their share of the budget pays for it. If it fails, all elements pay from what
/// they can spare. The ledger makes sure that one of the two is always possible.
pub(crate) struct Ledger {
    len: usize,
    budget: Budget,
    kept: usize,
    spent: u64,
}

impl Ledger {
    pub(crate) fn new(len: usize, budget: Budget) -> Self {
        Self { len, budget, kept: 0, spent: 0 }
    }

    /// Whether the repair can still end after the worst case of a block of `width`, whose join may
    /// `reach` so far back.
    pub(crate) fn affords(&self, width: usize, reach: usize) -> bool {
        // A merge and its searches take under 2 an element, and the join has two more searches.
        let levels = (width / Short::MAX_SORTED_LEN).ilog2() as usize;
        let block = width * (MAX_SHORT_COST + 2 * levels);
        let spent = self.spent + block as u64 + 2 * (reach + width) as u64 + width as u64;
        spent <= self.budget.spare(self.len)
            || self.succeeds(self.kept.saturating_sub(width), spent)
    }

    /// Whether the budget of `kept` elements covers `spent`, and their merge with the rest.
    fn succeeds(&self, kept: usize, spent: u64) -> bool {
        self.budget.of(kept) >= spent + <dyn Sequence>::max_merge_comparisons(self.len) as u64
    }

    /// Enters a block that left `kept` elements in order and took `calls`.
    pub(crate) fn record(&mut self, kept: usize, calls: usize) {
        (self.kept, self.spent) = (kept, self.spent + calls as u64);
    }

    /// Whether the repair has succeeded, or else what is left of the budget.
    pub(crate) fn close(self) -> Result<(), Budget> {
        if self.succeeds(self.kept, self.spent) {
            Ok(())
        } else {
            Err(self.budget.after(self.spent, self.len))
        }
    }
}
