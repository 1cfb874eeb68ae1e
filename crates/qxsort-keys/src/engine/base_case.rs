//! The base case: read one word of each key, sort small numbers in their stead, and move each
//! element once.
//!
//! No code of the user's runs after the words are read, and nothing moves before.

use core::mem::replace;
use core::ops::Range;

use qxsort_core::internal::kernels::{Room, gather, permute_by_moves};

pub(crate) use super::entries::MAX_LEN;
use super::entries::{index, order};
pub(crate) use super::lens::Lens;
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
    /// For each element that ties with the next, one more than the words that they share.
    links: [u8; MAX_LEN],
    unseen: Range<usize>,
}

impl Ties {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { links: [0; MAX_LEN], unseen: 0..0 }
    }

    /// The places of the next group, and how many words its keys share.
    pub(crate) fn next_group(&mut self) -> Option<(Range<usize>, usize)> {
        let links = &self.links[self.unseen.clone()];
        let told_apart = links.iter().position(|&link| link != 0)?;
        let len = 1 + links[told_apart..].iter().take_while(|&&link| link != 0).count();
        let start = self.unseen.start + told_apart;
        self.unseen.start = start + len;
        Some((start..start + len, usize::from(links[told_apart] - 1)))
    }

    fn note(&mut self, words: &[u64], entries: &[u32], lens: &Lens) {
        self.unseen = 0..entries.len();
        for (link, pair) in self.links.iter_mut().zip(entries.windows(2)) {
            let (a, b) = (words[index(pair[0])], words[index(pair[1])]);
            *link = u8::from(a == b) * (lens.shared_words(a, a) as u8 + 1);
        }
    }
}

/// Sorts 2 to 512 elements by what `lens` sees of them, stably, and reads each key once. Notes in
/// `ties` those that may still differ. `words_decide` says that keys which end here do not.
#[inline(never)]
pub(crate) fn sort<T>(
    v: &mut [T],
    ties: &mut Ties,
    lens: &Lens,
    words_decide: bool,
    keys: &mut dyn Reader<T>,
) {
    let len = v.len();
    assert!((2..=MAX_LEN).contains(&len));
    Room::with_table(len, |entries| {
        let mut has_to_move = false;
        Room::with_table(len, |words| {
            let goes_on = lens.read(v, words, keys);
            let order = order(words, entries);
            has_to_move = !order.was_sorted;
            if order.may_have_ties && (goes_on || !words_decide) {
                ties.note(words, entries, lens);
            }
        });
        if !has_to_move {
            return;
        }
        let start = v.as_mut_ptr();
        // SAFETY: The entries began with one index each, whatever the words were, and sorting has
        // only permuted those. The room is apart from `v`.
        unsafe {
            if const { max_len::<T>() <= Room::len::<T>() } && len <= Room::len::<T>() {
                Room::with::<T>(len, |room| {
                    gather(start, len, room.as_mut_ptr().cast(), |place| {
                        start.add(index(*entries.get_unchecked(place)))
                    });
                });
            } else {
                permute_by_moves(start, len, |place| {
                    index(replace(&mut entries[place], place as u32))
                });
            }
        }
    });
}
