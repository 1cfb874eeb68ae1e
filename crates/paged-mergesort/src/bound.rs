//! The worst case. `docs/paged-mergesort.md` has the proof.

use qxsort_core::internal::quickxsort::bound::log2;

use crate::layout::MAX_LEAF_LEN;
use crate::leaves;

/// The leaves and their merges take 1.303 comparisons less than log n for each element. Merging in
/// the spare elements takes back 0.040 at most.
const SAVING: f64 = 1.25;

/// What the recurrence needs on top for short slices, where about half the elements are spare.
const SURCHARGE: f64 = 48.0;

pub(crate) fn max_comparisons(len: usize) -> u64 {
    if len <= MAX_LEAF_LEN {
        return leaves::max_comparisons(len);
    }
    let len = len as f64;
    (len * (log2(len) - SAVING) + SURCHARGE) as u64
}
