//! Using the order that the input has: find its long runs, sort what lies between, and merge.
//!
//! ```text
//! [ ascending run | unordered | descending run |  ascending run  ]
//!   ^    ^    ^     ^    ^      ^    ^    ^      ^    ^    ^       probes
//! ```

use qxsort_core::Kernels;
use qxsort_core::internal::merge_in_place;

use crate::scan::run_through;

/// Up to this length, looking for a run costs about as much as sorting.
const MAX_UNSCANNED_LEN: usize = 8;

/// Below this length, only a run that covers the slice is worth finding.
const MIN_PROBED_LEN: usize = 512;

/// A run counts if no more than this many of its length fit the slice. More would take so many
/// levels of in-place merging that quicksort is faster.
const MAX_RUNS: usize = 8;

/// Evenly spaced places to look for a run, so that each long run has one well inside it.
const PROBES: usize = 2 * MAX_RUNS;

/// Runs, and the stretches round them.
const MAX_PIECES: usize = 2 * MAX_RUNS + 1;

/// Sorts `v`, with `quicksort` for whatever is in no useful order.
#[inline]
pub(crate) fn sort<T, K: Kernels<T>>(
    v: &mut [T],
    kernels: &mut K,
    quicksort: impl Fn(&mut [T], &mut K),
) {
    if size_of::<T>() == 0 {
        return;
    }
    if v.len() <= MAX_UNSCANNED_LEN {
        return kernels.sort_small(v);
    }
    if !sort_by_runs(v, usize::MAX, kernels, &quicksort) {
        quicksort(v, kernels);
    }
}

/// Sorts `v`, which has two elements or more, if its runs help and make no more than `max_pieces`
/// pieces. Says whether it did, and moves nothing if not.
#[inline]
pub(crate) fn sort_by_runs<T, K: Kernels<T>>(
    v: &mut [T],
    max_pieces: usize,
    kernels: &mut K,
    quicksort: &impl Fn(&mut [T], &mut K),
) -> bool {
    if v.len() < MIN_PROBED_LEN {
        let (run, descends) = run_through(v, 0, kernels);
        if run.end == v.len() && descends {
            v.reverse();
        }
        return run.end == v.len();
    }
    let plan = Plan::find(v, kernels).filter(|plan| plan.pieces <= max_pieces);
    plan.map(|plan| plan.sort(v, kernels, quicksort)).is_some()
}

/// The most comparisons that [`sort`] takes, given the most that `quicksort` does.
pub(crate) fn max_comparisons(len: usize, quicksort: impl Fn(usize) -> u64) -> u64 {
    if len <= MAX_UNSCANNED_LEN {
        return quicksort(len);
    }
    // Scans do not overlap, and a probe adds 4 comparisons at most.
    let (probes, with_plan) = if len < MIN_PROBED_LEN {
        (1, 0)
    } else {
        // A level of merging takes 2n. A plan of two levels leaves half to quicksort, and each
        // further level leaves a quarter less.
        let cost = |levels: u64, unordered| {
            (2 * levels).saturating_mul(len as u64).saturating_add(quicksort(unordered))
        };
        (PROBES as u64, cost(2, len / 2).max(cost(3, len / 4)).max(cost(4, 0)))
    };
    quicksort(len).max(with_plan).saturating_add(len as u64).saturating_add(4 * probes)
}

#[derive(Clone, Copy)]
enum Order {
    Ascending,
    Descending,
    Unordered,
}

/// A slice, cut into long runs and the stretches between them.
struct Plan {
    /// Piece `i` is `edges[i]..edges[i + 1]`.
    edges: [usize; MAX_PIECES + 1],
    orders: [Order; MAX_PIECES],
    pieces: usize,
}

impl Plan {
    /// A plan for `v`, if its runs save more than merging them costs. Nothing moves.
    fn find<T, K: Kernels<T>>(v: &[T], kernels: &mut K) -> Option<Self> {
        let len = v.len();
        let (stride, min_run) = (len.div_ceil(PROBES), len / (MAX_RUNS + 1) + 1);
        let mut plan = None;
        let (mut probe, mut scanned, mut covered) = (0, 0, 0);
        while probe + 1 < len {
            let (run, descends) = run_through(&v[scanned..], probe - scanned, kernels);
            let run = scanned + run.start..scanned + run.end;
            if run.len() >= min_run {
                covered += run.len();
                let plan = plan.get_or_insert_with(Self::empty);
                plan.extend_to(run.start, Order::Unordered);
                plan.extend_to(
                    run.end,
                    if descends { Order::Descending } else { Order::Ascending },
                );
            }
            scanned = run.end;
            probe = scanned.max(probe + stride);
        }
        let mut plan = plan?;
        plan.extend_to(len, Order::Unordered);
        // A level of merging takes about a quarter of the time of sorting.
        let levels = plan.pieces.next_power_of_two().ilog2().max(2);
        (covered >= len.div_ceil(4).saturating_mul(levels as usize).min(len)).then_some(plan)
    }

    /// Carries out the plan on the slice that it was made for.
    fn sort<T, K: Kernels<T>>(
        &self,
        v: &mut [T],
        kernels: &mut K,
        quicksort: impl Fn(&mut [T], &mut K),
    ) {
        let edges = &self.edges[..=self.pieces];
        for (ends, order) in edges.windows(2).zip(self.orders) {
            let piece = &mut v[ends[0]..ends[1]];
            match order {
                Order::Ascending => {}
                Order::Descending => piece.reverse(),
                Order::Unordered => quicksort(piece, kernels),
            }
        }
        merge_pieces(v, edges, kernels);
    }

    fn empty() -> Self {
        Self { edges: [0; MAX_PIECES + 1], orders: [Order::Unordered; MAX_PIECES], pieces: 0 }
    }

    /// Adds the piece that reaches `end`, unless it is empty.
    fn extend_to(&mut self, end: usize, order: Order) {
        if end > self.edges[self.pieces] {
            self.orders[self.pieces] = order;
            self.pieces += 1;
            self.edges[self.pieces] = end;
        }
    }
}

/// Merges the sorted pieces between `edges` in a balanced tree.
fn merge_pieces<T, K: Kernels<T>>(v: &mut [T], edges: &[usize], kernels: &mut K) {
    if let [start, _, .., end] = *edges {
        let middle = edges.len() / 2;
        merge_pieces(v, &edges[..=middle], kernels);
        merge_pieces(v, &edges[middle..], kernels);
        merge_in_place(&mut v[start..end], edges[middle] - start, kernels);
    }
}
