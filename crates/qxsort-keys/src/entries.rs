//! The order of a leaf's ranks, found by sorting 32-bit entries.
//!
//! ```text
//! entry:  [ leading bits of rank − least rank | index ]
//! ```
//!
//! Entries that tie in their leading bits are packed again, from their own least rank. Equal ranks
//! stay in the order of their indices, so the order is stable.

use core::mem::MaybeUninit;

use qxsort_core::internal::kernels::filled;

use crate::packed;
use crate::rank::{Rank, extremes, widened};

/// The longest leaf, which is also the longest network of AVX2.
pub const MAX_LEN: usize = 512;

const INDEX_WIDTH: u32 = MAX_LEN.ilog2();

/// Up to this many ties are packed into 64 bits, which mostly holds all that is left of them.
const MAX_WIDE_LEN: usize = 64;

/// Where in the leaf an entry's element was.
#[inline(always)]
pub(crate) fn index(entry: u32) -> usize {
    entry as usize % MAX_LEN
}

/// Fills `entries` with the indices of `ranks`, in the order of those.
pub(crate) fn order<R: Rank>(ranks: &[R], entries: &mut [u32]) {
    let packing = Packing::new(ranks.len(), extremes_of(ranks));
    for ((entry, &rank), index) in entries.iter_mut().zip(ranks).zip(0..) {
        *entry = packing.entry(rank, index);
    }
    packing.sort(ranks, entries);
}

/// As [`extremes`], from both halves at once, so that no step waits for the one before.
fn extremes_of<R: Rank>(ranks: &[R]) -> (R, R) {
    let (half, mut found) = (ranks.len().div_ceil(2), [(ranks[0], ranks[0]); 2]);
    for (&a, &b) in ranks[..half].iter().zip(&ranks[ranks.len() - half..]) {
        found = [widened(found[0], a), widened(found[1], b)];
    }
    widened(widened(found[0], found[1].0), found[1].1)
}

/// Sorts entries whose leading bits tied. Each call leaves at least 12 bits fewer to tell apart.
fn sort_ties<R: Rank>(ranks: &[R], entries: &mut [u32]) {
    let rank = |entry: u32| ranks[index(entry)];
    let packing = Packing::new(entries.len(), extremes(entries.iter().map(|&entry| rank(entry))));
    if entries.len() <= MAX_WIDE_LEN && packing.dropped + packing.width + INDEX_WIDTH <= u64::BITS {
        let mut room = [MaybeUninit::uninit(); MAX_WIDE_LEN];
        let wide = filled(&mut room[..entries.len()], |i| {
            (rank(entries[i]) - packing.least).low() << INDEX_WIDTH | index(entries[i]) as u64
        });
        packed::sort_wide(wide);
        return entries.iter_mut().zip(wide).for_each(|(entry, wide)| *entry = *wide as u32);
    }
    for entry in &mut *entries {
        *entry = packing.entry(rank(*entry), index(*entry) as u32);
    }
    packing.sort(ranks, entries);
}

/// Which bits of some ranks go into their entries.
#[derive(Clone, Copy)]
struct Packing<R> {
    least: R,
    /// The bits that do not fit.
    dropped: u32,
    width: u32,
}

impl<R: Rank> Packing<R> {
    #[inline]
    fn new(len: usize, (least, greatest): (R, R)) -> Self {
        let room = packed::useful_width(len, u32::BITS - INDEX_WIDTH);
        let width = (greatest - least).width();
        Self { least, dropped: width.saturating_sub(room), width: width.min(room) }
    }

    #[inline(always)]
    fn entry(self, rank: R, index: u32) -> u32 {
        (((rank - self.least) >> self.dropped).low() as u32) << INDEX_WIDTH | index
    }

    /// Sorts entries that were packed this way, in the order of their indices.
    fn sort(self, ranks: &[R], entries: &mut [u32]) {
        if self.width == 0 {
            return;
        }
        packed::sort(entries, INDEX_WIDTH, self.width);
        let tie = |a: &u32, b: &u32| (a ^ b) >> INDEX_WIDTH == 0;
        // Without a branch, the compiler can use vectors to find that there is none.
        let has_ties =
            || entries.iter().zip(&entries[1..]).fold(false, |any, (a, b)| any | tie(a, b));
        if self.dropped == 0 || !has_ties() {
            return;
        }
        // Ties whose keys are equal too are in order already.
        let descends = |pair: &[u32]| ranks[index(pair[1])] < ranks[index(pair[0])];
        let mut rest = entries;
        while let Some(place) = rest.windows(2).position(descends) {
            let start = rest[..place]
                .iter()
                .rposition(|entry| !tie(entry, &rest[place]))
                .map_or(0, |last| last + 1);
            let len = rest[start..].iter().take_while(|entry| tie(entry, &rest[place])).count();
            let ties;
            (ties, rest) = rest[start..].split_at_mut(len);
            sort_ties(ranks, ties);
        }
    }
}
