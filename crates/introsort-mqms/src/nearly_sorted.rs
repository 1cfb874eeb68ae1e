//! Repair: the fast path that sorts a nearly sorted slice by fixing its disorder locally.
//!
//! The slice is taken a block at a time. Each block is sorted and joined to the sorted prefix,
//! called *kept*, by merging the elements where the two overlap. Elements that would have to move
//! further than a block are *strays*. They are set aside to be sorted later, an idea of Levcopoulos
//! and Petersson. Blocks grow until they are longer than the distance by which elements are out of
//! place, and shrink again where the disorder ends.
//!
//! ```text
//! [        kept       |high|  strays  |low|  block  |    unseen    ]
//! [        kept       |  block  |      strays       |    unseen    ]
//!                 └─ merged ─┘
//! ```

use core::mem::take;
use core::ops::Range;

use super::budget::Budget;
use super::ledger::Ledger;
use super::patience::Patience;
use super::pieces::Pieces;
use qxsort_core::internal::runs::Sequence;
use qxsort_core::internal::runs::Short;

/// A shorter slice cannot afford to lose even a block or two.
pub(super) const MIN_LEN: usize = 256;

const MIN_WIDTH: usize = Short::MAX_SORTED_LEN;

/// The steps that a search takes one by one.
const FEW: usize = 4;

/// There are at least this many blocks, so that losing a few of the widest costs little.
const MIN_BLOCKS: usize = 128;

/// Grows a sorted prefix of `places` for as long as that pays. Returns its end, or else what is
/// left of the budget if it is too short to be worth a merge.
pub(super) fn sorted_prefix(
    v: &mut dyn Pieces,
    places: Range<usize>,
    budget: Budget,
) -> Result<usize, Budget> {
    let (mut ledger, mut patience) =
        (Ledger::new(places.len(), budget), Patience::new(places.len()));
    let mut repair = Repair {
        is_stable: v.is_stable(),
        v,
        kept: places.start..places.start,
        calls: 0,
        discount: 0,
    };
    let (mut seen, mut width) = (places.start, MIN_WIDTH);
    while seen < places.end && patience.lasts() && ledger.affords(width, repair.reach(width)) {
        let block = seen..places.end.min(seen + width);
        let all_kept = repair.kept.end + block.len();
        seen = block.end;
        repair.sort(block.clone());
        let merged = repair.join(block, width);
        let (kept, calls) = (repair.kept.len(), take(&mut repair.calls));
        ledger.record(kept, calls);
        patience.record(kept, calls - take(&mut repair.discount));

        if merged + (all_kept - repair.kept.end) > width {
            width <<= usize::from(2 * width <= places.len() / MIN_BLOCKS);
        } else if merged < width / 8 && width > MIN_WIDTH {
            width /= 2;
        }
    }
    ledger.close().map(|()| repair.kept.end)
}

struct Repair<'a> {
    v: &'a mut dyn Pieces,
    is_stable: bool,
    kept: Range<usize>,
    /// At least the comparisons since they were last recorded.
    calls: usize,
    /// How many of those to disregard for the time: a small sort is quicker than it is long.
    discount: usize,
}

impl Repair<'_> {
    /// How many kept elements a block of `width` may be merged with. A stray would lose its place
    /// among its equals, so a stable sort has none, and merges however far.
    fn reach(&self, width: usize) -> usize {
        if self.is_stable { self.kept.len() } else { self.kept.len().min(width) }
    }

    /// Mergesort.
    fn sort(&mut self, block: Range<usize>) {
        if block.len() <= MIN_WIDTH {
            let calls = self.v.sort_short(block);
            self.discount += calls.saturating_sub(MIN_WIDTH * 7 / 2);
            return self.calls += calls;
        }
        let mid = block.start + block.len() / 2;
        self.sort(block.start..mid);
        self.sort(mid..block.end);
        if block.len() <= 2 * MIN_WIDTH {
            // So short a merge takes less time than looking for its overlap.
            self.calls += block.len();
            return self.v.merge(block, mid);
        }
        self.merge_overlap(block, mid);
    }

    /// Joins a sorted block to what is kept. Returns how many elements were merged.
    fn join(&mut self, mut block: Range<usize>, width: usize) -> usize {
        self.calls += 1;
        if self.kept.is_empty() || !self.v.is_less(block.start, self.kept.end - 1) {
            self.append(block);
            return 0;
        }
        if !self.is_stable {
            // The block's end is no measure for what is too high: its own strays are there.
            let (ceiling, last) = (block.start + block.len() / 2, self.kept.end - 1);
            self.kept.end -= self.gallop(self.reach(width), |i| (ceiling, last - i));
        }
        let (seam, settled) = (self.kept.end, self.kept.end - self.reach(width));
        if settled > self.kept.start {
            block.start += self.gallop(block.len(), |i| (block.start + i, settled - 1));
        }
        self.append(block);
        self.merge_overlap(settled..self.kept.end, seam)
    }

    /// Moves a block across the strays, which lose their order.
    fn append(&mut self, block: Range<usize>) {
        match block.start - self.kept.end {
            0 => {}
            strays if strays >= block.len() => self.v.swap(self.kept.end, block.start, block.len()),
            _ => self.v.rotate(self.kept.end..block.end, block.start),
        }
        self.kept.end += block.len();
    }

    /// Merges the runs that meet at `mid`, but only the elements that overlap. Counts those.
    fn merge_overlap(&mut self, places: Range<usize>, mid: usize) -> usize {
        self.calls += 1;
        if mid == places.start || mid == places.end || !self.v.is_less(mid, mid - 1) {
            return 0;
        }
        let before = 1 + self.gallop(mid - places.start - 1, |i| (mid, mid - 2 - i));
        let after = 1 + self.gallop(places.end - mid - 1, |i| (mid + 1 + i, mid - 1));
        self.v.merge(mid - before..mid + after, mid);
        self.calls += <dyn Sequence>::max_merge_comparisons(before + after);
        before + after
    }

    /// For how many numbers below `len` the first place of `pair` holds the lesser element, if
    /// those numbers come first. Takes at most 2 log(result + 1) + [`FEW`] comparisons.
    #[inline(always)]
    fn gallop(&mut self, len: usize, pair: impl Fn(usize) -> (usize, usize)) -> usize {
        let mut passes = |i: usize| {
            let (a, b) = pair(i);
            self.calls += 1;
            self.v.is_less(a, b)
        };
        if len == 0 || !passes(0) {
            return 0;
        }
        // Most other results are small. Counting them takes no branch.
        let few = len.min(FEW);
        let mut passed = 1 + (1..few).map(|i| usize::from(passes(i))).sum::<usize>();
        let mut end = if passed < few { passed } else { len };
        while passed < end {
            let probe = (2 * passed).min(passed + (end - passed) / 2);
            if passes(probe) {
                passed = probe + 1;
            } else {
                end = probe;
            }
        }
        passed
    }
}
