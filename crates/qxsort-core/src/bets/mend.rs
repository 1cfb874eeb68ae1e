//! Mending a slice that is nearly sorted.
//!
//! Blocks are sorted one by one, and joined to a sorted prefix. Where the two overlap at their seam,
//! they are merged. Elements that would have to move further than a block are *strays*, and are set
//! aside for later, an idea of Levcopoulos and Petersson. The blocks widen until they are wider
//! than the disorder, and narrow again where it ends.
//!
//! ```text
//! [        kept       |high|  strays  |low|  block  |    unseen    ]
//! [        kept       |  block  |      strays       |    unseen    ]
//!                 └─ merged ─┘
//! ```

use super::budget::Budget;
use super::merge::{self, merge_in_place};
use super::short;
use crate::Kernels;
use crate::kernels::rotate::rotate;
use crate::kernels::small_sort;

/// A shorter slice cannot afford to lose even a block or two.
pub(super) const MIN_LEN: usize = 256;

const MIN_WIDTH: usize = small_sort::MAX_LEN;

/// There are at least this many blocks, so that losing a few of the widest costs little.
const MIN_BLOCKS: usize = 128;

/// The longest sample that [`trend`] takes.
const MAX_SAMPLE: usize = 64;

/// The comparisons that [`trend`] takes at most.
pub(super) fn trend_cost(len: usize) -> usize {
    2 * sample_len(len)
}

fn sample_len(len: usize) -> usize {
    (len.isqrt() / 2).clamp(12, MAX_SAMPLE)
}

/// Which way a slice tends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trend {
    Rising,
    Falling,
}

/// The way that evenly spaced elements go, if more of them agree than chance explains: by three
/// standard deviations, of √(m/12) in a sample of m.
pub(super) fn trend<T, K: Kernels<T>>(v: &[T], kernels: &mut K) -> Option<Trend> {
    let pairs = sample_len(v.len());
    let (stride, quorum) = (v.len() / (pairs + 1), pairs / 2 + pairs.isqrt() + 1);
    let mut count = |from: usize, to: usize| {
        let place = |i: usize| i * stride + stride / 2;
        (0..pairs).filter(|i| kernels.is_less(&v[place(i + from)], &v[place(i + to)])).count()
    };
    match count(0, 1) {
        rises if rises >= quorum => Some(Trend::Rising),
        rises if pairs - rises >= quorum && count(1, 0) >= quorum => Some(Trend::Falling),
        _ => None,
    }
}

/// Grows a sorted prefix of `v` for as long as that pays. Returns its length, or else what is left
/// of the budget if it is too short to be worth a merge.
pub(super) fn sorted_prefix<T, K: Kernels<T>>(
    v: &mut [T],
    budget: Budget,
    kernels: &mut K,
) -> Result<usize, Budget> {
    let mut ledger = Ledger::new(v.len(), budget);
    let (mut seen, mut width) = (0, MIN_WIDTH);
    while seen < v.len() && ledger.affords(width, if K::IS_STABLE { seen } else { width }) {
        let (kept, end) = (ledger.kept, v.len().min(seen + width));
        let calls = sort_block(&mut v[seen..end], kernels);
        let seam = join(&mut v[..end], kept, seen, width, kernels);
        ledger.record(seam.kept, calls + seam.calls);
        let strays = (end - seen) + kept - seam.kept;
        if seam.overlap + strays > width {
            width <<= usize::from(2 * width <= v.len() / MIN_BLOCKS);
        } else if seam.overlap < width / 8 && width > MIN_WIDTH {
            width /= 2;
        }
        seen = end;
    }
    ledger.close()
}

/// Mergesort. Returns at least as many comparisons as it took.
fn sort_block<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) -> usize {
    if v.len() <= MIN_WIDTH {
        return short::sort(v, kernels);
    }
    let mid = v.len() / 2;
    let calls = sort_block(&mut v[..mid], kernels) + sort_block(&mut v[mid..], kernels);
    calls + merge_overlap(v, mid, kernels).calls
}

/// What became of a seam.
struct Seam {
    /// The length of the sorted whole.
    kept: usize,
    /// How many elements were merged.
    overlap: usize,
    /// At least the comparisons taken.
    calls: usize,
}

