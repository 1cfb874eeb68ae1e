//! The median of medians, in Chen and Dumitrescu's repeated-step form.
//!
//! The pivot is selected from the pseudomedians of groups of nine, so at least 2/9 of the slice lie
//! on either side of it. The median of random keys takes about 4n comparisons, and no input of
//! distinct keys takes more than 20n. [`crate::select_nth`] is faster on nearly every input, and
//! falls back on this one.

use qxsort_core::internal::quickxsort::bound;
use qxsort_core::{Kernels, Pivot};

use crate::facade::select_functions;
use crate::group::Group;
use crate::quickselect::{SMALL_LEN, SelectRule};

/// The worst case with ties. A round on 9s elements takes 12s comparisons for the sample, 8s to
/// partition and 2.125s for the ties. It leaves selections from s and 7s, so it retires s elements.
pub(crate) const COMPARISONS_PER_ELEMENT: f64 = 22.125;

/// The algorithm as a value, to choose whether its pivot adapts to the rank.
///
/// ```
/// use mom_select::median_of_medians::MedianOfMedians;
///
/// let mut v = [3, 1, 2];
/// assert_eq!(*MedianOfMedians::NON_ADAPTIVE.select_nth(&mut v, 0).1, 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MedianOfMedians {
    is_adaptive: bool,
}

impl MedianOfMedians {
    /// For a rank near an end, takes the pivot nearest to that end that is sure to cover the rank.
    /// This is what the module's functions do.
    pub const ADAPTIVE: Self = Self { is_adaptive: true };

    /// Always takes the median of the sample.
    pub const NON_ADAPTIVE: Self = Self { is_adaptive: false };

    select_functions!(
        "mom_select::median_of_medians::MedianOfMedians::NON_ADAPTIVE.",
        |v, k, kernels| self.select(v, k, kernels),
        self
    );

    pub(crate) fn select<T, K: Kernels<T>>(mut self, v: &mut [T], k: usize, kernels: &mut K) {
        self.quickselect(v, k, kernels);
    }

    /// Which of `count` pseudomedians is the pivot for rank `k` of `len`.
    #[doc(hidden)]
    pub fn pivot_index(self, len: usize, count: usize, k: usize) -> usize {
        let median = count / 2;
        if !self.is_adaptive {
            return median;
        }
        let weight = Group::Nine.weight();
        let from_the_top = (count - 1).saturating_sub((len - 1 - k) / weight);
        median.min(k / weight).max(from_the_top)
    }
}

impl Default for MedianOfMedians {
    fn default() -> Self {
        Self::ADAPTIVE
    }
}

impl SelectRule for MedianOfMedians {
    fn choose<T, K: Kernels<T>>(&mut self, v: &mut [T], k: usize, kernels: &mut K) -> Pivot {
        let count = v.len() / Group::Nine.size();
        let index = self.pivot_index(v.len(), count, k);
        Group::Nine.gather(v, count, kernels);
        self.select(&mut v[..count], index, kernels);
        // A pivot off the sample's centre cuts off more: it is sure to be beyond `k`, so the side
        // that goes is the long one.
        Pivot::guaranteed(count, index, Group::Nine.margin(count, count / 2))
    }
}

select_functions!("mom_select::median_of_medians::", |v, k, kernels| {
    MedianOfMedians::ADAPTIVE.select(v, k, kernels);
});

/// The most comparator calls that selecting any rank from `len` elements can take, ties included,
/// with or without adaptivity. It holds for any comparator, even one that is no total order.
/// Saturates.
///
/// ```
/// assert_eq!(mom_select::median_of_medians::max_comparisons(1000), 22_125);
/// ```
#[must_use]
pub fn max_comparisons(len: usize) -> u64 {
    if len <= SMALL_LEN {
        bound::mergesort(len)
    } else {
        (COMPARISONS_PER_ELEMENT * len as f64) as u64
    }
}
