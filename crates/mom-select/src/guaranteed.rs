//! Pivots for QuickMergesort that are proven to be central, and what they cost.

use qxsort_core::internal::quickxsort::bound::Round;
use qxsort_core::{Kernels, Pivot};

use crate::group::Group;
use crate::median_of_medians::{COMPARISONS_PER_ELEMENT, MedianOfMedians};

/// A slice of more than 64 that is cut into whole groups proves at least this share as its margin.
const LEAST_FULL_MARGIN: f64 = 1.0 / 7.0;

impl Group {
    /// The median of just enough pseudomedians to have `margin` elements on either side. If `v` has
    /// too few whole groups for that, the margin is what they give.
    #[inline]
    pub fn pivot<T, K: Kernels<T>>(self, v: &mut [T], margin: usize, kernels: &mut K) -> Pivot {
        let index = (margin / self.weight()).min((v.len() / self.size() - 1) / 2);
        let count = 2 * index + 1;
        self.gather(v, count, kernels);
        MedianOfMedians::ADAPTIVE.select(&mut v[..count], index, kernels);
        Pivot::guaranteed(count, index, margin.min(self.margin(count, index)))
    }

    /// The rounds that follow from [`pivot`](Self::pivot) with a margin of ⌈`share` · n⌉: one that
    /// compares each element once, and one in which ties leave the right side short.
    pub fn rounds(self, share: f64) -> [Round; 2] {
        // An element of the sample is found and selected from, and then not partitioned.
        let per_group = self.comparisons() as f64 + COMPARISONS_PER_ELEMENT - 1.0;
        let cost = 1.0 + per_group * 2.0 * share / self.weight() as f64;
        // The part that is compared again has up to 17/16 of the margin, and 7 more.
        let (cost_with_ties, surcharge) = (cost + share * 17.0 / 16.0, 2.0 * per_group + 7.0);
        let least = share.min(LEAST_FULL_MARGIN);
        [
            Round { cost, surcharge, buffer: [least, 0.5] },
            // The right side is filled up to the margin and no further, so it is the buffer.
            Round { cost: cost_with_ties, surcharge, buffer: [least, (2.0 * share).min(0.5)] },
        ]
    }
}