/// Joins the sorted block `v[start..]` to the sorted `v[..kept]`, across the strays between them.
fn join<T, K: Kernels<T>>(
    v: &mut [T],
    kept: usize,
    start: usize,
    width: usize,
    kernels: &mut K,
) -> Seam {
    let (sorted, block) = (&v[..kept], &v[start..]);
    if kept == 0 || !kernels.is_less(&block[0], &sorted[kept - 1]) {
        return Seam { kept: close_gap(v, kept, start), overlap: 0, calls: 1 };
    }
    if const { K::IS_STABLE } {
        // A stray would lose its place among its equals, so everything is merged, however far.
        let seam = merge_overlap(v, kept, kernels);
        return Seam { calls: seam.calls + 1, ..seam };
    }
    // The block's end is no measure for what is too high: its own strays are there.
    let (ceiling, mut calls) = (&block[block.len() / 2], 1);
    let high =
        gallop(width.min(kept), &mut calls, |i| kernels.is_less(ceiling, &sorted[kept - 1 - i]));
    let kept = kept - high;
    let settled = kept.saturating_sub(width);
    let low = sorted[..settled]
        .last()
        .map_or(0, |floor| gallop(block.len(), &mut calls, |i| kernels.is_less(&block[i], floor)));

    let end = close_gap(v, kept, start + low);
    let merged = merge_overlap(&mut v[settled..end], kept - settled, kernels);
    Seam { kept: end, overlap: merged.overlap, calls: merged.calls + calls }
}

/// Moves `v[start..]` up to `v[..kept]`, and returns its new end. What lay between loses its order.
fn close_gap<T>(v: &mut [T], kept: usize, start: usize) -> usize {
    let (len, gap) = (v.len() - start, start - kept);
    if gap >= len {
        let (front, block) = v.split_at_mut(start);
        front[kept..kept + len].swap_with_slice(block);
    } else {
        rotate(&mut v[kept..], gap, <[T]>::swap_with_slice);
    }
    kept + len
}

/// Merges the runs `v[..mid]` and `v[mid..]`, but only as far from the seam as they overlap.
fn merge_overlap<T, K: Kernels<T>>(v: &mut [T], mid: usize, kernels: &mut K) -> Seam {
    let ((left, right), mut calls) = (v.split_at(mid), 0);
    let before = right
        .first()
        .map_or(0, |least| gallop(mid, &mut calls, |i| kernels.is_less(least, &left[mid - 1 - i])));
    if before == 0 {
        return Seam { kept: v.len(), overlap: 0, calls };
    }
    let after =
        1 + gallop(right.len() - 1, &mut calls, |i| kernels.is_less(&right[i + 1], &left[mid - 1]));
    merge_in_place(&mut v[mid - before..mid + after], before, kernels);
    let overlap = before + after;
    Seam { kept: v.len(), overlap, calls: calls + merge::max_comparisons(overlap) }
}

/// How many of the numbers below `len` pass `test`, if those that do come first. Adds its tests to
/// `calls`: 2 log(result + 1) + 1 at most.
#[inline(never)]
fn gallop(len: usize, calls: &mut usize, mut test: impl FnMut(usize) -> bool) -> usize {
    let (mut passed, mut end) = (0, len);
    while passed < end {
        let probe = (2 * passed).min(passed + (end - passed) / 2);
        *calls += 1;
        if test(probe) {
            passed = probe + 1;
        } else {
            end = probe;
        }
    }
    passed
}

/// The accounts of the bet, in comparisons.
struct Ledger {
    len: usize,
    budget: Budget,
    kept: usize,
    spent: u64,
    /// Each kept element earns half its budget, which is about where mending is as slow as sorting.
    /// The credit is capped, so that the bet ends soon after the order does.
    credit: u64,
}

impl Ledger {
    fn new(len: usize, budget: Budget) -> Self {
        Self { len, budget, kept: 0, spent: 0, credit: Self::max_credit(len) }
    }

    fn max_credit(len: usize) -> u64 {
        (len / 4 + short::MAX_COST * MIN_WIDTH) as u64
    }

    /// Whether to go on with a block of `width`, whose join may `reach` so far back: there is credit,
    /// and even at worst the bet can afterwards be either won or written off.
    fn affords(&self, width: usize, reach: usize) -> bool {
        // A merge and its searches take under 2 an element, and the join has two more searches.
        let levels = (width / MIN_WIDTH).ilog2() as usize;
        let block = width * (short::MAX_COST + 2 * levels);
        let spent = self.spent + block as u64 + 2 * (reach + width) as u64 + width as u64;
        self.credit > 0
            && (spent <= self.budget.spare(self.len)
                || self.wins(self.kept.saturating_sub(width), spent))
    }

    /// Whether the budget of `kept` elements covers `spent`, and their merge with the rest.
    fn wins(&self, kept: usize, spent: u64) -> bool {
        self.budget.of(kept) >= spent + merge::max_comparisons(self.len) as u64
    }

    fn record(&mut self, kept: usize, calls: usize) {
        let credit = self.credit + self.budget.of(kept) / 2;
        let debt = self.budget.of(self.kept) / 2 + calls as u64;
        self.credit = credit.saturating_sub(debt).min(Self::max_credit(self.len));
        (self.kept, self.spent) = (kept, self.spent + calls as u64);
    }

    fn close(self) -> Result<usize, Budget> {
        if self.wins(self.kept, self.spent) {
            Ok(self.kept)
        } else {
            Err(self.budget.after(self.spent, self.len))
        }
    }
}
