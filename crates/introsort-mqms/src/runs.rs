//! Using the order that the input has: find its long runs, sort what lies between, and merge.
//!
//! ```text
//! [ ascending run | unordered | descending run |  ascending run  ]
//!   ^    ^    ^     ^    ^      ^    ^    ^      ^    ^    ^       probes
//! ```

use qxsort_core::Kernels;
use qxsort_core::internal::bets::{Run, merge_in_place, run_through};
use qxsort_core::internal::kernels::MAX_SMALL_LEN;

/// Up to this length, looking for a run costs about as much as sorting.
const MAX_UNSCANNED_LEN: usize = 8;

/// A run counts if no more than this many of its length fit the slice. More would take so many
/// levels of in-place merging that quicksort is faster.
const MAX_RUNS: usize = 8;

/// Evenly spaced places to look for a run, so that each long run has one well inside it.
const PROBES: usize = 2 * MAX_RUNS;

/// Probes are at least this many small sorts apart, which keeps their cost to a few percent.
const MIN_STRIDE_FACTOR: usize = 4;

/// Fewer ranks than this fraction of the slice are quicker to select than its runs are to merge.
const NARROW_DIVISOR: usize = 32;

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
    if !sort_by_runs(v, v.len(), kernels, &quicksort) {
        quicksort(v, kernels);
    }
}

/// Sorts `v`, which has two elements or more, if its runs make that the quickest way to `wanted`
/// ranks in order. Says whether it did, and moves nothing if not.
#[inline]
pub(crate) fn sort_by_runs<T, K: Kernels<T>>(
    v: &mut [T],
    wanted: usize,
    kernels: &mut K,
    quicksort: &impl Fn(&mut [T], &mut K),
) -> bool {
    let first = run_through(v, 0, kernels);
    if first.places.end == v.len() {
        if first.descends {
            v.reverse();
        }
        return true;
    }
    if v.len() <= MAX_SMALL_LEN || wanted <= v.len() / NARROW_DIVISOR {
        return false;
    }
    let plan = Plan::find(v, first, wanted, kernels);
    plan.map(|plan| plan.sort(v, kernels, quicksort)).is_some()
}

/// The most comparisons that [`sort`] takes, given the most that `quicksort` does.
pub(crate) fn max_comparisons(len: usize, quicksort: impl Fn(usize) -> u64) -> u64 {
    if len <= MAX_UNSCANNED_LEN {
        return quicksort(len);
    }
    // A level of merging takes 2n. Two levels leave half to quicksort at most, and three a quarter.
    let merging = |levels: u64, unordered| {
        (2 * levels).saturating_mul(len as u64).saturating_add(quicksort(unordered))
    };
    let by_runs =
        if len <= MAX_SMALL_LEN { 0 } else { merging(2, len / 2).max(merging(3, len / 4)) };
    quicksort(len).max(by_runs).saturating_add(max_scan_comparisons(len))
}

/// Scans do not overlap, and a probe adds 4 comparisons at most. A long run earns one more probe.
pub(crate) fn max_scan_comparisons(len: usize) -> u64 {
    let probes = if len <= MAX_SMALL_LEN { 1 } else { PROBES + MAX_RUNS };
    (len as u64).saturating_add(4 * probes as u64)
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
    /// A plan for `v`, which starts with `run`, if its runs save more than merging them costs, and
    /// leave no more than `wanted` elements to sort. Nothing moves.
    fn find<T, K: Kernels<T>>(
        v: &[T],
        mut run: Run,
        wanted: usize,
        kernels: &mut K,
    ) -> Option<Self> {
        let len = v.len();
        let stride = len.div_ceil(PROBES).max(MIN_STRIDE_FACTOR * kernels.small_len());
        let min_run = len / (MAX_RUNS + 1) + 1;
        let mut plan = None;
        let (mut probe, mut scanned, mut unordered) = (0, 0, len);
        loop {
            let Run { places, descends } = run;
            if places.len() >= min_run {
                unordered -= places.len();
                let order = if descends { Order::Descending } else { Order::Ascending };
                let plan = plan.get_or_insert_with(Self::empty);
                plan.extend_to(scanned + places.start, Order::Unordered);
                plan.extend_to(scanned + places.end, order);
            } else {
                probe += stride;
            }
            scanned += places.end;
            probe = scanned.max(probe);
            if probe + 1 >= len {
                break;
            }
            run = run_through(&v[scanned..], probe - scanned, kernels);
        }
        let mut plan = plan?;
        plan.extend_to(len, Order::Unordered);
        // A level of merging takes about a quarter of the time of sorting.
        let affordable = match plan.pieces {
            ..=4 => len / 2,
            5..=8 => len / 4,
            _ => return None,
        };
        (unordered <= affordable.min(wanted)).then_some(plan)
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
