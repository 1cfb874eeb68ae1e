//! Heapsort, the classic stopper.

use qxsort_core::Sorter;
use qxsort_core::internal::kernels::Cache;
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::internal::runs::prefix;

/// Williams's Heapsort with Floyd's heap construction: little code, but up to 2n log n comparisons
/// and a cache miss at most of them once the slice is large.
///
/// ```
/// use introsort_mqms::{Heapsort, Sorter};
///
/// let mut v = [3, 1, 2];
/// Heapsort.sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Heapsort;

impl Sorter for Heapsort {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        prefix::sort(v, &mut is_less, |v, is_less| {
            for parent in (0..v.len() / 2).rev() {
                sift_down(v, parent, is_less);
            }
            for end in (1..v.len()).rev() {
                v.swap(0, end);
                sift_down(&mut v[..end], 0, is_less);
            }
        });
    }

    /// Two comparisons for each level that an element sinks. The heights of all nodes add up to
    /// less than n, and the depths of the shrinking heaps to mergesort's worst case less n − 1.
    fn max_comparisons(&self, len: usize) -> u64 {
        prefix::max_comparisons(len, bound::mergesort(len).saturating_mul(2))
    }
}

fn sift_down<T>(heap: &mut [T], mut parent: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    while parent < heap.len() / 2 {
        // No branch lets the processor run ahead, so fetch every place that the path may reach.
        let descendants = (128 / size_of::<T>()).clamp(4, 32).next_power_of_two();
        let first =
            heap.as_ptr().wrapping_add((parent + 1).wrapping_mul(descendants).wrapping_sub(1));
        for step in 0..4 {
            Cache::L1.fetch(first.wrapping_add(step * (descendants - 1) / 3));
        }
        let mut child = 2 * parent + 1;
        if child + 1 < heap.len() {
            child += usize::from(is_less(&heap[child], &heap[child + 1]));
        }
        if !is_less(&heap[parent], &heap[child]) {
            return;
        }
        heap.swap(parent, child);
        parent = child;
    }
}
