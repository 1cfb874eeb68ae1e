//! The worst case. `docs/paged-mergesort.md` has the proof.

use qxsort_core::internal::quickxsort::bound::log2;
use qxsort_core::internal::runs::prefix;

use crate::layout::MAX_LEAF_LEN;
use crate::leaves;

/// The leaves and their merges take 1.303 comparisons less than log n for each element. Merging in
/// the spare elements takes back 0.040 at most.
const SAVING: f64 = 1.25;

/// What the recurrence needs on top for short slices, where about half the elements are spare.
const SURCHARGE: f64 = 48.0;

/// Up to this length, the surcharge also covers the scan for a sorted prefix.
const MAX_COVERED_LEN: usize = 1024;

pub(crate) fn max_comparisons(len: usize) -> u64 {
    if len <= MAX_LEAF_LEN {
        return leaves::max_comparisons(len);
    }
    let in_pages = (len as f64 * (log2(len as f64) - SAVING) + SURCHARGE) as u64;
    if len <= MAX_COVERED_LEN { in_pages } else { prefix::max_comparisons(len, in_pages) }
}
