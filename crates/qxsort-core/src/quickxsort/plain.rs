//! Plain QuickMergesort.

use super::bound;
use crate::kernels::leaf;
use crate::kernels::moves::swap;
use crate::runs::prefix;
use crate::{Kernels, Pivot, PivotRule, Sorter};

/// With a buffer below a sixteenth, imbalanced merging costs more than another round would.
const MARGIN_DIVISOR: usize = 16;

/// QuickMergesort with the median of three as its pivot: few comparisons on average, and
/// **quadratic** in the worst case. The `hqms` crate adds a guarantee to it.
///
/// ```
/// use qxsort_core::{QuickMergesort, Sorter};
///
/// let mut v = [3, 1, 2];
/// QuickMergesort.sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct QuickMergesort;

impl PivotRule for QuickMergesort {
    /// The median of the elements at the quartiles of `v`, in 3 comparisons.
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], _after_miss: bool, kernels: &mut K) -> Pivot {
        for quartile in 1..=3 {
            swap(v, quartile - 1, v.len() / 4 * quartile);
        }
        kernels.sort_leaf(&mut v[..3]);
        Pivot::hoped(3, 1, v.len().div_ceil(MARGIN_DIVISOR))
    }
}

impl Sorter for QuickMergesort {
    crate::sort_by_pivot_rule!();

    fn max_comparisons(&self, len: usize) -> u64 {
        if len <= leaf::MAX_LEN {
            return bound::mergesort(len);
        }
        // At worst a round makes two passes, and retires only the pivot and one more element.
        let rounds = (len as u128).pow(2) / 2 + len as u128;
        prefix::max_comparisons(len, u64::try_from(rounds).unwrap_or(u64::MAX))
    }
}
