//! One step of a radix sort: choose a digit, distribute, and hand on each bucket.

use crate::digit::Digit;
use crate::distribute::{MAX_BUCKETS, distribute};
use crate::rank::Rank;

/// The stack that nested steps may hold between them, in units of about 1.5 KiB unoptimised. Below
/// them pivots take over. The budget is no such limit: a digit may leave a short part log n passes.
const MAX_NESTING: u8 = 18;

/// What a digit holds of that. So four fit, which take 2^39 even keys down to leaves.
const DIGIT_NESTING: u8 = 4;

/// Kernels that distribute by digits.
pub(crate) trait Radix {
    /// How much of [`MAX_NESTING`] the steps that are under way hold.
    fn nesting(&mut self) -> &mut u8;

    /// Takes `step`, which holds `units` of stack, if as many are left. Says whether it sorted.
    #[inline(always)]
    fn nested(&mut self, units: u8, step: impl FnOnce(&mut Self) -> bool) -> bool {
        if *self.nesting() + units > MAX_NESTING {
            return false;
        }
        *self.nesting() += units;
        let has_sorted = step(self);
        *self.nesting() -= units;
        has_sorted
    }

    /// Groups `v` by a digit of its ranks and calls `sort_bucket` on each group, or else moves
    /// nothing. Says which. Calls `rank` twice for each element, and for a sample.
    #[inline(never)] // Its table stays out of the frames of the pivots.
    fn by_digit<T, R: Rank>(
        &mut self,
        v: &mut [T],
        rank: impl Fn(&T, &mut Self) -> R,
        sort_bucket: impl Fn(&mut [T], &mut Self),
    ) -> bool {
        self.nested(DIGIT_NESTING, |kernels| {
            let Some(digit) = Digit::for_slice(v, |x| rank(x, kernels)) else { return false };
            // Unoptimised, a table in a tuple would be in the frame three times.
            let mut ends = [0; MAX_BUCKETS];
            let ranker = &mut *kernels;
            distribute(v, &mut ends, digit.buckets(), move |x| digit.of(rank(x, ranker)));

            let mut start = 0;
            for &end in &ends[..digit.buckets()] {
                sort_bucket(&mut v[start..end], kernels);
                start = end;
            }
            true
        })
    }
}
