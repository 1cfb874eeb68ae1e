//! The first runs: those that are short enough for mergesort with the free pages as its buffer.

use qxsort_core::Kernels;
use qxsort_core::internal::quickxsort::sort_with_buffer;

use crate::layout::Layout;
use crate::leaves;

/// Sorts what lies behind the free pages into runs that are as long as those pages together.
///
/// ```text
/// [ free | free ][ page | page ][ page | page ] ...
/// [    buffer   ][     run     ][     run     ] ...
/// ```
pub(crate) fn form<T, K: Kernels<T>>(v: &mut [T], layout: Layout, kernels: &mut K) {
    let (buffer, v) = v.split_at_mut(layout.free_pages * layout.page_len);
    leaves::sort_each(v, layout.leaf_len, kernels);
    let mut kernels = SortedLeaves { kernels, leaf_len: layout.leaf_len };
    for run in v.chunks_exact_mut(buffer.len()) {
        sort_with_buffer(run, buffer, &mut kernels);
    }
}

/// Kernels that make mergesort start from leaves that are sorted already.
struct SortedLeaves<'a, K> {
    kernels: &'a mut K,
    leaf_len: usize,
}

impl<T, K: Kernels<T>> Kernels<T> for SortedLeaves<'_, K> {
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.kernels.is_less(a, b)
    }

    fn merge(&mut self, left: &mut [T], right: &mut [T], out: &mut [T]) {
        self.kernels.merge(left, right, out);
    }

    fn merge_pair(&mut self, merges: [[&mut [T]; 3]; 2]) {
        self.kernels.merge_pair(merges);
    }

    fn leaf_len(&self) -> usize {
        self.leaf_len
    }

    fn sort_leaf(&mut self, _: &mut [T]) {}
}
