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

use crate::layout::MAX_LEAF_LEN;

/// A byte for each value of a byte, so that no look-up needs a bounds check.
pub(crate) type Table = [u8; 256];

/// Room for every node. As a power of two, it turns bounds checks into masks.
const NODES: usize = (2 * MAX_LEAF_LEN).next_power_of_two();

/// A search for one of several places. Place `i` lies just before item `i`.
pub(crate) struct SearchTree {
    places: usize,
    /// The leftmost place under each node.
    first: [u8; NODES],
    /// The item that each open node probes.
    probes: Table,
}

impl SearchTree {
    pub(crate) const ROOT: usize = 1;

    pub(crate) fn new(places: usize) -> Self {
        let (mut first, mut probes) = ([0; NODES], [0; _]);
        let (shallow, deep) =
            first[places..2 * places].split_at_mut(places.next_power_of_two() - places);
        let ends = shallow.iter_mut().rev().chain(deep.iter_mut().rev());
        ends.enumerate().for_each(|(place, end)| *end = place as u8);
        for node in (Self::ROOT..places).rev() {
            first[node] = first[2 * node + 1];
            probes[node] = first[2 * node] - 1;
        }
        Self { places, first, probes }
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
        usize::from(self.first[node % NODES])
    }
}
