//! Choosing a digit: a rank's distance from the least, scaled to the buckets.

use core::array;

use qxsort_core::internal::quickxsort::Scatter;

use crate::distribute::MAX_BUCKETS;
use crate::leaf;
use crate::rank::{Rank, extremes};

/// With fewer buckets, each step would wait for the one before it to update the same counter.
const MIN_BUCKETS: usize = 16;

/// The ranks that are sampled to choose a digit.
const SAMPLE_LEN: usize = 32;

/// A digit takes about as long as three pivots. It is refused if two sampled ranks share a bucket
/// more often than once in this many times.
const MIN_SPREAD: usize = 6;

/// A map from ranks to buckets that keeps their order.
#[derive(Clone, Copy)]
pub(crate) struct Digit<R> {
    least: R,
    range: R,
    /// A wide distance loses this many bits, to fit 63, and is then scaled by `scale` / 2^64.
    shift: u32,
    scale: u64,
}

impl<R: Rank> Digit<R> {
    /// A digit that cuts `v` into leaves, or as far as one can, if a sample says that it will.
    #[inline]
    pub(crate) fn for_slice<T>(v: &[T], mut rank: impl FnMut(&T) -> R) -> Option<Self> {
        let mut places = Scatter::new();
        let sample = array::from_fn(|_| rank(&v[places.next_below(v.len())]));
        Self::choose(&sample, buckets_for(v.len().div_ceil(leaf::max_len::<T>() * 2 / 5)))
    }

    /// A digit that cuts the sample's range into at most `buckets`, if it spreads the sample well.
    fn choose(sample: &[R; SAMPLE_LEN], buckets: usize) -> Option<Self> {
        let (least, greatest) = extremes(sample.iter().copied());
        // About a thirtieth of the ranks lie beyond each end of the sample.
        let margin = (greatest - least) >> 4;
        let least = least.saturating_sub(margin);
        // One more than the greatest distance must fit a rank.
        let range = (greatest.saturating_add(margin) - least).min(R::BELOW_MAX);
        let shift = if size_of::<R>() > 8 { range.width().saturating_sub(63) } else { 0 };
        let scale = (((buckets as u128) << 64) - 1) / (u128::from((range >> shift).low()) + 1);
        let scale = scale.try_into().unwrap_or(u64::MAX);
        let digit = Self { least, range, shift, scale };

        let (mut counts, mut shared) = ([0_u8; MAX_BUCKETS], 0);
        for &rank in sample {
            let count = &mut counts[usize::from(digit.of(rank))];
            shared += usize::from(*count);
            *count += 1;
        }
        (shared * MIN_SPREAD <= SAMPLE_LEN * (SAMPLE_LEN - 1) / 2).then_some(digit)
    }

    pub(crate) fn buckets(self) -> usize {
        usize::from(self.of_distance(self.range)) + 1
    }

    /// The bucket of `rank`. One outside the range goes to the bucket at that end.
    #[inline(always)]
    pub(crate) fn of(self, rank: R) -> u8 {
        let distance = rank.wrapping_sub(self.least);
        if distance > self.range { self.of_outlier(rank) } else { self.of_distance(distance) }
    }

    #[inline(always)]
    fn of_distance(self, distance: R) -> u8 {
        let distance = if size_of::<R>() > 8 { distance >> self.shift } else { distance };
        ((u128::from(distance.low() + 1) * u128::from(self.scale)) >> 64) as u8
    }

    #[cold]
    #[inline]
    fn of_outlier(self, rank: R) -> u8 {
        if rank < self.least { 0 } else { self.of_distance(self.range) }
    }
}

/// The buckets of the first digit on the way to this many leaves. Digits of equal width are quicker
/// than a wide one and a narrow one.
fn buckets_for(leaves: usize) -> usize {
    // Leaves that are twice as full as planned still fit, and save a second digit.
    if leaves <= 2 * MAX_BUCKETS {
        return leaves.clamp(MIN_BUCKETS, MAX_BUCKETS);
    }
    let width = leaves.ilog2() + 1;
    1 << (width / width.div_ceil(MAX_BUCKETS.ilog2()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_digit_spans_its_sample_and_clamps_the_rest() {
        let digit = Digit::choose(&array::from_fn(|i| 5000 + 100 * i as u64), 64).unwrap();
        assert_eq!(digit.buckets(), 64);
        assert_eq!([0, 5000, 8100, u64::MAX].map(|rank| digit.of(rank)), [0, 3, 60, 63]);
    }

    #[test]
    fn a_digit_that_would_split_badly_is_refused() {
        let choose = |rank: fn(usize) -> u64| Digit::choose(&array::from_fn(rank), 256).is_some();
        assert!(choose(|i| i as u64 % 16) && choose(|i| u64::MAX - i as u64));
        assert!(!choose(|_| 7) && !choose(|i| i as u64 % 3) && !choose(|i| 1 << (2 * i)));
    }
}
