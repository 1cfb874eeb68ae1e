//! How a slice is cut up.
//!
//! ```text
//! [ remainder | free page | free page |    page     |    page     | ... ]
//! [               spare               | leaf | leaf | leaf | leaf | ... ]
//! ```
//!
//! All leaves are equally long and their number is a power of two, so that every merge is balanced
//! whatever the length of the slice.

/// The longest leaf. MergeInsertion is at its best on 85 and 170 elements, and long slices have
/// leaves between the two. Longer ones save few comparisons and shift more indices.
pub(crate) const MAX_LEAF_LEN: usize = 170;

/// The most pages to merge: the greatest power of two that, with the free pages, a byte can number.
pub(crate) const MAX_PAGES: usize = 128;

/// Each of the two runs of a merge can hold on to a page that it has partly used up.
pub(crate) const FREE_PAGES: usize = 2;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) leaf_len: usize,
    /// The length of a leaf times a power of two.
    pub(crate) page_len: usize,
    /// A power of two. The free pages come on top.
    pub(crate) pages: usize,
    /// How many elements belong to no page.
    pub(crate) remainder: usize,
}

impl Layout {
    /// The layout with the longest leaves, for a slice that is more than one leaf.
    pub(crate) fn of(len: usize) -> Self {
        let (mut pages, mut leaves_per_page) = (2, 1);
        loop {
            let room = (pages + FREE_PAGES) * leaves_per_page;
            let leaf_len = len / room;
            if leaf_len <= MAX_LEAF_LEN {
                let page_len = leaves_per_page * leaf_len;
                return Self { leaf_len, page_len, pages, remainder: len % room };
            }
            if pages < MAX_PAGES {
                pages *= 2;
            } else {
                leaves_per_page *= 2;
            }
        }
    }

    /// How many elements are in no leaf.
    pub(crate) fn spare_len(self) -> usize {
        self.remainder + FREE_PAGES * self.page_len
    }
}
