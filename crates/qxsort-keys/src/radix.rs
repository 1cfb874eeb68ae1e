//! One step of a radix sort: choose a digit, distribute, and hand on each bucket.

use crate::digit::Digit;
use crate::distribute::{MAX_BUCKETS, distribute};
use crate::rank::Rank;

/// The most distributions whose tables are on the stack at once. Five digits take 2^47 even keys
/// down to leaves, and below them pivots take over.
const MAX_NESTING: u8 = 5;

/// Kernels that distribute by digits.
pub(crate) trait Radix {
    /// How many distributions are under way.
    fn nesting(&mut self) -> &mut u8;

    /// Groups `v` by a digit of its ranks and calls `sort_bucket` on each group, or else moves nothing.
    /// Says which. Calls `rank` twice for each element, and for a sample.
    #[inline(never)] // Its table stays out of the frames of the pivots.
    fn by_digit<T, R: Rank>(
        &mut self,
        v: &mut [T],
        rank: impl Fn(&T, &mut Self) -> R,
        sort_bucket: impl Fn(&mut [T], &mut Self),
    ) -> bool {
        if *self.nesting() == MAX_NESTING {
            return false;
        }
        let Some(digit) = Digit::for_slice(v, |x| rank(x, self)) else { return false };
        let (mut ends, kernels) = ([0; MAX_BUCKETS], &mut *self);
        distribute(v, &mut ends, digit.buckets(), move |x| digit.of(rank(x, kernels)));

        *self.nesting() += 1;
        let mut start = 0;
        for &end in &ends[..digit.buckets()] {
            sort_bucket(&mut v[start..end], self);
            start = end;
        }
        *self.nesting() -= 1;
        true
    }
}
