//! Kernels that count.

use qxsort_core::Kernels;

/// Where mergesort's recursion ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leaves {
    /// At single elements, as the paper counts.
    Single,
    /// At the small sorts of the code as shipped.
    Shipped,
}

pub(super) struct Counting {
    pub(super) calls: u64,
    leaves: Leaves,
    /// A median of three takes two comparisons or three. A worst case is always charged three.
    is_worst_case: bool,
}

impl Counting {
    pub(super) fn new(leaves: Leaves) -> Self {
        Self { calls: 0, leaves, is_worst_case: false }
    }

    pub(super) fn worst_case(leaves: Leaves) -> Self {
        Self { is_worst_case: true, ..Self::new(leaves) }
    }
}

impl<T: Ord> Kernels<T> for Counting {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.calls += 1;
        a < b
    }

    fn medians<const ROWS: usize>(&mut self, rows: [&mut [T]; ROWS]) {
        let (before, columns) = (self.calls, rows[0].len() as u64);
        (|a: &T, b: &T| self.is_less(a, b)).medians(rows);
        if self.is_worst_case && ROWS == 3 {
            self.calls = before + 3 * columns;
        }
    }

    fn leaf_len(&self) -> usize {
        match self.leaves {
            Leaves::Single => 1,
            Leaves::Shipped => Kernels::<T>::leaf_len(&T::lt),
        }
    }
}
