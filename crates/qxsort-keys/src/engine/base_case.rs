//! The base case: read one word of each key, sort small numbers in their stead, and move each
//! element once.
//!
//! No code of the user's runs after the words are read, and nothing moves before.

use core::mem::replace;
use core::ops::Range;

use qxsort_core::internal::kernels::{Room, gather, permute_slice};

pub(crate) use super::entries::MAX_LEN;
use super::entries::{index, order, prepend_groups};
use super::reader::Reader;

/// The longest base case of `T`s. If half the longest fits the stack, it is kept to what does.
pub(crate) const fn max_len<T>() -> usize {
    match Room::len::<T>() {
        len if MAX_LEN / 2 <= len && len < MAX_LEN => len,
        _ => MAX_LEN,
    }
}

/// The groups of elements that a base case has not told apart.
pub(crate) struct Ties {
    /// Bit `i` says that element `i` ties with the next.
    links: [u64; MAX_LEN / 64],
    /// No earlier word of `links` has a bit set.
    next: usize,
}

impl Ties {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { links: [0; _], next: MAX_LEN / 64 }
    }

    /// The places of the next group.
    pub(crate) fn next_group(&mut self) -> Option<Range<usize>> {
        while *self.links.get(self.next)? == 0 {
            self.next += 1;
        }
        let start = 64 * self.next + self.links[self.next].trailing_zeros() as usize;
        let mut last = start;
        // The last element has no link, so this ends.
        loop {
            let (links, bit) = (&mut self.links[last / 64], last as u32 % 64);
            let linked = (*links >> bit).trailing_ones();
            *links &= u64::MAX.unbounded_shl(bit + linked);
            last += linked as usize;
            if bit + linked < 64 {
                return Some(start..last + 1);
            }
        }
    }

    /// Whether a third of `len` elements tie with their next, in groups that are mostly small.
    pub(super) fn are_common_and_small(&self, len: usize) -> bool {
        let count = |of: fn(u64) -> u64| self.links.map(|x| of(x).count_ones()).iter().sum::<u32>();
        let (links, groups) = (count(|links| links), count(|links| links & !(links << 1)));
        3 * links as usize >= len && groups >= 3 && links <= 32 * groups
    }

    /// The place of an element that ties with the next.
    pub(super) fn first(&self) -> Option<usize> {
        let word = self.links.iter().position(|&links| links != 0)?;
        Some(64 * word + self.links[word].trailing_zeros() as usize)
    }

    /// For each element, how many elements before it do not tie with their next.
    fn numbers(&self) -> impl Iterator<Item = u64> {
        (0..MAX_LEN).scan(0, |number, place| {
            let ends = !self.links[place / 64] >> (place % 64) & 1;
            Some(replace(number, *number + ends))
        })
    }

    fn note(&mut self, words: &[u64], entries: &[u32]) {
        self.next = 0;
        for (start, links) in (0..entries.len()).step_by(64).zip(&mut self.links) {
            let pairs = entries[start..entries.len().min(start + 65)].windows(2);
            let ties = pairs.map(|pair| words[index(pair[0])] == words[index(pair[1])]);
            *links = ties.rfold(0, |links, tie| 2 * links + u64::from(tie));
        }
    }
}

/// Sorts 2 to 512 elements by their words at `depth`, stably, and reads each key once. Notes in
/// `ties` those that may still differ. `words_decide` says that keys which end here do not.
///
/// If `ties` has groups already, it sorts within each, and by the words' leading bits only.
#[inline(never)]
pub(crate) fn sort<T>(
    v: &mut [T],
    depth: usize,
    ties: &mut Ties,
    words_decide: bool,
    keys: &mut dyn Reader<T>,
) {
    let len = v.len();
    assert!((2..=MAX_LEN).contains(&len));
    Room::with_table(len, |entries| {
        let mut has_to_move = false;
        Room::with_table(len, |words| {
            let goes_on = keys.read(v, depth, words);
            let has_groups = ties.first().is_some();
            if has_groups {
                prepend_groups(words, ties.numbers());
                *ties = Ties::new();
            }
            let order = order(words, entries);
            has_to_move = !order.was_sorted;
            if order.may_have_ties && (goes_on || has_groups || !words_decide) {
                ties.note(words, entries);
            }
        });
        if !has_to_move {
            return;
        }
        if const { max_len::<T>() > Room::len::<T>() } || len > Room::len::<T>() {
            return permute_slice(v, |place| index(replace(&mut entries[place], place as u32)));
        }
        let start = v.as_mut_ptr();
        // SAFETY: The entries began with one index each, whatever the words were, and sorting has
        // only permuted those. The room is apart from `v`.
        Room::with::<T>(len, |room| unsafe {
            gather(start, len, room.as_mut_ptr().cast(), |place| {
                start.add(index(*entries.get_unchecked(place)))
            });
        });
    });
}
