//! One element type for each path through the kernels.

use std::cell::Cell;

/// What every element carries. It is a plain word, so it takes the sorting networks.
pub struct Tag {
    pub key: u16,
    /// The element's place in the input.
    pub(crate) id: u16,
    /// How often the comparator has seen it.
    pub(crate) looks: Cell<u32>,
}

/// A [`Tag`] in some wrapping.
pub trait Element {
    /// Wraps `tag`.
    fn new(tag: Tag) -> Self;
    /// The tag.
    fn tag(&self) -> &Tag;
}

impl Element for Tag {
    fn new(tag: Tag) -> Self {
        tag
    }

    fn tag(&self) -> &Tag {
        self
    }
}

/// Owns memory, so a doubled element is freed twice. It takes the prefetches.
pub(crate) struct Owner(Tag, #[expect(dead_code)] Box<u8>);

impl Element for Owner {
    fn new(tag: Tag) -> Self {
        Self(tag, Box::new(0))
    }

    fn tag(&self) -> &Tag {
        &self.0
    }
}

/// Takes block partitioning, and leaves that are permuted by cycles.
#[repr(align(32))]
pub(crate) struct Large(Tag, [u16; 70]);

impl Element for Large {
    fn new(tag: Tag) -> Self {
        let filling = [tag.id; _];
        Self(tag, filling)
    }

    fn tag(&self) -> &Tag {
        assert_eq!(self.1[69], self.0.id, "an element was torn");
        &self.0
    }
}
