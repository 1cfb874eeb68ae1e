//! The paper's simulation of the worst case, and its way to count comparisons.
//!
//! No input is known that gives the median of medians the worst pivot at every step. So the
//! simulation pays for each pivot as the real sort does, and then has an *oracle* swap it for the
//! worst one that the guarantee allows. The sorts' own loops run unchanged. It has five parts:
//!
//! 1. A selection from up to 30 elements also pays for a Heapsort.
//! 2. What mergesort is about to sort is shuffled, so that it finds no order.
//! 3. The median of medians gets the pivot that leaves it the most to do.
//! 4. QuickMergesort gets the true median or the most extreme pivot: see [`Forced`].
//! 5. Of many runs, the caller takes the greatest count and the typical time.
//!
//! As in the paper's analysis, every median of three counts as three comparisons.
//!
//! ```
//! use qxsort_testkit::simulation::{Leaves, WorstCase};
//! use qxsort_testkit::{Shape, kappa};
//!
//! let mut v = Shape::Permutation.keys(10_000, 1);
//! let calls = WorstCase::MQMS.count(&mut v, Leaves::Single, 1);
//! assert!(v.is_sorted() && kappa(calls, v.len()) < 4.57);
//! ```

mod groups;
mod kernels;
mod oracle;
mod paper;
mod selection;
mod shuffle;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::time::Duration;

use mom_select::internal::Group;
use qxsort_core::internal::kernels::Side;
use qxsort_core::{Kernels, Pivot, PivotRule, QuickMergesort, Sorter, quick_mergesort};
use rand::SeedableRng;
use rand::rngs::SmallRng;

pub use groups::Grouped;
use groups::Groups;
use kernels::Counting;
pub use kernels::Leaves;
use oracle::Oracle;
pub use paper::Paper;
use shuffle::Shuffle;

/// The comparisons that `sorter` takes to sort `v`, with no simulation. The paper's
/// experiments pass a [`Paper`].
pub fn count<T: Ord>(sorter: &impl Sorter, v: &mut [T], leaves: Leaves) -> u64 {
    let mut counting = Counting::new(leaves);
    sorter.sort_with(v, &mut counting);
    counting.calls
}

/// The pivot that QuickMergesort is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Forced {
    /// The true median (α = 1/2). It leaves the most to the later rounds.
    Median,
    /// The least that the sample allows (α = 1/(5θ)). It leaves mergesort the shortest buffer.
    Extreme,
}

/// A variant of QuickMergesort, in its worst case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WorstCase {
    sort: Grouped,
    forced: Forced,
}

impl WorstCase {
    /// bMQMS, on true medians.
    pub const BMQMS: Self =
        Self::of(Grouped { groups: Groups::Shipped(Group::Three), thirtieths: 18 }, Forced::Median);

    /// MQMS, on true medians.
    pub const MQMS: Self = Self::undersampled(30, Forced::Median);

    /// MQMS with θ = 11/5, on the most extreme pivots.
    pub const MQMS_11_5: Self = Self::undersampled(66, Forced::Extreme);

    /// MQMS with θ = `thirtieths` / 30.
    ///
    /// # Panics
    ///
    /// If θ is below 1.
    pub const fn undersampled(thirtieths: u32, forced: Forced) -> Self {
        assert!(thirtieths >= 30, "θ must be at least 1");
        Self::of(Grouped { groups: Groups::Shipped(Group::Fifteen), thirtieths }, forced)
    }

    /// The worst case of `sort`.
    pub const fn of(sort: Grouped, forced: Forced) -> Self {
        Self { sort, forced }
    }

    /// Sorts `v`, whose keys are distinct, and returns the comparisons that were not the oracle's.
    pub fn count<T: Ord>(self, v: &mut [T], leaves: Leaves, seed: u32) -> u64 {
        let mut counting = Counting::worst_case(leaves);
        let oracle = self.run(v, &mut counting, Shuffle::All, seed);
        counting.calls - oracle.calls()
    }

    /// Sorts `v` for the caller to time, and returns the oracle's part of that time. As in the
    /// paper, the shuffles touch only a few positions.
    pub fn time<T, K: Kernels<T>>(self, v: &mut [T], kernels: &mut K) -> Duration {
        self.run(v, kernels, Shuffle::Few, 0).time()
    }

    fn run<T, K: Kernels<T>>(
        self,
        v: &mut [T],
        kernels: &mut K,
        shuffle: Shuffle,
        seed: u32,
    ) -> Oracle {
        let rule = WorstPivots::new(self, shuffle, seed);
        quick_mergesort(v, &rule, kernels);
        rule.oracle
    }
}

struct WorstPivots {
    case: WorstCase,
    oracle: Oracle,
    shuffle: Shuffle,
    rng: RefCell<SmallRng>,
}

impl WorstPivots {
    fn new(case: WorstCase, shuffle: Shuffle, seed: u32) -> Self {
        let rng = RefCell::new(SmallRng::seed_from_u64(seed.into()));
        Self { case, oracle: Oracle::default(), shuffle, rng }
    }
}

impl PivotRule for WorstPivots {
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], _after_miss: bool, kernels: &mut K) -> Pivot {
        let WorstCase { sort, forced } = self.case;
        let margin = sort.margin(v.len());
        let (index, proven) = sort.groups.gather(v, margin, kernels);
        let count = 2 * index + 1;
        selection::select(&mut v[..count], index, &self.oracle, kernels);

        let rank = match forced {
            Forced::Median => v.len() / 2,
            Forced::Extreme => proven,
        };
        self.oracle.plant(v, rank, count, index, kernels);
        Pivot::guaranteed(count, index, margin.min(proven))
    }

    fn sort_side<T, K: Kernels<T>>(
        &self,
        v: &mut [T],
        buffer_len: usize,
        side: Side,
        kernels: &mut K,
    ) {
        self.shuffle.apply(side.skip(v, buffer_len), &mut self.rng.borrow_mut());
        QuickMergesort.sort_side(v, buffer_len, side, kernels);
    }
}
