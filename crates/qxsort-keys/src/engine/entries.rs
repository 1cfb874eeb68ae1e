//! The order of up to 512 words, found by sorting 32-bit entries, of which a SIMD register holds
//! twice as many:
//!
//! ```text
//! entry:  [ leading bits of word − least word | index ]
//! ```
//!
//! Entries that tie in their leading bits are packed again, from their own least word. Equal words
//! stay in the order of their indices, so the order is stable.

use core::hint::select_unpredictable as select;
use core::mem::MaybeUninit;

use qxsort_core::internal::kernels::Room;

use super::packed;

/// The most words, which is also the longest sorting network of AVX2.
pub(crate) const MAX_LEN: usize = 512;

const INDEX_WIDTH: u32 = MAX_LEN.ilog2();

/// Up to this many ties are packed into 64 bits, which mostly holds all that is left of them.
const MAX_WIDE_LEN: usize = 64;

/// The place of an entry's word.
#[inline(always)]
pub(super) fn index(entry: u32) -> usize {
    entry as usize % MAX_LEN
}

/// What [`order`] has noticed.
pub(super) struct Order {
    pub(super) was_sorted: bool,
    pub(super) may_have_ties: bool,
}

/// Fills `entries` with the indices of `words`, in the order of those.
pub(super) fn order(words: &[u64], entries: &mut [u32]) -> Order {
    if words.is_sorted() {
        entries.iter_mut().zip(0..).for_each(|(entry, index)| *entry = index);
        return Order { was_sorted: true, may_have_ties: true };
    }
    let packing = Packing::new(words.len(), Spread::of(words));
    for ((entry, &word), index) in entries.iter_mut().zip(words).zip(0..) {
        *entry = packing.entry(word, index);
    }
    Order { was_sorted: false, may_have_ties: packing.sort(words, entries) }
}

/// Puts the number of its group, which is below [`MAX_LEN`], ahead of each word's leading bits.
pub(super) fn prepend_groups(words: &mut [u64], groups: impl Iterator<Item = u64>) {
    let spread = Spread::of(words);
    for (word, group) in words.iter_mut().zip(groups) {
        let leading = (*word - spread.least).unbounded_shl(u64::BITS - spread.width());
        *word = group << (u64::BITS - INDEX_WIDTH) | leading >> INDEX_WIDTH;
    }
}

/// Sorts entries whose leading bits tied. Each call leaves at least 12 bits fewer to tell apart.
fn sort_ties(words: &[u64], entries: &mut [u32]) {
    let word = |entry: u32| words[index(entry)];
    let spread = entries.iter().fold(Spread::new(word(entries[0])), |all, &x| all.with(word(x)));
    if entries.len() <= MAX_WIDE_LEN && spread.width() + INDEX_WIDTH <= u64::BITS {
        let mut room = [MaybeUninit::uninit(); MAX_WIDE_LEN];
        let wide = Room::filled(&mut room[..entries.len()], |i| {
            (word(entries[i]) - spread.least) << INDEX_WIDTH | index(entries[i]) as u64
        });
        packed::sort_wide(wide);
        return entries.iter_mut().zip(wide).for_each(|(entry, wide)| *entry = *wide as u32);
    }
    let packing = Packing::new(entries.len(), spread);
    for entry in &mut *entries {
        *entry = packing.entry(word(*entry), index(*entry) as u32);
    }
    packing.sort(words, entries);
}

/// The range of some words, and every bit that is set in any.
#[derive(Clone, Copy)]
struct Spread {
    least: u64,
    greatest: u64,
    bits: u64,
}

impl Spread {
    fn new(word: u64) -> Self {
        Self { least: word, greatest: word, bits: word }
    }

    /// Works on both halves at once, so that no step waits for the one before.
    fn of(words: &[u64]) -> Self {
        let (half, mut halves) = (words.len().div_ceil(2), [Self::new(words[0]); 2]);
        for (&a, &b) in words[..half].iter().zip(&words[words.len() - half..]) {
            halves = [halves[0].with(a), halves[1].with(b)];
        }
        let [low, high] = halves;
        Self { bits: low.bits | high.bits, ..low.with(high.least).with(high.greatest) }
    }

    #[inline(always)]
    fn with(self, word: u64) -> Self {
        Self {
            least: select(word < self.least, word, self.least),
            greatest: select(word > self.greatest, word, self.greatest),
            bits: self.bits | word,
        }
    }

    /// The bits of the greatest distance from the least.
    fn width(self) -> u32 {
        u64::BITS - (self.greatest - self.least).leading_zeros()
    }
}

/// Which bits of some words go into their entries.
#[derive(Clone, Copy)]
struct Packing {
    least: u64,
    /// The low bits that are left out, and whether they are zero in all the words.
    dropped: u32,
    is_exact: bool,
    width: u32,
}

impl Packing {
    /// For words that are not all equal.
    #[inline]
    fn new(len: usize, spread: Spread) -> Self {
        let room = packed::useful_width(len, u32::BITS - INDEX_WIDTH);
        let zeros = spread.bits.trailing_zeros();
        let dropped = spread.width().saturating_sub(room).max(zeros);
        let width = spread.width() - dropped;
        Self { least: spread.least, dropped, is_exact: dropped == zeros, width }
    }

    #[inline(always)]
    fn entry(self, word: u64, index: u32) -> u32 {
        (((word - self.least) >> self.dropped) as u32) << INDEX_WIDTH | index
    }

    /// Sorts entries that were packed this way, in the order of their indices. Says whether any of
    /// their words may be equal.
    fn sort(self, words: &[u64], entries: &mut [u32]) -> bool {
        packed::sort(entries, INDEX_WIDTH, self.width);
        let tie = |a: &u32, b: &u32| (a ^ b) >> INDEX_WIDTH == 0;
        // Without a branch, the compiler can use SIMD to find that there is none.
        let has_ties =
            || entries.iter().zip(&entries[1..]).fold(false, |any, (a, b)| any | tie(a, b));
        if self.is_exact || !has_ties() {
            return self.is_exact;
        }
        // Ties whose words are equal too are in order already.
        let descends = |pair: &[u32]| words[index(pair[1])] < words[index(pair[0])];
        let mut rest = entries;
        while let Some(place) = rest.windows(2).position(descends) {
            let start = rest[..place]
                .iter()
                .rposition(|entry| !tie(entry, &rest[place]))
                .map_or(0, |last| last + 1);
            let len = rest[start..].iter().take_while(|entry| tie(entry, &rest[place])).count();
            let ties;
            (ties, rest) = rest[start..].split_at_mut(len);
            sort_ties(words, ties);
        }
        true
    }
}
