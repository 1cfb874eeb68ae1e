//! The kernels for primitive keys.

use core::array;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{ByKey, Side};

use crate::distribute::Nesting;
use crate::primitive::rank;
use crate::rank::Rank;
use crate::{distribute, leaf, narrow};

/// The keys that are asked whether a leaf has only a few different ones.
const PROBES: usize = 8;

/// With this many equal pairs among them, a few pivots are quicker than the leaf.
const MANY_TIES: usize = 3;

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

    fn has_few_keys<T, K: Ord>(&mut self, v: &[T]) -> bool
    where
        F: FnMut(&T) -> K,
    {
        let ranks: [_; PROBES] =
            array::from_fn(|i| rank(&self.scalar.0(&v[i * (v.len() / PROBES)])));
        let ties = |i: usize| ranks[..i].iter().filter(|&&rank| rank == ranks[i]).count();
        (1..PROBES).map(ties).sum::<usize>() >= MANY_TIES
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
    fn distribute(&mut self, v: &mut [T], sort_part: impl Fn(&mut [T], &mut Self)) -> bool {
        if v.len() <= self.leaf_len() {
            let pays = const { WHOLE && size_of::<T>() <= 2 } || !self.has_few_keys(v);
            pays.then(|| self.sort_leaf(v)).is_some()
        } else if const { WHOLE && size_of::<T>() <= 2 } && narrow::sort_by_counting(v) {
            true
        } else if const { size_of::<K>() <= size_of::<u64>() } {
            self.by_digit::<T, K, u64>(v, sort_part)
        } else {
            self.by_digit::<T, K, u128>(v, sort_part)
        }
    }
}
