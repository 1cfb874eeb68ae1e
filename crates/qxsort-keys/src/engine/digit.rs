//! Digits: maps from words to buckets that keep their order.
//!
//! Where the words are spread evenly enough, a digit is a word's distance from the least, scaled to
//! the number of buckets. Otherwise it is found by binary search among words of a sample, the
//! *splitters*, as in samplesort. Keys that tie with a splitter then get a bucket of their own.

use core::hint::select_unpredictable as select;
use core::slice;

use qxsort_core::internal::quickxsort::Scatter;

use super::lens::Lens;
use super::reader::Reader;
use super::{base_case, packed};

/// The most buckets. The cache line at the head of each has to stay in the nearest cache.
pub(super) const MAX_BUCKETS: usize = 256;

const SAMPLE_LEN: usize = 32;

/// A linear digit takes about as long as three partitions. It is refused if two sampled words share
/// a bucket more often than once in this many times.
const MIN_SPREAD: usize = 6;

pub(super) enum Digit {
    Linear(Linear),
    /// The first `len` are ascending and different, and the others are `u64::MAX`.
    Splitters {
        words: [u64; SAMPLE_LEN],
        len: usize,
    },
}

impl Digit {
    /// How many keys [`choose`](Self::choose) reads.
    pub(super) const SAMPLE_LEN: usize = SAMPLE_LEN;

    /// With fewer buckets, each step would wait for the one before it to update the same counter.
    pub(super) const MIN_BUCKETS: usize = 15;

    /// A digit that cuts `v` into base cases, or as far as `most` buckets can.
    #[inline(never)]
    pub(super) fn choose<T>(v: &[T], lens: &Lens, most: usize, keys: &mut dyn Reader<T>) -> Self {
        let (mut places, mut sample) = (Scatter::new(), [0; SAMPLE_LEN]);
        for word in &mut sample {
            let element = &v[places.next_below(v.len())];
            lens.read(slice::from_ref(element), slice::from_mut(word), keys);
        }
        let base_cases = v.len().div_ceil(base_case::max_len::<T>() * 2 / 5);
        Self::for_sample(sample, lens, buckets_for(base_cases, most), most)
    }

    fn for_sample(mut words: [u64; SAMPLE_LEN], lens: &Lens, wanted: usize, most: usize) -> Self {
        if let Some(linear) = Linear::new(&words, wanted).filter(|_| lens.is_plain()) {
            return Self::Linear(linear);
        }
        packed::sort_wide(&mut words);
        // Every splitter makes two buckets, and the last place stays free to end the search.
        let splitters = ((most - 1) / 2).min(SAMPLE_LEN - 1);
        let (sorted, mut len) = (words, 0);
        words.fill(u64::MAX);
        for word in (1..=splitters).map(|i| sorted[i * SAMPLE_LEN / (splitters + 1)]) {
            if len == 0 || words[len - 1] != word {
                words[len] = word;
                len += 1;
            }
        }
        Self::Splitters { words, len }
    }

    pub(super) fn is_linear(&self) -> bool {
        matches!(self, Self::Linear(_))
    }

    pub(super) fn buckets(&self) -> usize {
        match self {
            Self::Linear(linear) => usize::from(linear.of_distance(linear.range)) + 1,
            Self::Splitters { len, .. } => 2 * len + 1,
        }
    }

    /// How many words from the lens's depth on the keys in `bucket` are sure to share.
    pub(super) fn shared_words(&self, bucket: usize, lens: &Lens) -> usize {
        match *self {
            // A bucket lies between two splitters, or else at one.
            Self::Splitters { ref words, len } if (1..2 * len).contains(&bucket) => {
                lens.shared_words(words[(bucket - 1) / 2], words[bucket / 2])
            }
            _ => 0,
        }
    }
}

/// The bucket of `word` among the first `len` of `splitters`.
#[inline]
pub(super) fn search(splitters: &[u64; SAMPLE_LEN], len: usize, word: u64) -> u8 {
    let below = [16, 8, 4, 2, 1].into_iter().fold(0, |below, step| {
        select(splitters[(below + step - 1) % SAMPLE_LEN] < word, below + step, below)
    });
    2 * below as u8 + u8::from((splitters[below % SAMPLE_LEN] == word) & (below < len))
}

/// A word's distance from `least`, times `scale` / 2^64.
#[derive(Clone, Copy)]
pub(super) struct Linear {
    least: u64,
    range: u64,
    scale: u64,
}

impl Linear {
    /// Cuts the sample's range into at most `buckets`, if that spreads the sample well.
    fn new(sample: &[u64; SAMPLE_LEN], buckets: usize) -> Option<Self> {
        let (least, greatest) = (*sample.iter().min()?, *sample.iter().max()?);
        // About a thirtieth of the words lie beyond each end of the sample.
        let margin = (greatest - least) / 16;
        let least = least.saturating_sub(margin);
        let range = (greatest.saturating_add(margin) - least).min(u64::MAX - 1);
        let scale = (((buckets as u128) << 64) - 1) / (u128::from(range) + 1);
        let linear = Self { least, range, scale: scale.try_into().unwrap_or(u64::MAX) };

        let (mut counts, mut shared) = ([0_u8; MAX_BUCKETS], 0);
        for &word in sample {
            let count = &mut counts[usize::from(linear.of(word))];
            shared += usize::from(*count);
            *count += 1;
        }
        (shared * MIN_SPREAD <= SAMPLE_LEN * (SAMPLE_LEN - 1) / 2).then_some(linear)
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
        return base_cases.clamp(Digit::MIN_BUCKETS, most);
    }
    let width = base_cases.ilog2() + 1;
    (1 << (width / width.div_ceil(most.ilog2()))).clamp(Digit::MIN_BUCKETS, most)
}

#[cfg(test)]
mod tests {
    use core::array;

    use super::*;

    fn buckets<const N: usize>(sample: fn(usize) -> u64, words: [u64; N]) -> (bool, [u8; N]) {
        let digit = Digit::for_sample(array::from_fn(sample), &Lens::plain(0), 64, MAX_BUCKETS);
        let buckets = words.map(|word| match &digit {
            Digit::Linear(linear) => linear.of(word),
            Digit::Splitters { words, len } => search(words, *len, word),
        });
        assert!(buckets.iter().all(|&bucket| usize::from(bucket) < digit.buckets()));
        (digit.is_linear(), buckets)
    }

    #[test]
    fn a_linear_digit_spans_its_sample_and_clamps_the_rest() {
        let found = buckets(|i| 5000 + 100 * i as u64, [0, 5000, 8100, u64::MAX]);
        assert_eq!(found, (true, [0, 3, 60, 63]));
    }

    #[test]
    fn a_skewed_sample_gives_splitters_whose_ties_have_their_own_buckets() {
        let found = buckets(|i| i as u64 % 3 * 10, [0, 5, 10, 20, 21, u64::MAX]);
        assert_eq!(found, (false, [1, 2, 3, 5, 6, 6]));
        assert_eq!(buckets(|i| 1 << (2 * i), [1, 4, 1 << 62]), (false, [0, 1, 61]));
        assert_eq!(buckets(|_| u64::MAX, [0, u64::MAX]), (false, [0, 1]));
    }
}
