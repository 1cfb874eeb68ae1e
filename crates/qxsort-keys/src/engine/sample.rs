//! A glance at a few words of a part, which decides the engine's next step.

use core::slice;

use qxsort_core::internal::quickxsort::Scatter;

use super::lens::{Lens, common_bits};
use super::packed;
use super::reader::Reader;

const MAX_LEN: usize = 8;

/// See [`Agreement::LongPrefix`]. These words hold 168 bytes of a string.
const MAX_SHARED_WORDS: usize = 24;

/// A shorter part gets half the sample.
const MIN_FULLY_SAMPLED_LEN: usize = 48;

/// So many equal pairs in the sample are typical of ten different keys, or fewer.
const MIN_TIED_PAIRS: u8 = 3;

/// The words of elements from all over a part.
pub(super) struct Sample {
    words: [u64; MAX_LEN],
    len: usize,
    goes_on: [bool; MAX_LEN],
    /// The place of the word that most others tie with, and how many do.
    commonest: usize,
    its_ties: usize,
    tied_pairs: u8,
}

impl Sample {
    /// The size of the sample from `len` elements.
    #[inline]
    pub(super) fn reads(len: usize) -> usize {
        if len < MIN_FULLY_SAMPLED_LEN { MAX_LEN / 2 } else { MAX_LEN }
    }

    /// Samples the words at `depth` of more than four elements.
    #[inline]
    pub(super) fn take<T>(v: &[T], depth: usize, keys: &mut dyn Reader<T>) -> Self {
        let (mut words, mut goes_on) = ([0; MAX_LEN], [false; MAX_LEN]);
        for ((element, word), goes_on) in elements(v).zip(&mut words).zip(&mut goes_on) {
            *goes_on = keys.read(slice::from_ref(element), depth, slice::from_mut(word));
        }
        Self::new(words, Self::reads(v.len()), goes_on)
    }

    fn new(words: [u64; MAX_LEN], len: usize, goes_on: [bool; MAX_LEN]) -> Self {
        let mut sample = Self { words, len, goes_on, commonest: 0, its_ties: 0, tied_pairs: 0 };
        for place in 1..MAX_LEN {
            let equal = (0..place).filter(|&earlier| words[earlier] == words[place]).count();
            let ties = if place < len { equal } else { 0 };
            sample.tied_pairs += ties as u8;
            (sample.its_ties, sample.commonest) =
                (sample.its_ties, sample.commonest).max((ties, place));
        }
        sample
    }

    /// Whether a few words are common.
    pub(super) fn has_ties(&self) -> bool {
        self.tied_pairs >= MIN_TIED_PAIRS
    }

    /// Whether so few are that partitions beat even a base case.
    pub(super) fn has_many_ties(&self) -> bool {
        self.tied_pairs >= 2 * MIN_TIED_PAIRS
    }

    /// Whether all words are equal.
    pub(super) fn is_level(&self) -> bool {
        self.its_ties + 1 == self.len
    }

    /// Whether the keys with the commonest word have a further one.
    pub(super) fn goes_on(&self) -> bool {
        self.goes_on[self.commonest]
    }

    pub(super) fn commonest(&self) -> u64 {
        self.words[self.commonest]
    }

    /// Whether most keys have the commonest word.
    pub(super) fn has_dominant_word(&self) -> bool {
        self.is_most(self.its_ties + 1)
    }

    fn is_most(&self, count: usize) -> bool {
        4 * count >= 3 * self.len
    }

    /// A word to partition by, and whether most keys have it. If they do not, then it and the words
    /// above it are about half of the sample, and never all.
    pub(super) fn pivot(&self) -> (u64, bool) {
        let words = &self.words[..self.len];
        if self.has_dominant_word() {
            return (self.commonest(), true);
        }
        let imbalance = |&pivot: &u64| {
            self.len.abs_diff(2 * words.iter().filter(|&&word| word < pivot).count())
        };
        (words.iter().copied().min_by_key(imbalance).unwrap_or(0), false)
    }

    /// Looks further into the keys that have the commonest word.
    #[inline(never)]
    pub(super) fn look_deeper<T>(
        &self,
        v: &[T],
        depth: usize,
        keys: &mut dyn Reader<T>,
    ) -> Agreement {
        let tied = elements(v).zip(self.words).filter(|&(_, word)| word == self.commonest());
        let mut windows = tied.map(|(element, _)| {
            let mut window = [0; MAX_SHARED_WORDS];
            let len = keys.read_window(element, depth, &mut window);
            (window, len)
        });
        let (guide, len) = windows.next().unwrap_or_default();
        let words = &guide[..len.min(MAX_SHARED_WORDS)];
        let (mut shared, mut count) = ([0; MAX_LEN], 0);
        for ((window, _), slot) in windows.zip(&mut shared) {
            (*slot, count) = (common_bits(words, &window) as u64, count + 1);
        }
        let shared = &mut shared[..count.max(1)];
        packed::sort_wide(shared);
        let whole = shared.iter().filter(|&&bits| bits == 64 * words.len() as u64).count();
        match (whole == count, len == words.len()) {
            (_, true) if self.is_most(whole + 1) => Agreement::Dominant,
            (true, true) => Agreement::Equal,
            (true, false) => Agreement::LongPrefix,
            (false, _) => Agreement::Prefix(Lens::guided(depth, words, shared[count / 2] as usize)),
        }
    }
}

/// What the sampled keys that have the commonest word share.
pub(super) enum Agreement {
    Equal,
    /// Most keys of the sample are equal. Comparing finds their ties sooner than reading does.
    Dominant,
    /// The lens sees as far as half of them agree.
    Prefix(Lens),
    /// So many words that comparing, at the speed of `memcmp`, is quicker than skipping them.
    LongPrefix,
}

/// The elements of the sample.
#[inline]
fn elements<T>(v: &[T]) -> impl Iterator<Item = &T> {
    let len = Sample::reads(v.len());
    let mut places = Scatter::new();
    (0..len).map(move |_| &v[places.next_below(v.len())])
}
