//! The kernels for primitive keys.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{ByKey, Side, partition_by};

use crate::primitive::{is_total, rank, total_bits};
use crate::radix::Radix;
use crate::ties::Ties;
use crate::{leaf, narrow};

/// The kernels for a key function that gives primitive keys: those of [`ByKey`], with keyed leaves
/// and digits. `WHOLE` says that each element is its own key.
#[derive(Clone, Copy)]
pub struct OldKeyed<F, const WHOLE: bool> {
    scalar: ByKey<F>,
    nesting: u8,
}

impl<F, const WHOLE: bool> OldKeyed<F, WHOLE> {
    /// The kernels for `key`. They panic if its keys are not primitive.
    #[inline]
    pub fn new(key: F) -> Self {
        Self { scalar: ByKey(key), nesting: 0 }
    }
}

impl<F, const WHOLE: bool> Radix for OldKeyed<F, WHOLE> {
    fn nesting(&mut self) -> &mut u8 {
        &mut self.nesting
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K, const WHOLE: bool> Kernels<T> for OldKeyed<F, WHOLE> {
    const MERGE_WEIGHT: u32 = 18;
    const MENDS: bool = false;

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.scalar.is_less(a, b)
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        if const { matches!(size_of::<K>(), 4 | 8) } && is_total::<K>() && !v.is_empty() {
            // The pivot's flip serves for all keys. It is wrong only for floats of the other sign,
            // and the sign alone puts those on their side.
            let mut bits = |x: &T| total_bits(&self.scalar.0(x));
            let pivot = bits(pivot);
            let flip = pivot >> 63 & i64::MAX;
            let Some(bound) = (pivot ^ flip).checked_add((ties == Side::Left).into()) else {
                return v.len();
            };
            return partition_by::<T, _, false>(v, &(flip, bound), &mut |x, &(flip, bound)| {
                bits(x) ^ flip < bound
            });
        }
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
        if const { WHOLE && size_of::<T>() <= 2 } && narrow::sort(v) {
            return true;
        }
        let ties = Ties::of(v, &mut self.scalar.0);
        if ties == Ties::Always {
            let first = self.scalar.0(&v[0]);
            v.iter().all(|x| self.scalar.0(x) == first)
        } else if ties == Ties::Often {
            false
        } else if v.len() <= self.leaf_len() {
            self.sort_leaf(v);
            true
        } else if const { size_of::<K>() <= size_of::<u64>() } {
            self.by_digit(v, |x, kernels| rank(&kernels.scalar.0(x)) as u64, sort_part)
        } else {
            self.by_digit(v, |x, kernels| rank(&kernels.scalar.0(x)), sort_part)
        }
    }
}
