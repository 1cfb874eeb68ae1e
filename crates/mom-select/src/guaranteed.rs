//! Pivots for QuickMergesort that are proven to be central, and what they cost.

use qxsort_core::internal::quickxsort::bound::Round;
use qxsort_core::{Kernels, Pivot};

use crate::group::Group;
use crate::median_of_medians::{COMPARISONS_PER_ELEMENT, MedianOfMedians};

/// A slice of more than 64 that is cut into whole groups proves at least this share as its margin.
const LEAST_FULL_MARGIN: f64 = 1.0 / 7.0;

/// The median of just enough pseudomedians to have `margin` elements on either side. If `v` has too
/// few whole groups for that, the margin is what they give.
#[inline]
pub fn guaranteed_pivot<T, K: Kernels<T>>(
    v: &mut [T],
    group: Group,
    margin: usize,
    kernels: &mut K,
) -> Pivot {
    let index = (margin / group.weight()).min((v.len() / group.size() - 1) / 2);
    let count = 2 * index + 1;
    group.gather(v, count, kernels);
    MedianOfMedians::ADAPTIVE.select(&mut v[..count], index, kernels);
    Pivot::guaranteed(count, index, margin.min(group.margin(count, index)))
}

/// The rounds that follow from [`guaranteed_pivot`] with a margin of ⌈`share` · n⌉: one without the
/// second pass for ties, and one with it.
pub fn guaranteed_rounds(group: Group, share: f64) -> [Round; 2] {
    // An element of the sample is found and selected from, and then not partitioned.
    let per_group = group.comparisons() as f64 + COMPARISONS_PER_ELEMENT - 1.0;
    let cost = 1.0 + per_group * 2.0 * share / group.weight() as f64;
    let surcharge = 2.0 * per_group;
    let least = share.min(LEAST_FULL_MARGIN);
    [
        Round { cost, surcharge, buffer: [least, 0.5] },
        // Fewer than a margin were less, and fewer than a margin were equal, or the sort is over.
        Round { cost: cost + 1.0, surcharge, buffer: [least, (2.0 * share).min(0.5)] },
    ]
}
