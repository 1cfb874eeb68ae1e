//! The kernels that keep ties in order.

use qxsort_core::Kernels;

/// The order and the leaves of `K`, which are stable whether they compare or are keyed.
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
        self.0.leaf_len()
    }

    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        self.0.sort_leaf(v);
    }
}
