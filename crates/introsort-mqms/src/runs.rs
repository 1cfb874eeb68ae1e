//! The fast path for a slice with a few long runs, which are stretches already in ascending or
//! descending order.
//!
//! It probes the slice at intervals to find the runs, sorts what lies between them, and merges the
//! pieces.
//!
//! ```text
//! [ ascending run | unordered | descending run |  ascending run  ]
//!   ^    ^    ^     ^    ^      ^    ^    ^      ^    ^    ^       probes
//! ```

use core::ops::Range;

use super::budget::{Budget, n_log_n};
use super::pieces::Pieces;
use qxsort_core::internal::kernels::{Room, Stack};
use qxsort_core::internal::runs::Run;

/// More runs than 2 to this power take so many levels of merging that hardly any slice gains.
const MAX_LEVELS: u32 = 6;

/// The most edges of a plan. They take 3 KiB of stack.
const MAX_EDGES: usize = 192;

/// Probes are this many of the shortest runs apart. So runs that are a little too short waste only
/// that fraction of a scan.
const RUNS_PER_STRIDE: usize = 4;

/// They are also at least this far apart for each unit of the merge's weight, which is greater
/// where sorting is quick. That keeps their cost to a percent or two.
const MIN_STRIDE: usize = 40;

/// What a merge takes whatever its length, in comparisons of a quicksort. It makes shorter runs
/// than these useless.
const MERGE_OVERHEAD: u64 = 64;
const MIN_RUN_LEN: usize = 20;

/// Scans do not overlap, and a probe adds at most this many comparisons.
const PROBE_COST: usize = 4;

/// The most comparisons that looking for runs in more than 32 elements takes. The probes
/// are at most one more than the runs, which have eight elements or more.
pub(super) fn max_scan_comparisons(len: usize) -> u64 {
    (len as u64).saturating_add(len as u64 / 2 + 16)
}

/// Sorts the elements at `places` if their runs make that cheaper than `rival`, a cost in
/// comparisons. If not, nothing moves, and the error is what is left of the budget, which must
/// cover a scan. `first` is the run at their start, if that has been measured.
pub(super) fn sort(
    v: &mut dyn Pieces,
    places: Range<usize>,
    first: Option<Run>,
    rival: u64,
    budget: Budget,
    stack: Stack,
) -> Result<(), Budget> {
    let (len, merge_weight) = (places.len(), v.merge_weight());
    let mut search = Search::new(places.clone(), first, merge_weight);
    let Some(first) = search.next_run(v) else {
        return Err(budget.after(search.calls, len));
    };
    if first.places == places {
        if first.descends {
            v.reverse(places);
        }
        return Ok(());
    }

    let Some(stack) = stack.with_runs(len) else { return Err(budget.after(search.calls, len)) };

    let (mut first, mut outcome) = (Some(first), Ok(()));
    Room::with_table((2 * (len / search.min_run) + 4).min(MAX_EDGES), |table: &mut [Edge]| {
        table[0].place = places.start;
        let mut plan = Plan { table, pieces: 0 };
        while plan.pieces + 3 < plan.table.len()
            && let Some(run) = first.take().or_else(|| search.next_run(v))
        {
            plan.extend_to(run.places.start, Order::Unordered);
            plan.extend_to(
                run.places.end,
                if run.descends { Order::Descending } else { Order::Ascending },
            );
        }
        plan.extend_to(places.end, Order::Unordered);

        let (edges, budget) = (&plan.table[..=plan.pieces], budget.after(search.calls, len));
        if cost(edges, merge_weight) <= rival {
            carry_out(v, edges, &|piece_len| budget.of_piece(piece_len, len), stack);
        } else {
            outcome = Err(budget);
        }
    });
    outcome
}

/// Looks for long runs from left to right, at evenly spaced probes.
struct Search {
    min_run: usize,
    stride: usize,
    probe: usize,
    /// What lies beyond the last run that was measured.
    unscanned: Range<usize>,
    /// The run at the probe, if that is known.
    measured: Option<Run>,
    /// At least the comparisons so far.
    calls: u64,
}

