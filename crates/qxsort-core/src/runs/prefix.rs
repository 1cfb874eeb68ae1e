//! The fast path for a slice that starts with a long run, a stretch already in ascending or
//! descending order. Any sort can attempt it, and a failed attempt wastes at most 16 comparisons.
//! `docs/guarantees.md` has the proof.
//!
//! ```text
//! [ ascending or descending run | the rest ]
//! [           sorted            |  sorted  ]      the run is kept, and the sort gets the rest
//! [                 merged                 ]
//! ```

use super::scan::Run;
use super::sequence::{Sequence, Slice};
use super::strides::merge_by_strides;
use crate::Kernels;
use crate::kernels::small_sort;

/// Shorter slices go straight to the sort, and keep its exact bound.
const MIN_SCANNED_LEN: usize = 512;

/// A run of this length saves the sort more comparisons than it takes to find and to merge.
const MIN_KEPT_LEN: usize = 16;

/// Vectors and threads sort a slice in the time that it takes to merge in this fraction of it.
const SHORT_REST_DIVISOR: usize = 64;

/// Sorts `v`, with `sort_rest` for all that follows its sorted or reversed prefix.
#[inline]
pub fn sort<T, K: Kernels<T>>(
    v: &mut [T],
    kernels: &mut K,
    sort_rest: impl FnOnce(&mut [T], &mut K),
) {
    if size_of::<T>() == 0 {
        return;
    }
    let kept = keep(v, kernels);
    sort_rest(&mut v[kept..], kernels);
    merge_by_strides(v, kept, kernels);
}

/// The most comparisons that [`sort`] takes, if `sort_rest` takes `bound` on all `len` elements.
/// That bound has to grow with `len` at least as fast as n log n − 1.25n. Saturates.
#[inline]
pub fn max_comparisons(len: usize, bound: u64) -> u64 {
    bound.saturating_add(if len < MIN_SCANNED_LEN { 0 } else { MIN_KEPT_LEN as u64 })
}

/// Makes the run that starts `v` ascend and returns its length, or 0 if it is not worth keeping.
fn keep<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) -> usize {
    let len = v.len();
    if len < MIN_SCANNED_LEN {
        return 0;
    }
    // No bound counts the comparisons of vectors or of threads, so only their time matters.
    let is_scalar = kernels.small_len() <= small_sort::MAX_LEN && len <= kernels.grain();
    let shortest = if is_scalar { MIN_KEPT_LEN } else { len - len / SHORT_REST_DIVISOR };
    let mut v = Slice::new(v, kernels);
    let run = Run::through(&mut v, 0..len, 0);
    if run.places.end < shortest {
        return 0;
    }
    if run.descends {
        v.reverse(run.places.clone());
    }
    run.places.end
}
