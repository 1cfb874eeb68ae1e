//! Looking past the bits that many keys share.
//!
//! A plain lens reads one word of each key. A guided one holds the next few hundred bits of one key,
//! the *guide*, and reads each key from the first bit that differs from the guide's. Where that is
//! gives the key's *branch*, numbered in sorted order:
//!
//! ```text
//! less than the guide, sharing 0, 1, 2 ... | starting with it | greater, sharing ... 2, 1, 0
//! ```
//!
//! The branch and the 54 bits from there on make a number that orders the keys as a word does. It
//! tells apart at once the keys that branch off anywhere along the guide, as file names do.

use core::array;
use core::hint::select_unpredictable as select;

use qxsort_core::internal::kernels::Cache;

use super::reader::Reader;

const WORD_BITS: usize = u64::BITS as usize;
const BRANCH_BITS: usize = 10;

/// The longest guide whose branches fit.
const MAX_GUIDE_BITS: usize = (1 << BRANCH_BITS) / 2 - 1;

/// The words of a guide, and the one after them.
const WINDOW_LEN: usize = MAX_GUIDE_BITS / WORD_BITS + 2;

/// A way to read one number from each key, in the order of the keys.
pub(crate) struct Lens {
    pub(super) depth: usize,
    guide: [u64; WINDOW_LEN],
    guide_bits: usize,
}

impl Lens {
    /// Reads the word at `depth`.
    #[inline]
    pub(crate) fn plain(depth: usize) -> Self {
        Self { depth, guide: [0; WINDOW_LEN], guide_bits: 0 }
    }

    /// Reads on from `depth` for as long as a key has the first `bits` of `words`.
    pub(super) fn guided(depth: usize, words: &[u64], bits: usize) -> Self {
        let guide = array::from_fn(|place| words.get(place).copied().unwrap_or(0));
        Self { depth, guide, guide_bits: bits.min(MAX_GUIDE_BITS) }
    }

    pub(super) fn is_plain(&self) -> bool {
        self.guide_bits == 0
    }

    /// Writes a number for each element to `numbers`. Says whether keys with equal numbers may
    /// still differ.
    #[inline]
    pub(super) fn read<T>(&self, v: &[T], numbers: &mut [u64], keys: &mut dyn Reader<T>) -> bool {
        if self.is_plain() {
            return keys.read(v, self.depth, numbers);
        }
        self.read_guided(v, numbers, keys);
        true
    }

    #[inline(never)]
    fn read_guided<T>(&self, v: &[T], numbers: &mut [u64], keys: &mut dyn Reader<T>) {
        let len = self.guide_bits / WORD_BITS + 2;
        for (place, (element, number)) in v.iter().zip(numbers).enumerate() {
            Cache::fetch_pointee_after(v, place);
            let mut window = [0; WINDOW_LEN];
            keys.read_window(element, self.depth, &mut window[..len]);
            let shared = common_bits(&window[..len - 1], &self.guide).min(self.guide_bits);
            let place = shared / WORD_BITS;
            let pair = u128::from(window[place]) << WORD_BITS | u128::from(window[place + 1]);
            let rest = (pair << (shared % WORD_BITS) >> WORD_BITS) as u64;
            // A key that leaves the guide with a 1 is the greater.
            let branch = select(rest.cast_signed() < 0, 2 * self.guide_bits - shared, shared);
            *number = (branch as u64) << (WORD_BITS - BRANCH_BITS) | rest >> BRANCH_BITS;
        }
    }

    /// How many bits of the guide a key with this number has.
    #[inline]
    fn guide_bits_of(&self, number: u64) -> usize {
        let branch = ((number >> (WORD_BITS - BRANCH_BITS)) as usize).min(2 * self.guide_bits);
        branch.min(2 * self.guide_bits - branch)
    }

    /// How many words the keys share whose numbers are from `least` to `greatest`.
    #[inline]
    pub(super) fn shared_words(&self, least: u64, greatest: u64) -> usize {
        if self.is_plain() {
            return usize::from(least == greatest);
        }
        let more = if least == greatest { WORD_BITS - BRANCH_BITS } else { 0 };
        (self.guide_bits_of(least).min(self.guide_bits_of(greatest)) + more) / WORD_BITS
    }

    /// How many words all of `v` shares with the guide, whose first is `word`. Also
    /// returns how many keys it read to find out.
    pub(super) fn scan<T>(&self, v: &[T], word: u64, keys: &mut dyn Reader<T>) -> (usize, usize) {
        const BATCH_LEN: usize = 128;
        if self.guide_bits < 2 * WORD_BITS {
            let equal = keys.count_equal(v, self.depth, word);
            return (usize::from(equal == v.len()), v.len().min(equal + 1));
        }
        let (mut shared, mut reads, mut numbers) = (self.guide_bits, 0, [0; BATCH_LEN]);
        for batch in v.chunks(BATCH_LEN) {
            let numbers = &mut numbers[..batch.len()];
            self.read_guided(batch, numbers, keys);
            reads += batch.len();
            shared = numbers.iter().map(|&x| self.guide_bits_of(x)).fold(shared, usize::min);
            if shared < WORD_BITS {
                break;
            }
        }
        (shared / WORD_BITS, reads)
    }
}

/// How many leading bits the words of `a` share with those of `b`.
#[inline]
pub(super) fn common_bits(a: &[u64], b: &[u64]) -> usize {
    let differences = a.iter().zip(b).map(|(a, b)| a ^ b).enumerate().find(|&(_, bits)| bits != 0);
    let (place, bits) = differences.unwrap_or((a.len(), u64::MAX));
    place * WORD_BITS + bits.leading_zeros() as usize
}
