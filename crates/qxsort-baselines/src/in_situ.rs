//! Mergesort that finds its buffer with an exact median.

use core::cmp::Ordering;

use qxsort_core::Sorter;
use qxsort_core::internal::quickxsort::sort_with_buffer;

use crate::insertion;

/// Halving ends here. The rest is too short to matter.
const INSERTION_LEN: usize = 8;

/// The in-situ Mergesort of Elmasry, Katajainen and Stenmark: select the median, mergesort the
/// lower half with the upper half as its buffer, and go on with the upper half.
///
/// As in the original, the standard library selects. The mergesort is the one that QuickMergesort
/// uses here, so the two differ only in how they come by a buffer.
///
/// ```
/// use qxsort_baselines::{InSituMergesort, Sorter};
///
/// let mut v = [3, 1, 2];
/// InSituMergesort.sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct InSituMergesort;

impl Sorter for InSituMergesort {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, mut v: &mut [T], mut is_less: F) {
        if size_of::<T>() == 0 {
            return;
        }
        while v.len() > INSERTION_LEN {
            // The standard library only asks whether the answer is `Less`. Telling `Equal` from
            // `Greater` would charge it a second comparison.
            let (lower, _, upper) = v.select_nth_unstable_by((v.len() - 1) / 2, |a, b| {
                if is_less(a, b) { Ordering::Less } else { Ordering::Greater }
            });
            sort_with_buffer(lower, upper, &mut is_less);
            v = upper;
        }
        insertion::sort(v, &mut is_less);
    }
}
