//! A glance at a few words of a part, which decides the engine's next step.

use core::slice;

use qxsort_core::internal::kernels::Scatter;

use super::reader::Reader;

const MAX_LEN: usize = 8;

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
        usize::from(self.tied_pairs) >= 3 * self.len / 4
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

    /// Whether `count` keys are most of the sample.
    pub(super) fn is_most(&self, count: usize) -> bool {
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

    /// The sampled elements of `v` that have the commonest word.
    #[inline]
    pub(super) fn with_commonest_word<'a, T>(&self, v: &'a [T]) -> impl Iterator<Item = &'a T> {
        let (words, commonest) = (self.words, self.commonest());
        elements(v)
            .zip(words)
            .filter(move |&(_, word)| word == commonest)
            .map(|(element, _)| element)
    }
}

/// The elements of the sample.
#[inline]
fn elements<T>(v: &[T]) -> impl Iterator<Item = &T> {
    let len = Sample::reads(v.len());
    let mut places = Scatter::new();
    (0..len).map(move |_| &v[places.next_below(v.len())])
}
