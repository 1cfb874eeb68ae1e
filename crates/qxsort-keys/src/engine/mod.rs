//! The one engine for keys: a most-significant-digit radix sort on 64-bit words.
//!
//! The keys of a part agree in their first `depth` words. The engine sorts the part by the next
//! word, and then sorts each group of ties one word deeper. A sample of eight words decides how:
//!
//! | the sample shows | the step |
//! |---|---|
//! | different words, in a part of up to 512 | the base case sorts them all at once |
//! | different words, in a longer part | a radix pass cuts it into as many as 256 buckets |
//! | a few values | a partition in two, which is much cheaper than a radix pass |
//! | one value | a scan skips the words that all keys share |
//!
//! Long keys often share more than a word, as file names do. Then a [`Lens`] reads each key where
//! it first differs from one of them.
//!
//! Every step is paid for from the budget of the sort that runs the engine, its [`Host`]. When that
//! or the stack runs short, the host finishes the part by comparisons.

pub(crate) mod base_case;
mod digit;
mod distribute;
mod entries;
pub(crate) mod host;
mod lens;
pub(crate) mod packed;
mod reader;
mod sample;

use core::ops::Range;

use qxsort_core::internal::kernels::Stack;

use digit::{Digit, MAX_BUCKETS};
use host::Keys;
use lens::Lens;
use sample::{Agreement, Sample};

/// So few elements are quicker to compare than to read and sort by their words. For long keys
/// half as many are.
const MAX_COMPARED_LEN: usize = 12;

/// Below this length, a base case is quicker than partitions even for a few different keys.
const MIN_PARTITIONED_LEN: usize = 160;

/// A part that makes fewer base cases than this reaches them sooner by partitions.
const MIN_RADIX_BASE_CASES: usize = 4;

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
        let (mut lens, mut has_few_keys) = (Lens::plain(self.depth), sample.has_ties());
        if has_few_keys && has_long_keys && sample.goes_on() {
            self.pay(Sample::reads(len), keys)?;
            match sample.look_deeper(self.v, self.depth, keys.reader()) {
                Agreement::Prefix(guided) => (lens, has_few_keys) = (guided, false),
                Agreement::Equal => {}
                Agreement::LongPrefix if !sample.is_level() => {
                    return self.partition(&sample, keys);
                }
                Agreement::LongPrefix | Agreement::Dominant => return None,
            }
        }

        // A base case looks past shared words by itself, in the same pass.
        let may_skip = sample.is_level() && (has_few_keys || !is_base_case);
        let is_worth_splitting = !is_base_case
            || sample.has_dominant_word()
            || len >= MIN_PARTITIONED_LEN && sample.has_many_ties();
        if may_skip && self.skip(&sample, &lens, keys)? {
            Some(())
        } else if has_few_keys && is_worth_splitting {
            self.partition(&sample, keys)
        } else if is_base_case {
            self.base_case(&lens, keys)
        } else if lens.is_plain() && len < MIN_RADIX_BASE_CASES * base_case::max_len::<T>() {
            self.partition(&sample, keys)
        } else {
            self.radix_pass(&sample, &lens, has_long_keys, keys)
        }
    }

    /// Skips the words that all keys share with the sample, and says whether there are any.
    fn skip(&mut self, sample: &Sample, lens: &Lens, keys: &mut dyn Keys<T, B>) -> Option<bool> {
        keys.after_reads(self.budget, self.v.len(), self.v.len())?;
        let (shared, reads) = lens.scan(self.v, sample.commonest(), keys.reader());
        self.pay(reads, keys)?;
        self.go_deeper(shared);
        Some(shared > 0)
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
    fn base_case(&mut self, lens: &Lens, keys: &mut dyn Keys<T, B>) -> Option<()> {
        let stack = self.stack.with_ties(self.v.len())?;
        self.pay(self.v.len(), keys)?;
        let mut ties = base_case::Ties::new();
        let words_decide = keys.words_decide();
        base_case::sort(self.v, &mut ties, lens, words_decide, keys.reader());
        while let Some((places, shared)) = ties.next_group() {
            self.sort_piece(places, shared, stack, keys);
        }
        self.v = &mut [];
        Some(())
    }

    /// Groups the elements by a digit, and sorts each bucket.
    #[inline(never)] // Its table stays out of the frames of the other steps.
    fn radix_pass(
        &mut self,
        sample: &Sample,
        lens: &Lens,
        has_long_keys: bool,
        keys: &mut dyn Keys<T, B>,
    ) -> Option<()> {
        let len = self.v.len();
        let (Some(stack), most @ Digit::MIN_BUCKETS..) =
            (self.stack.with_buckets(len), keys.max_buckets(len))
        else {
            return self.partition(sample, keys);
        };
        self.pay(Digit::SAMPLE_LEN, keys)?;
        let digit = Digit::choose(self.v, lens, most, keys.reader());
        // Searching among splitters costs more than partitions do, unless reading is costly too.
        if !has_long_keys && !digit.is_linear() {
            return self.partition(sample, keys);
        }
        self.pay(2 * len, keys)?;
        let mut ends = [0; MAX_BUCKETS];
        let ends = &mut ends[..digit.buckets()];
        keys.distribute(self.v, ends, lens, &digit);
        let mut start = 0;
        for (bucket, &end) in ends.iter().enumerate() {
            self.sort_piece(start..end, digit.shared_words(bucket, lens), stack, keys);
            start = end;
        }
        self.v = &mut [];
        Some(())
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
