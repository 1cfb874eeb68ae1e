//! The kernels for primitive keys.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{ByKey, Side};

use crate::distribute::Nesting;
use crate::primitive::rank;
use crate::rank::Rank;
use crate::{distribute, leaf, narrow};

/// A shorter slice is quicker to sort by comparisons.
const MIN_LEAF_LEN: usize = 12;

/// The kernels for a key function that gives primitive keys: those of [`ByKey`], with keyed leaves
/// and digits. `WHOLE` says that each element is its own key.
#[derive(Clone, Copy)]
pub struct Keyed<F, const WHOLE: bool> {
    scalar: ByKey<F>,
    nesting: Nesting,
}

impl<F, const WHOLE: bool> Keyed<F, WHOLE> {
    /// The kernels for `key`. They panic if its keys are not primitive.
    #[inline]
    pub fn new(key: F) -> Self {
        Self { scalar: ByKey(key), nesting: Nesting::default() }
    }

    fn by_digit<T, K: Ord, R: Rank>(
        &mut self,
        v: &mut [T],
        sort_part: impl Fn(&mut [T], &mut Self),
    ) -> bool
    where
        F: FnMut(&T) -> K,
    {
        distribute::sort(
            v,
            self,
            |kernels| &mut kernels.nesting,
            |x, kernels| R::truncated(rank(&kernels.scalar.0(x))),
            sort_part,
        )
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K, const WHOLE: bool> Kernels<T> for Keyed<F, WHOLE> {
    const MERGE_WEIGHT: u32 = 9;
    const MENDS: bool = false;

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.scalar.is_less(a, b)
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        self.scalar.partition(v, pivot, ties)
    }

    #[inline]
    fn merge_pair(&mut self, merges: [[&mut [T]; 3]; 2]) {
        self.scalar.merge_pair(merges);
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        leaf::max_len::<T>()
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        if const { WHOLE && size_of::<T>() <= 2 } {
            narrow::sort_leaf(v);
        } else {
            leaf::sort(v, &mut self.scalar.0);
        }
    }

    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        if v.len() < MIN_LEAF_LEN { self.scalar.sort_small(v) } else { self.sort_leaf(v) }
    }

    #[inline]
    fn distribute(&mut self, v: &mut [T], sort_part: impl Fn(&mut [T], &mut Self)) -> bool {
        if v.len() <= self.leaf_len() {
            self.sort_leaf(v);
            true
        } else if const { WHOLE && size_of::<T>() <= 2 } && narrow::sort_by_counting(v) {
            true
        } else if const { size_of::<K>() <= size_of::<u64>() } {
            self.by_digit::<T, K, u64>(v, sort_part)
        } else {
            self.by_digit::<T, K, u128>(v, sort_part)
        }
    }
}
