//! The interface through which the algorithm works on a collection, whatever its type.

use core::hint::select_unpredictable;

use crate::sortable::Sortable;

/// The three steps that the algorithm is made of.
///
/// Behind `dyn`, they let a merge make one call for each element, and a block move in one call.
pub(crate) trait Steps {
    /// Whether the element at `i` belongs strictly before the one at `j`.
    fn precedes(&mut self, i: usize, j: usize) -> bool;

    /// Swaps the lesser of the elements at `left` and `right` to `out`, without a branch. Says
    /// whether that was the one at `right`.
    fn take_lesser(&mut self, left: usize, right: usize, out: usize) -> bool;

    /// Swaps the block of `len` at `from` to `to`, front first. It keeps its order, and may overlap
    /// its old place if it moves left.
    fn slide(&mut self, from: usize, to: usize, len: usize);
}

impl<S: Sortable + ?Sized> Steps for S {
    #[inline]
    fn precedes(&mut self, i: usize, j: usize) -> bool {
        self.is_less(i, j)
    }

    #[inline]
    fn take_lesser(&mut self, left: usize, right: usize, out: usize) -> bool {
        let is_right = self.is_less(right, left);
        self.swap(select_unpredictable(is_right, right, left), out);
        is_right
    }

    #[inline]
    fn slide(&mut self, from: usize, to: usize, len: usize) {
        for offset in 0..len {
            self.swap(from + offset, to + offset);
        }
    }
}
