//! The one engine for keys: a most-significant-digit radix sort on 64-bit words.
//!
//! The keys of a part agree in their first `depth` words. The engine sorts the part by the next
//! word, and then sorts each group of ties one word deeper. A sample of eight words decides how:
//!
//! | the sample shows | the step |
//! |---|---|
//! | different words, in a part of up to 512 | the base case sorts them all at once |
//! | different words, in a part four times as long or more | a radix pass cuts it into as many as 256 buckets |
//! | a few values, or a length between those | a partition in two, which is much cheaper than a radix pass |
//! | one value | a scan skips the words that all keys share |
//! | long keys that part only slowly, as file names do | comparisons, once the part is short |
//!
//! Every step is paid for from the budget of the sort that runs the engine, its [`Host`]. When that
//! or the stack runs short, the host finishes the part by comparisons.

pub(crate) mod base_case;
mod digit;
mod distribute;
mod entries;
pub(crate) mod host;
pub(crate) mod packed;
mod prefix;
pub(crate) mod reader;
mod sample;

use core::ops::Range;

use qxsort_core::internal::kernels::Stack;

use base_case::Ties;
use digit::{Digit, MAX_BUCKETS, MIN_BUCKETS};
use host::Keys;
use prefix::Prefix;
use sample::Sample;

/// So few elements are quicker to compare than to read and sort by their words. For long keys
/// half as many are.
const MAX_COMPARED_LEN: usize = 12;

/// Below this length, a base case is quicker than partitions even for a few different keys.
const MIN_PARTITIONED_LEN: usize = 160;

/// A part that makes fewer base cases than this reaches them sooner by partitions.
const MIN_RADIX_BASE_CASES: usize = 4;

/// Skipping a prefix saves more than it costs from this many elements for each of its words.
const MIN_SKIPPED_LEN_PER_WORD: usize = 8;

/// Keys of up to this many bits are cheap to read again, and have no long prefix to share.
const MAX_SHORT_KEY_BITS: usize = 128;

/// Elements that are yet to be sorted, and what they may spend on it.
struct Part<'a, T, B> {
    v: &'a mut [T],
    depth: usize,
    /// Whether the keys may have no word at `depth`, because they all end before it.
    may_have_ended: bool,
    budget: B,
    stack: Stack,
}

impl<'a, T, B: Copy> Part<'a, T, B> {
    fn sort(mut self, keys: &mut dyn Keys<T, B>) {
        while self.v.len() > 1 {
            if self.step(keys).is_none() {
                return keys.sort_by_comparing(self.v, self.budget);
            }
        }
    }

    /// Takes one step, and leaves in `self` what is still to be sorted. `None` means that this is
    /// for comparisons to do.
    fn step(&mut self, keys: &mut dyn Keys<T, B>) -> Option<()> {
        let len = self.v.len();
        let has_long_keys = keys.max_bits() > MAX_SHORT_KEY_BITS;
        if len <= if has_long_keys { 2 } else { MAX_COMPARED_LEN } {
            return None;
        }
        if self.may_have_ended {
            self.pay(1, keys)?;
            self.may_have_ended = false;
            if keys.reader().read_window(&self.v[0], self.depth, &mut []) == 0 {
                return keys.words_decide().then(|| self.v = &mut []);
            }
        }
        if len <= MAX_COMPARED_LEN / 2 {
            return None;
        }
        if keys.sort_by_counting(self.v) {
            self.v = &mut [];
            return Some(());
        }

        self.pay(Sample::reads(len), keys)?;
        let sample = Sample::take(self.v, self.depth, keys.reader());
        let is_base_case = len <= base_case::max_len::<T>();
        if has_long_keys && sample.goes_on() && sample.has_many_ties() {
            let is_skipped = self.skip_prefix(&sample, keys)?;
            return if is_skipped { Some(()) } else { self.partition(&sample, keys) };
        }
        if sample.is_level() && self.skip_word(&sample, keys)? {
            return Some(());
        }
        let has_few_keys = len >= MIN_PARTITIONED_LEN && sample.has_many_ties();
        if is_base_case && !has_few_keys && !sample.has_dominant_word() {
            return self.base_case(keys);
        }
        let is_long = len >= MIN_RADIX_BASE_CASES * base_case::max_len::<T>();
        if is_long && !sample.has_ties() && self.radix_pass(keys)? {
            return Some(());
        }
        self.partition(&sample, keys)
    }

    /// For long keys of which many share their next word: skips the words that all share, and says
    /// whether there are any. If not, a word tells few of the keys apart, where a comparison looks
    /// at all of a key. So a partition pays only for few different keys, or if it halves a long part.
    #[inline(never)] // Its tables stay out of the frames of the other steps.
    fn skip_prefix(&mut self, sample: &Sample, keys: &mut dyn Keys<T, B>) -> Option<bool> {
        let len = self.v.len();
        self.pay(Sample::reads(len), keys)?;
        let prefix = Prefix::of(sample, self.v, self.depth, keys.reader());
        if sample.is_most(prefix.equal_keys()) || sample.is_level() && prefix.is_too_long() {
            return None;
        }
        if sample.is_level() && len >= MIN_SKIPPED_LEN_PER_WORD * prefix.len() {
            keys.after_reads(self.budget, len, len)?;
            let (shared, reads) = prefix.scan(self.v, self.depth, keys.reader());
            self.pay(reads, keys)?;
            if shared > 0 {
                self.go_deeper(shared);
                return Some(true);
            }
        }
        let has_few_keys = prefix.are_all_equal() && len >= MIN_PARTITIONED_LEN / 4;
        let splits_well = len > base_case::max_len::<T>() && !sample.has_dominant_word();
        (has_few_keys || splits_well).then_some(false)
    }

