//! Whether a repair of a nearly sorted slice is still quicker than sorting it afresh. The numbers
//! here tune speed, and no bound depends on them.

/// Each element that is put in order earns this many eighths of log n comparisons, which is where
/// repairing is as slow as sorting.
const EIGHTHS_EARNED: u64 = 3;

/// Time in hand, counted in comparisons.
pub(crate) struct Patience {
    len: usize,
    kept: usize,
    credit: u64,
}

impl Patience {
    pub(crate) fn new(len: usize) -> Self {
        Self { len, kept: 0, credit: Self::max_credit(len) }
    }

    /// The credit is capped, so that the repair ends soon after the order does.
    fn max_credit(len: usize) -> u64 {
        (len / 16 + 128) as u64
    }

    pub(crate) fn lasts(&self) -> bool {
        self.credit > 0
    }

    /// Enters a block that left `kept` elements in order, and took as long as `calls` comparisons.
    pub(crate) fn record(&mut self, kept: usize, calls: usize) {
        let earned = |kept: usize| kept as u64 * u64::from(self.len.ilog2()) * EIGHTHS_EARNED / 8;
        let (credit, debt) = (self.credit + earned(kept), earned(self.kept) + calls as u64);
        self.credit = credit.saturating_sub(debt).min(Self::max_credit(self.len));
        self.kept = kept;
    }
}
