//! The SIMD sort for short slices on its own, so that a caller that needs nothing else does not
//! link the code for partitioning and merging.

use core::marker::PhantomData;

use crate::backend::Backend;
use crate::cast::{lanes, order};
use crate::order::Order;
use crate::small_sort::MAX_ROWS;
use crate::table::AnySmallSort;

/// The small sort of [`Vectorised`](crate::Vectorised), for the same key types.
///
/// ```
/// if let Some(sorter) = qxsort_simd::SmallSorter::detect() {
///     let mut v = [3_u32, 1, 2];
///     assert!(v.len() <= sorter.max_len());
///     sorter.sort(&mut v);
///     assert_eq!(v, [1, 2, 3]);
/// }
/// ```
pub struct SmallSorter<T> {
    kernel: AnySmallSort,
    key: PhantomData<fn(T) -> T>,
}

impl<T> SmallSorter<T> {
    /// The sorter on the back end that [`Vectorised::detect`](crate::Vectorised::detect) chooses.
    #[inline]
    pub fn detect() -> Option<Self> {
        Backend::widest(Self::on)
    }

    #[inline]
    pub(crate) fn on(backend: Backend) -> Option<Self> {
        Order::of::<T>()?;
        Some(Self { kernel: backend.small_sort::<T>()?, key: PhantomData })
    }

    /// The most keys that it sorts, which is at least 64.
    #[inline]
    pub fn max_len(&self) -> usize {
        match self.kernel {
            AnySmallSort::Narrow(kernel) => MAX_ROWS * kernel.lanes,
            AnySmallSort::Wide(kernel) => MAX_ROWS * kernel.lanes,
        }
    }

    /// Sorts `v`.
    ///
    /// # Panics
    ///
    /// If it is longer than [`max_len`](Self::max_len).
    #[inline]
    pub fn sort(&self, v: &mut [T]) {
        // SAFETY: The processor can run any `AnySmallSort`.
        unsafe {
            match self.kernel {
                AnySmallSort::Narrow(kernel) => (kernel.sort)(lanes(v), order::<T>()),
                AnySmallSort::Wide(kernel) => (kernel.sort)(lanes(v), order::<T>()),
            }
        }
    }
}