    /// Skips the commonest word of the sample if all keys have it, and says whether they do.
    fn skip_word(&mut self, sample: &Sample, keys: &mut dyn Keys<T, B>) -> Option<bool> {
        let len = self.v.len();
        keys.after_reads(self.budget, len, len)?;
        let equal = keys.reader().count_equal(self.v, self.depth, sample.commonest());
        self.pay(len.min(equal + 1), keys)?;
        self.go_deeper(usize::from(equal == len));
        Some(equal == len)
    }

    /// Partitions by a word of the sample. If most keys have that word, they get a part of their
    /// own.
    ///
    /// ```text
    /// [ less | equal | greater ]
    /// ```
    fn partition(&mut self, sample: &Sample, keys: &mut dyn Keys<T, B>) -> Option<()> {
        let (len, (word, is_dominant)) = (self.v.len(), sample.pivot());
        let stack = self.stack.with_call(len / 2)?;
        self.pay(if is_dominant { 2 * len } else { len }, keys)?;
        let less = keys.partition(self.v, self.depth, word);
        let equal = match word.checked_add(1) {
            _ if !is_dominant => 0,
            Some(next) => keys.partition(&mut self.v[less..], self.depth, next),
            None => len - less,
        };
        let mut pieces = [(0..less, 0), (less..less + equal, 1), (less + equal..len, 0)];
        let longest = (0..pieces.len()).max_by_key(|&piece| pieces[piece].0.len());
        pieces.swap(0, longest.unwrap_or(0));
        let [(places, shared), shorter @ ..] = pieces;
        for (places, shared) in shorter {
            self.sort_piece(places, shared, stack, keys);
        }
        self.v = &mut core::mem::take(&mut self.v)[places];
        self.go_deeper(shared);
        Some(())
    }

    /// Sorts by one word of each key, and then each group of ties.
    #[inline(never)] // Its table stays out of the frames of the other steps.
    fn base_case(&mut self, keys: &mut dyn Keys<T, B>) -> Option<()> {
        let stack = self.stack.with_call(self.v.len())?;
        self.pay(self.v.len(), keys)?;
        let (mut ties, words_decide) = (Ties::new(), keys.words_decide());
        base_case::sort(self.v, self.depth, &mut ties, words_decide, keys.reader());
        if self.pays_to_sort_together(&ties, keys) {
            base_case::sort(self.v, self.depth + 1, &mut ties, words_decide, keys.reader());
        }
        while let Some(places) = ties.next_group() {
            self.sort_piece(places, 1, stack, keys);
        }
        self.v = &mut [];
        Some(())
    }

    /// Whether one more base case for all the groups of `ties` is quicker than a step for each, and
    /// has been paid for. It is if they are many, and if the next word parts the first of them.
    fn pays_to_sort_together(&mut self, ties: &Ties, keys: &mut dyn Keys<T, B>) -> bool {
        let (len, mut words) = (self.v.len(), [0; 2]);
        let Some(first) = ties.first() else { return false };
        if !ties.are_common_and_small(len) || self.pay(2, keys).is_none() {
            return false;
        }
        keys.reader().read(&self.v[first..first + 2], self.depth + 1, &mut words);
        words[0] != words[1] && self.pay(len, keys).is_some()
    }

    /// Groups the elements by a digit and sorts each bucket, if there is a good digit.
    #[inline(never)] // Its table stays out of the frames of the other steps.
    fn radix_pass(&mut self, keys: &mut dyn Keys<T, B>) -> Option<bool> {
        let (len, most) = (self.v.len(), keys.max_buckets(self.v.len()));
        let Some(stack) = self.stack.with_buckets(len).filter(|_| most >= MIN_BUCKETS) else {
            return Some(false);
        };
        self.pay(digit::SAMPLE_LEN, keys)?;
        let Some(digit) = Digit::choose(self.v, self.depth, most, keys.reader()) else {
            return Some(false);
        };
        self.pay(2 * len, keys)?;
        let mut ends = [0; MAX_BUCKETS];
        let ends = &mut ends[..digit.buckets()];
        keys.distribute(self.v, ends, self.depth, digit);
        let mut start = 0;
        for &end in &*ends {
            self.sort_piece(start..end, 0, stack, keys);
            start = end;
        }
        self.v = &mut [];
        Some(true)
    }

    /// Sorts the elements at `places`, whose keys share `shared` more words.
    #[inline]
    fn sort_piece(
        &mut self,
        places: Range<usize>,
        shared: usize,
        stack: Stack,
        keys: &mut dyn Keys<T, B>,
    ) {
        let (v, depth) = (&mut self.v[places], self.depth + shared);
        Part { v, depth, may_have_ended: shared > 0, budget: self.budget, stack }.sort(keys);
    }

    fn go_deeper(&mut self, shared: usize) {
        (self.depth, self.may_have_ended) = (self.depth + shared, shared > 0);
    }

    fn pay(&mut self, reads: usize, keys: &dyn Keys<T, B>) -> Option<()> {
        self.budget = keys.after_reads(self.budget, reads, self.v.len())?;
        Some(())
    }
}
