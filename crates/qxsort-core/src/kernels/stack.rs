//! The one account of the stack, from which the contract's limit follows at any length.
//!
//! At any moment the stack holds some nested steps, and on top of them one kernel, which calls
//! nothing that nests:
//!
//! | | optimised | unoptimised |
//! |---|---|---|
//! | nested steps: [`UNITS`] of 256 or 512 bytes | 13 KiB | 26 KiB |
//! | the largest kernel: a 16 KiB buffer, a 6 KiB table of pages, and its frames | 27 KiB | 38 KiB |
//! | in all | 40 KiB | 64 KiB |
//!
//! Quicksort, mergesort and the merges need no permission to recurse, because they go about one
//! unit deeper for each halving of their slice. Every part of the slice keeps that much in hand.
//! Any other step that sorts a part while it holds a frame has to ask here first. If it is refused,
//! plain quicksort or the stopper sorts the part instead.

/// What the nested steps may hold between them.
const UNITS: u32 = 52;

/// Parts of 2 to this power are sorted by a kernel, and need no further level.
const LOG_BASE_CASE: u32 = 4;

/// The stack that the steps under way hold.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stack {
    held: u32,
}

impl Stack {
    /// Adds a step without a table, which is to sort `len` elements.
    #[inline]
    pub fn with_call(self, len: usize) -> Option<Self> {
        self.with(3, len)
    }

    /// Adds a radix pass, with the ends of its 256 buckets.
    #[inline]
    pub fn with_buckets(self, len: usize) -> Option<Self> {
        self.with(12, len)
    }

    /// Adds a table of 96 runs, and the tree of their merges.
    #[inline]
    pub fn with_runs(self, len: usize) -> Option<Self> {
        self.with(18, len)
    }

    #[inline]
    fn with(self, units: u32, len: usize) -> Option<Self> {
        let (held, levels) = (self.held + units, (len | 1).ilog2().saturating_sub(LOG_BASE_CASE));
        (held + levels <= UNITS).then_some(Self { held })
    }
}

#[cfg(test)]
mod tests {
    use core::iter::successors;

    use super::*;

    #[test]
    fn longer_parts_leave_room_for_fewer_tables() {
        let nested = |len| successors(Some(Stack::default()), move |stack| stack.with_buckets(len));
        assert_eq!([256, 512, 1 << 20, 1 << 21].map(|len| nested(len).count() - 1), [4, 3, 3, 2]);
    }
}
