//! The kernels that keep ties in order.

use qxsort_core::{Kernels, Sorter};

use introsort_mqms::internal::Mergesort;

/// A partition moves each element several times. A merge of up to [`MAX_MERGED_LEN`] moves a large
/// one only once, so from this size on it is the quicker.
const LARGE_SIZE: usize = 128;
const MAX_MERGED_LEN: usize = 3 << 10;

/// The order and the leaves of `K`, which are stable whether they compare or are keyed.
#[derive(Clone)]
pub(crate) struct Stably<K>(pub(crate) K);

impl<T, K: Kernels<T>> Kernels<T> for Stably<K> {
    const MERGE_WEIGHT: u32 = if K::MENDS { 4 } else { 6 };
    const MENDS: bool = K::MENDS;
    const IS_STABLE: bool = true;

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0.is_less(a, b)
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        self.0.leaf_len()
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        self.0.sort_leaf(v);
    }

    #[inline]
    fn small_len(&self) -> usize {
        if size_of::<T>() >= LARGE_SIZE { MAX_MERGED_LEN } else { self.0.leaf_len() }
    }

    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        if size_of::<T>() >= LARGE_SIZE {
            Mergesort.sort_with(v, self);
        } else {
            self.0.sort_leaf(v);
        }
    }
}
