//! Heapsort with one comparison a level.

use qxsort_core::Sorter;

/// Wegener's bottom-up Heapsort: n log n + O(n) comparisons on average, half of plain Heapsort's.
///
/// ```
/// use qxsort_baselines::{BottomUpHeapsort, Sorter};
///
/// let mut v = [3, 1, 2];
/// BottomUpHeapsort.sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct BottomUpHeapsort;

impl Sorter for BottomUpHeapsort {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        if size_of::<T>() == 0 {
            return;
        }
        for root in (0..v.len() / 2).rev() {
            sift(v, root, &mut is_less);
        }
        for last in (1..v.len()).rev() {
            v.swap(0, last);
            sift(&mut v[..last], 0, &mut is_less);
        }
    }
}

/// Sinks `heap[root]` along the larger children to a leaf without looking at it, then lifts it to
/// its place, which is seldom far up.
fn sift<T>(heap: &mut [T], root: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    let mut node = root;
    while 2 * node + 1 < heap.len() {
        let left = 2 * node + 1;
        let right_is_larger = left + 1 < heap.len() && is_less(&heap[left], &heap[left + 1]);
        let child = left + usize::from(right_is_larger);
        heap.swap(node, child);
        node = child;
    }
    while node > root {
        let parent = (node - 1) / 2;
        if !is_less(&heap[parent], &heap[node]) {
            break;
        }
        heap.swap(parent, node);
        node = parent;
    }
}