impl Search {
    fn new(places: Range<usize>, measured: Option<Run>, merge_weight: u32) -> Self {
        // With more levels, merging equal runs is slower than sorting.
        let levels = (2 * places.len().ilog2() / merge_weight).clamp(1, MAX_LEVELS);
        let min_run = ((places.len() >> levels) / 4 * 3 + 2).max(MIN_RUN_LEN);
        let stride = min_run
            .saturating_mul(RUNS_PER_STRIDE)
            .min(places.len() / 3)
            .max(MIN_STRIDE * merge_weight as usize);
        Self { min_run, stride, probe: places.start, unscanned: places, measured, calls: 0 }
    }

    fn next_run(&mut self, v: &mut dyn Pieces) -> Option<Run> {
        let len = self.unscanned.len();
        while self.probe + 1 < self.unscanned.end {
            let measured = self.measured.take();
            let run =
                measured.unwrap_or_else(|| Run::through(v, self.unscanned.clone(), self.probe));
            self.calls += (run.places.len() + PROBE_COST) as u64;
            self.unscanned.start = run.places.end;
            if run.places.len() >= self.min_run {
                self.probe = run.places.end;
                // Two partitions finish a common key sooner than merging its runs would.
                let (Range { start, end }, quarter) = (run.places.clone(), run.places.len() / 4);
                let is_most = 2 * (end - start) > len;
                let (low, high) = if run.descends {
                    (end - 1 - quarter, start + quarter)
                } else {
                    (start + quarter, end - 1 - quarter)
                };
                let is_useful =
                    end - start == len || is_most && v.is_stable() || v.is_less(low, high);
                return is_useful.then_some(run);
            }
            self.probe = run.places.end.max(self.probe + self.stride);
        }
        None
    }
}

#[derive(Clone, Copy, Default)]
enum Order {
    #[default]
    Unordered,
    Ascending,
    Descending,
}

/// Where a piece ends, and how it is ordered. The first edge is that of an empty piece.
#[derive(Clone, Copy, Default)]
struct Edge {
    place: usize,
    order: Order,
}

/// A slice, cut into long runs and the stretches between them.
struct Plan<'a> {
    table: &'a mut [Edge],
    pieces: usize,
}

impl Plan<'_> {
    /// Adds the piece that reaches `end`, unless it is empty.
    fn extend_to(&mut self, end: usize, order: Order) {
        if end > self.table[self.pieces].place {
            self.pieces += 1;
            self.table[self.pieces] = Edge { place: end, order };
        }
    }
}

/// The edges of two groups of pieces that are as nearly equal in length as can be, if there are two
/// pieces. That is Mehlhorn's rule for a nearly optimal tree, as in Munro and Wild's peeksort.
fn halves(edges: &[Edge]) -> Option<[&[Edge]; 2]> {
    let middle = edges[0].place.midpoint(edges[edges.len() - 1].place);
    let nearest = (1..edges.len() - 1).min_by_key(|&i| edges[i].place.abs_diff(middle))?;
    Some([&edges[..=nearest], &edges[nearest..]])
}

/// The time that [`carry_out`] takes, in comparisons of a quicksort.
fn cost(edges: &[Edge], merge_weight: u32) -> u64 {
    let last = edges[edges.len() - 1];
    let len = last.place - edges[0].place;
    match (halves(edges), last.order) {
        (Some([left, right]), _) => {
            MERGE_OVERHEAD
                + len as u64 * u64::from(merge_weight) / 2
                + cost(left, merge_weight)
                + cost(right, merge_weight)
        }
        (None, Order::Unordered) => n_log_n(len),
        (None, _) => 0,
    }
}

/// Sorts the pieces between `edges`, each on the budget for its length, and merges them.
fn carry_out(v: &mut dyn Pieces, edges: &[Edge], budget: &dyn Fn(usize) -> Budget, stack: Stack) {
    let places = edges[0].place..edges[edges.len() - 1].place;
    match (halves(edges), edges[1].order) {
        (Some([left, right]), _) => {
            carry_out(v, left, budget, stack);
            carry_out(v, right, budget, stack);
            v.merge(places, right[0].place);
        }
        (None, Order::Unordered) => v.quicksort(places.clone(), budget(places.len()), stack),
        (None, Order::Descending) => v.reverse(places),
        (None, Order::Ascending) => {}
    }
}
