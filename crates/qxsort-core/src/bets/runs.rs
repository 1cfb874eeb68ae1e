//! Long runs: find them, sort what lies between, and merge.
//!
//! ```text
//! [ ascending run | unordered | descending run |  ascending run  ]
//!   ^    ^    ^     ^    ^      ^    ^    ^      ^    ^    ^       probes
//! ```

use super::budget::{Budget, n_log_n};
use super::merge::merge_in_place;
use super::scan::{Run, run_through};
use crate::Kernels;
use crate::kernels::room::with_table;

/// More runs than this take so many levels of merging that no slice gains.
const MAX_RUNS: usize = 256;

/// Probes are at least this many small sorts apart, which keeps their cost to a few percent.
const MIN_STRIDE_FACTOR: usize = 4;

/// Scans do not overlap, and a probe adds at most this many comparisons.
const PROBE_COST: usize = 4;

/// The most comparisons that looking for runs in more than 32 elements takes, with room to spare.
pub fn max_scan_comparisons(len: usize) -> u64 {
    (len as u64).saturating_mul(2)
}

/// Sorts `v` if its runs make that cheaper than `rival`, a cost in comparisons. If not, nothing
/// moves, and the error is what is left of the budget, which must cover a scan.
pub fn sort<T, K: Kernels<T>>(
    v: &mut [T],
    rival: u64,
    budget: Budget,
    kernels: &mut K,
    quicksort: &impl Fn(&mut [T], Budget, &mut K),
) -> Result<(), Budget> {
    let len = v.len();
    let mut search = Search::new(len, K::MERGE_WEIGHT, kernels.small_len());
    let Some(first) = search.next_run(v, kernels) else {
        return Err(budget.after(search.calls, len));
    };
    if first.places.len() == len {
        if first.descends {
            v.reverse();
        }
        return Ok(());
    }

    let (mut first, mut outcome) = (Some(first), Ok(()));
    with_table(2 * search.max_runs + 2, |table| {
        let mut plan = Plan { table, pieces: 0 };
        while let Some(run) = first.take().or_else(|| search.next_run(v, kernels)) {
            plan.extend_to(run.places.start, Order::Unordered);
            plan.extend_to(
                run.places.end,
                if run.descends { Order::Descending } else { Order::Ascending },
            );
        }
        plan.extend_to(len, Order::Unordered);

        let (edges, budget) = (&plan.table[..=plan.pieces], budget.after(search.calls, len));
        if cost(edges, K::MERGE_WEIGHT) > rival {
            return outcome = Err(budget);
        }
        let sort_piece = |piece: &mut [T], kernels: &mut K| {
            quicksort(piece, budget.of_piece(piece.len(), len), kernels);
        };
        carry_out(v, edges, kernels, &sort_piece);
    });
    outcome
}

/// Looks for long runs from left to right, at evenly spaced probes.
struct Search {
    max_runs: usize,
    min_run: usize,
    stride: usize,
    probe: usize,
    /// The end of the last run that was measured.
    scanned: usize,
    /// At least the comparisons so far.
    calls: u64,
}

impl Search {
    #[inline]
    fn new(len: usize, merge_weight: u32, small_len: usize) -> Self {
        // Twice the number of equal runs at which merging stops being quicker than sorting.
        let levels = (len.ilog2() / merge_weight + 1).min(MAX_RUNS.ilog2());
        let min_run = (len >> levels) + 1;
        let stride = min_run.max(MIN_STRIDE_FACTOR * small_len);
        Self { max_runs: 1 << levels, min_run, stride, probe: 0, scanned: 0, calls: 0 }
    }

    fn next_run<T, K: Kernels<T>>(&mut self, v: &[T], kernels: &mut K) -> Option<Run> {
        while self.probe + 1 < v.len() {
            let from = self.scanned;
            let Run { places, descends } = run_through(&v[from..], self.probe - from, kernels);
            self.calls += (places.len() + PROBE_COST) as u64;
            self.scanned += places.end;
            if places.len() >= self.min_run {
                self.probe = self.scanned;
                return Some(Run { places: from + places.start..self.scanned, descends });
            }
            self.probe = self.scanned.max(self.probe + self.stride);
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
            len as u64 * u64::from(merge_weight)
                + cost(left, merge_weight)
                + cost(right, merge_weight)
        }
        (None, Order::Unordered) => n_log_n(len),
        (None, _) => 0,
    }
}

/// Sorts the pieces of `v` between `edges`, and merges them.
fn carry_out<T, K: Kernels<T>>(
    v: &mut [T],
    edges: &[Edge],
    kernels: &mut K,
    sort_piece: &impl Fn(&mut [T], &mut K),
) {
    match (halves(edges), edges[1].order) {
        (Some([left, right]), _) => {
            let mid = right[0].place - left[0].place;
            carry_out(&mut v[..mid], left, kernels, sort_piece);
            carry_out(&mut v[mid..], right, kernels, sort_piece);
            merge_in_place(v, mid, kernels);
        }
        (None, Order::Unordered) => sort_piece(v, kernels),
        (None, Order::Descending) => v.reverse(),
        (None, Order::Ascending) => {}
    }
}
