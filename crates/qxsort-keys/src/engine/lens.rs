//! Looking past the words that many keys share.
//!
//! A plain lens reads one word of each key. A guided one holds the next few words of one key, the
//! *guide*, and reads each key as far as the first word that differs from the guide's. Where that
//! happens is the key's *branch*, numbered in sorted order:
//!
//! ```text
//! less than the guide, sharing 0, 1, 2 ... | starting with it | greater, sharing ... 2, 1, 0
//! ```
//!
//! The branch and the leading 60 bits of the word there make a number that orders the keys as a
//! word does. It tells apart at once the keys that branch off anywhere along the guide.

use core::array;
use core::hint::select_unpredictable as select;

use super::reader::{BATCH_LEN, Reader};

/// The most words in a guide, and the word after them. Its branches take four bits.
const WINDOW_LEN: usize = 8;

const BRANCH_BITS: u32 = 4;

/// A way to read one number from each key, in the order of the keys.
pub(crate) struct Lens {
    depth: usize,
    guide: [u64; WINDOW_LEN],
    guide_len: usize,
}

/// What reading some keys has shown.
#[derive(Clone, Copy, Default)]
pub(super) struct Reading {
    /// Whether keys with equal numbers may still differ.
    pub(super) goes_on: bool,
    /// Whether a guided lens has dropped a bit that was set. A string's words have none there.
    pub(super) is_inexact: bool,
}

impl Lens {
    /// Reads the word at `depth`.
    #[inline]
    pub(crate) fn plain(depth: usize) -> Self {
        Self { depth, guide: [0; WINDOW_LEN], guide_len: 0 }
    }

    /// Reads on from `depth` for as long as a key has these words, or the first seven of them.
    pub(super) fn guided(depth: usize, words: &[u64]) -> Self {
        let guide_len = words.len().min(WINDOW_LEN - 1);
        let guide = array::from_fn(|place| if place < guide_len { words[place] } else { 0 });
        Self { depth, guide, guide_len }
    }

    pub(super) fn is_plain(&self) -> bool {
        self.guide_len == 0
    }

    /// Writes a number for each element to `numbers`.
    #[inline]
    pub(super) fn read<T>(
        &self,
        v: &[T],
        numbers: &mut [u64],
        keys: &mut dyn Reader<T>,
    ) -> Reading {
        if self.is_plain() {
            Reading { goes_on: keys.read(v, self.depth, numbers), is_inexact: false }
        } else {
            self.read_guided(v, numbers, keys)
        }
    }

    #[inline(never)]
    fn read_guided<T>(&self, v: &[T], numbers: &mut [u64], keys: &mut dyn Reader<T>) -> Reading {
        let mut all_bits = 0;
        for (element, number) in v.iter().zip(numbers) {
            let mut window = [0; WINDOW_LEN];
            keys.read_window(element, self.depth, &mut window[..=self.guide_len]);
            let pairs = window.iter().zip(&self.guide).take(self.guide_len);
            let shared = pairs.take_while(|(word, guide)| word == guide).count();
            let word = window[shared % WINDOW_LEN];
            let is_greater = word > self.guide[shared % WINDOW_LEN];
            let branch = select(is_greater, 2 * self.guide_len - shared, shared) as u64;
            *number = branch << (u64::BITS - BRANCH_BITS) | word >> BRANCH_BITS;
            all_bits |= word;
        }
        Reading { goes_on: true, is_inexact: all_bits % (1 << BRANCH_BITS) != 0 }
    }

    /// How many words of the guide a key with this number has.
    #[inline]
    pub(super) fn guide_words(&self, number: u64) -> usize {
        let branch = ((number >> (u64::BITS - BRANCH_BITS)) as usize).min(2 * self.guide_len);
        branch.min(2 * self.guide_len - branch)
    }

    /// How many words all of `v` shares with the guide, or with the `word` of a plain lens. Also
    /// returns how many keys it read to find out.
    pub(super) fn shared_words<T>(
        &self,
        v: &[T],
        word: u64,
        keys: &mut dyn Reader<T>,
    ) -> (usize, usize) {
        if self.is_plain() {
            let equal = keys.count_equal(v, self.depth, word);
            return (usize::from(equal == v.len()), v.len().min(equal + 1));
        }
        let (mut shared, mut reads, mut numbers) = (self.guide_len, 0, [0; BATCH_LEN]);
        for batch in v.chunks(BATCH_LEN) {
            let numbers = &mut numbers[..batch.len()];
            self.read_guided(batch, numbers, keys);
            reads += batch.len();
            shared =
                numbers.iter().map(|&number| self.guide_words(number)).fold(shared, usize::min);
            if shared == 0 {
                break;
            }
        }
        (shared, reads)
    }
}
