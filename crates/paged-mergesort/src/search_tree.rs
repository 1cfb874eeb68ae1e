//! A binary search as a table, so that its whole state is one number and a step has no branch.
//!
//! The tree is a heap drawn from right to left: node `i` has the children `2 * i + 1` and `2 * i`.
//! That puts its shallow ends on the left, at the places that MergeInsertion hits more often.
//!
//! ```text
//! nodes:            1
//!             3             2
//!           7   6       5       4
//!                    11  10   9   8
//! places:   0   1     2   3   4   5
//! ```

use core::hint::select_unpredictable as select;

/// A byte for each value of a byte, so that no look-up needs a bounds check.
pub(crate) type Table = [u8; 256];

/// A search for one of several places. Place `i` lies just before item `i`.
pub(crate) struct SearchTree {
    places: usize,
    /// The first node of the deepest level.
    deepest: usize,
    /// The item that each open node probes.
    probes: Table,
}

impl SearchTree {
    pub(crate) const ROOT: usize = 1;

    /// The search for one place, which takes no step.
    pub(crate) const TRIVIAL: Self = Self { places: 1, deepest: 1, probes: [0; _] };

    /// Makes this the search for one of `places`, without a second table on the stack.
    pub(crate) fn rebuild(&mut self, places: usize) {
        (self.places, self.deepest) = (places, places.next_power_of_two());
        // From the bottom up, the table gets the leftmost place under each node. From the top down,
        // that gives way to the item before the leftmost place of the node's right half.
        for node in (Self::ROOT..places).rev() {
            self.probes[node] = self.entry_or_place(2 * node + 1);
        }
        for node in Self::ROOT..places {
            self.probes[node] = self.entry_or_place(2 * node) - 1;
        }
    }

    #[inline]
    fn entry_or_place(&self, node: usize) -> u8 {
        if self.is_open(node) { self.probes[node] } else { self.place(node) as u8 }
    }

    /// How many steps every search takes. Some take one more.
    #[inline]
    pub(crate) fn min_steps(&self) -> u32 {
        self.places.ilog2()
    }

    /// Whether no search takes more than that.
    #[inline]
    pub(crate) fn is_perfect(&self) -> bool {
        self.places.is_power_of_two()
    }

    /// Whether the search goes on from `node`.
    #[inline]
    pub(crate) fn is_open(&self, node: usize) -> bool {
        node < self.places
    }

    /// The node that follows an open one. `is_after(i)` tells whether the place is after item `i`.
    #[inline]
    pub(crate) fn step(&self, node: usize, is_after: impl FnOnce(usize) -> bool) -> usize {
        let item = self.probes[node % self.probes.len()];
        2 * node + usize::from(!is_after(usize::from(item)))
    }

    /// The place that a search found, if it ended at `node`.
    #[inline]
    pub(crate) fn place(&self, node: usize) -> usize {
        self.deepest + select(node < self.deepest, 0, self.places) - 1 - node
    }
}
