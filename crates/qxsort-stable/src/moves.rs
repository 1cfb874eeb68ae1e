//! What this crate adds to Introsort's plan: ways to split a slice that keep ties in order.

use introsort_mqms::internal::StableMoves;

use crate::deal::Pivot;
use crate::{distribute, partition};

/// The partition and the radix pass that work through pages on the stack.
pub(crate) struct ByPages;

impl<T> StableMoves<T> for ByPages {
    #[inline]
    fn partition(
        v: &mut [T],
        place: usize,
        pivot_goes_left: bool,
        goes_left: &mut impl FnMut(&T, &T) -> bool,
    ) -> (usize, usize) {
        let pivot = Pivot::Inside { place, goes_left: pivot_goes_left };
        let sides = partition::partition(v, pivot, goes_left);
        (sides.left_len, sides.right_before_pivot)
    }

    #[inline]
    fn max_buckets(len: usize) -> usize {
        distribute::max_buckets::<T>(len)
    }

    #[inline]
    fn distribute(v: &mut [T], ends: &mut [usize], bucket: impl FnMut(&T) -> u8) {
        distribute::distribute(v, ends, bucket);
    }
}
