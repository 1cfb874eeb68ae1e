//! One step of a radix sort: distribute, and hand on each bucket.

use crate::distribute::{MAX_BUCKETS, distribute};

/// The most distributions whose tables are on the stack at once. Below them, pivots take over.
const MAX_NESTING: u8 = 6;

/// Kernels that distribute.
pub(crate) trait Nested {
    /// How many distributions are under way.
    fn nesting(&mut self) -> &mut u8;

    /// Whether there is stack for another.
    fn can_nest(&mut self) -> bool {
        *self.nesting() < MAX_NESTING
    }

    /// Groups `v` by `digit`, which is below `buckets`, and calls `sort_bucket` with each group of
    /// two or more and its digit.
    #[inline(never)] // Its table stays out of the frames of the pivots.
    fn by_buckets<T>(
        &mut self,
        v: &mut [T],
        buckets: usize,
        digit: impl Fn(&T, &mut Self) -> u8,
        sort_bucket: impl Fn(&mut [T], usize, &mut Self),
    ) {
        let (mut ends, kernels) = ([0; MAX_BUCKETS], &mut *self);
        distribute(v, &mut ends, buckets, move |x| digit(x, kernels));
        *self.nesting() += 1;
        let mut start = 0;
        for (digit, &end) in ends[..buckets].iter().enumerate() {
            if end - start > 1 {
                sort_bucket(&mut v[start..end], digit, self);
            }
            start = end;
        }
        *self.nesting() -= 1;
    }
}
