//! The scalar kernels for an order that a key function gives.

use super::merge::swap_merge_pair;
use super::partition::partition_by;
use super::set::Kernels;
use super::side::Side;

/// The order of the keys that a function gives. A partition asks for the pivot's key only once.
#[derive(Clone, Copy)]
pub struct ByKey<F>(pub F);

impl<T, K: Ord, F: FnMut(&T) -> K> Kernels<T> for ByKey<F> {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0(a) < self.0(b)
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        if v.is_empty() {
            return 0;
        }
        let (pivot, key) = (self.0(pivot), &mut self.0);
        match ties {
            Side::Right => partition_by::<T, K, false>(v, &pivot, &mut |x, pivot| key(x) < *pivot),
            Side::Left => {
                partition_by::<T, K, false>(v, &pivot, &mut |x, pivot| !pivot.lt(&key(x)))
            }
        }
    }

    #[inline]
    fn merge_pair(&mut self, merges: [[&mut [T]; 3]; 2]) {
        swap_merge_pair(merges, self);
    }
}
