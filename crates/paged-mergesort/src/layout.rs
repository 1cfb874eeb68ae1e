//! How a slice is divided for the sort. A *leaf* is a piece that mergesort's base case sorts, and a
//! *page* is a piece that the long merges move as a unit.
//!
//! ```text
//! [ remainder | free pages |    page     |    page     | ... ]
//! [         spare          | leaf | leaf | leaf | leaf | ... ]
//! ```
//!
//! All leaves are equally long and their number is a power of two, so that every merge is balanced
//! whatever the length of the slice.

/// The longest leaf. Longer ones would save comparisons, but a leaf's indices are bytes.
pub(crate) const MAX_LEAF_LEN: usize = 254;

/// The most pages to merge: the greatest power of two that, with the free pages, a byte can number.
pub(crate) const MAX_PAGES: usize = 128;

/// The free pages that a merge needs, since each of its runs can hold on to a page that it began.
pub(crate) const PAGES_PER_MERGE: usize = 2;

/// With [`MAX_PAGES`], free pages are small enough to afford two merges at a time.
pub(crate) const MAX_FREE_PAGES: usize = 2 * PAGES_PER_MERGE;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) leaf_len: usize,
    /// The length of a leaf times a power of two.
    pub(crate) page_len: usize,
    /// How many pages hold leaves: a power of two.
    pub(crate) pages: usize,
    pub(crate) free_pages: usize,
    /// How many elements belong to no page.
    pub(crate) remainder: usize,
}

impl Layout {
    /// The layout with the longest leaves, for a slice that is more than one leaf.
    pub(crate) fn of(len: usize) -> Self {
        let mut leaves = 2;
        loop {
            let pages = MAX_PAGES.min(leaves);
            let free_pages = if pages < MAX_PAGES { PAGES_PER_MERGE } else { MAX_FREE_PAGES };
            let room_in_leaves = (free_pages + pages) * (leaves / pages);
            let (leaf_len, remainder) = (len / room_in_leaves, len % room_in_leaves);
            if leaf_len <= MAX_LEAF_LEN {
                let page_len = leaves / pages * leaf_len;
                return Self { leaf_len, page_len, pages, free_pages, remainder };
            }
            leaves *= 2;
        }
    }

    /// How many elements are in no leaf.
    pub(crate) fn spare_len(self) -> usize {
        self.remainder + self.free_pages * self.page_len
    }
}
