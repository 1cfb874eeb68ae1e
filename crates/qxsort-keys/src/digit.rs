//! Choosing a digit: the leading bits of a rank's distance from the least.

use crate::rank::{Rank, extremes};

/// The most buckets. The cache line at the head of each has to stay in the nearest cache.
pub(crate) const MAX_BUCKETS: usize = 256;

/// The ranks that are sampled to choose a digit.
pub(crate) const SAMPLE_LEN: usize = 32;

/// A digit takes about as long as three pivots. It is refused if two sampled ranks share a bucket
/// more often than once in this many times.
const MIN_SPREAD: usize = 6;

/// A map from ranks to buckets that keeps their order.
#[derive(Clone, Copy)]
pub(crate) struct Digit<R> {
    least: R,
    shift: u32,
    last: R,
}

impl<R: Rank> Digit<R> {
    /// A digit that cuts the sample's range into at most `buckets`, if it spreads the sample well.
    pub(crate) fn choose(sample: &[R; SAMPLE_LEN], buckets: usize) -> Option<Self> {
        let (least, greatest) = extremes(sample.iter().copied());
        // About a thirtieth of the ranks lie beyond each end of the sample.
        let margin = (greatest - least) >> 4;
        let least = least.saturating_sub(margin);
        let range = greatest.saturating_add(margin) - least;
        let shift = range.width().saturating_sub(buckets.min(MAX_BUCKETS).ilog2());
        let digit = Self { least, shift, last: range >> shift };

        let (mut counts, mut shared) = ([0_u8; MAX_BUCKETS], 0);
        for &rank in sample {
            let count = &mut counts[digit.of(rank)];
            shared += usize::from(*count);
            *count += 1;
        }
        (shared * MIN_SPREAD <= SAMPLE_LEN * (SAMPLE_LEN - 1) / 2).then_some(digit)
    }

    pub(crate) fn buckets(self) -> usize {
        self.last.index() + 1
    }

    /// The bucket of `rank`. One outside the range goes to the bucket at that end.
    #[inline(always)]
    pub(crate) fn of(self, rank: R) -> usize {
        (rank.saturating_sub(self.least) >> self.shift).min(self.last).index() % MAX_BUCKETS
    }
}

#[cfg(test)]
mod tests {
    use core::array;

    use super::*;

    #[test]
    fn a_digit_spans_its_sample_and_clamps_the_rest() {
        let digit = Digit::choose(&array::from_fn(|i| 5000 + 100 * i as u64), 64).unwrap();
        assert_eq!(digit.buckets(), 55);
        assert_eq!([0, 5000, 8100, u64::MAX].map(|rank| digit.of(rank)), [0, 3, 51, 54]);
    }

    #[test]
    fn a_digit_that_would_split_badly_is_refused() {
        let choose = |rank: fn(usize) -> u64| Digit::choose(&array::from_fn(rank), 256).is_some();
        assert!(choose(|i| i as u64 % 16) && choose(|i| u64::MAX - i as u64));
        assert!(!choose(|_| 7) && !choose(|i| i as u64 % 3) && !choose(|i| 1 << (2 * i)));
    }
}
