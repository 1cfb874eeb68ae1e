//! Choosing the *digit* of a radix pass: a map from words to buckets that keeps their order.
//!
//! It is a word's distance from the least of a sample, scaled to the number of buckets. So it needs
//! no bits to be aligned with bytes, and wastes no bucket on bits that all the words share.

use core::slice;

use qxsort_core::internal::kernels::Scatter;

use super::base_case;
use super::reader::Reader;

/// The most buckets. The cache line at the head of each has to stay in the nearest cache.
pub(super) const MAX_BUCKETS: usize = 256;

/// With fewer buckets, each step would wait for the one before it to update the same counter.
pub(super) const MIN_BUCKETS: usize = 15;

/// How many keys are read to choose a digit.
pub(super) const SAMPLE_LEN: usize = 32;

/// A radix pass takes about as long as three partitions. A digit is refused if two sampled words
/// share a bucket more often than once in this many times.
const MIN_SPREAD: usize = 6;

/// A word's distance from `least`, times `scale` / 2^64.
#[derive(Clone, Copy)]
pub(super) struct Digit {
    least: u64,
    range: u64,
    scale: u64,
}

impl Digit {
    /// A digit that cuts `v` into base cases, or as far as `most` buckets can, if a sample says
    /// that it will.
    #[inline(never)]
    pub(super) fn choose<T>(
        v: &[T],
        depth: usize,
        most: usize,
        keys: &mut dyn Reader<T>,
    ) -> Option<Self> {
        let (mut places, mut sample) = (Scatter::new(), [0; SAMPLE_LEN]);
        for word in &mut sample {
            let element = &v[places.next_below(v.len())];
            keys.read(slice::from_ref(element), depth, slice::from_mut(word));
        }
        Self::new(&sample, buckets_for(v.len().div_ceil(base_case::max_len::<T>() * 2 / 5), most))
    }

    pub(super) fn buckets(self) -> usize {
        usize::from(self.of_distance(self.range)) + 1
    }

    /// Cuts the sample's range into at most `buckets`, if that spreads the sample well.
    fn new(sample: &[u64; SAMPLE_LEN], buckets: usize) -> Option<Self> {
        let (least, greatest) = (*sample.iter().min()?, *sample.iter().max()?);
        // About a thirtieth of the words lie beyond each end of the sample.
        let margin = (greatest - least) / 16;
        let least = least.saturating_sub(margin);
        let range = (greatest.saturating_add(margin) - least).min(u64::MAX - 1);
        let scale = (((buckets as u128) << 64) - 1) / (u128::from(range) + 1);
        let digit = Self { least, range, scale: scale.try_into().unwrap_or(u64::MAX) };

        let (mut counts, mut shared) = ([0_u8; MAX_BUCKETS], 0);
        for &word in sample {
            let count = &mut counts[usize::from(digit.of(word))];
            shared += usize::from(*count);
            *count += 1;
        }
        (shared * MIN_SPREAD <= SAMPLE_LEN * (SAMPLE_LEN - 1) / 2).then_some(digit)
    }

    /// The bucket of `word`. One outside the range goes to the bucket at that end.
    #[inline(always)]
    pub(super) fn of(self, word: u64) -> u8 {
        let distance = word.wrapping_sub(self.least);
        if distance > self.range { self.of_outlier(word) } else { self.of_distance(distance) }
    }

    #[cold]
    #[inline]
    fn of_outlier(self, word: u64) -> u8 {
        if word < self.least { 0 } else { self.of_distance(self.range) }
    }

    #[inline(always)]
    fn of_distance(self, distance: u64) -> u8 {
        ((u128::from(distance + 1) * u128::from(self.scale)) >> 64) as u8
    }
}

/// The buckets of the first pass on the way to this many base cases. Passes of equal width are
/// quicker than a wide one and a narrow one.
fn buckets_for(base_cases: usize, most: usize) -> usize {
    // Base cases that are twice as full as planned still fit, and save a second pass.
    if base_cases <= 2 * most {
        return base_cases.clamp(MIN_BUCKETS, most);
    }
    let width = base_cases.ilog2() + 1;
    (1 << (width / width.div_ceil(most.ilog2()))).clamp(MIN_BUCKETS, most)
}

#[cfg(test)]
mod tests {
    use core::array;

    use super::*;

    #[test]
    fn a_digit_spans_its_sample_and_clamps_the_rest() {
        let digit = Digit::new(&array::from_fn(|i| 5000 + 100 * i as u64), 64).unwrap();
        assert_eq!(digit.buckets(), 64);
        assert_eq!([0, 5000, 8100, u64::MAX].map(|word| digit.of(word)), [0, 3, 60, 63]);
    }

    #[test]
    fn a_digit_that_would_split_badly_is_refused() {
        let choose = |word: fn(usize) -> u64| Digit::new(&array::from_fn(word), 256).is_some();
        assert!(choose(|i| i as u64 % 16) && choose(|i| u64::MAX - i as u64));
        assert!(!choose(|_| 7) && !choose(|i| i as u64 % 3) && !choose(|i| 1 << (2 * i)));
    }
}
