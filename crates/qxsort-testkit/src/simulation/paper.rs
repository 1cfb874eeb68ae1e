//! The variants as the paper has them.

use qxsort_core::{Kernels, PivotRule, Sorter, quick_mergesort};

/// QuickMergesort with the pivots of a variant, and no scan for a sorted prefix before it.
///
/// ```
/// use qxsort_core::{QuickMergesort, Sorter};
/// use qxsort_testkit::simulation::Paper;
/// use qxsort_testkit::{Shape, count_comparisons};
///
/// let mut v = Shape::Sorted.keys(1000, 1);
/// assert_eq!(count_comparisons(|compare| QuickMergesort.sort_by(&mut v, compare)), 999);
/// assert!(count_comparisons(|compare| Paper(QuickMergesort).sort_by(&mut v, compare)) > 5000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paper<R>(pub R);

impl<R: PivotRule + Sorter> Sorter for Paper<R> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        quick_mergesort(v, &self.0, kernels);
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        self.0.max_comparisons(len)
    }
}
