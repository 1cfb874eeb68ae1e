//! What a chain of steps has to offer to an action.

use qxsort_core::Kernels;
use qxsort_keys::internal::{KeyOrder, Keyed};

/// An order on `T`, as the steps of [`OrderBy`](crate::OrderBy) and [`Ordered`](crate::Ordered)
/// build it. The trait is sealed, and the types that implement it have no public names.
///
/// You need it only to give an order a name, or to pass one on:
///
/// ```
/// use qxsort::{Order, OrderBy, Ordered};
///
/// type Hit = (f32, u32);
///
/// fn best_first(hits: &mut [Hit]) -> Ordered<'_, Hit, impl Order<Hit>> {
///     hits.order_by(|hit| hit.0).descending().then_by(|hit| hit.1)
/// }
///
/// let mut hits = [(0.5, 2), (0.9, 7), (0.5, 1)];
/// best_first(&mut hits).sort();
/// assert!(best_first(&mut hits).is_sorted());
/// ```
pub trait Order<T>: Steps<T> {}

impl<T, O: Steps<T>> Order<T> for O {}

/// The private half of [`Order`]. It chooses the *kernels*: the inner loops that compare, partition
/// and merge by this order, and that every algorithm of the workspace is written against.
pub trait Steps<T>: KeyOrder<T> + Sized {
    /// The same steps, with the last one reversed.
    type Descending: Steps<T>;

    /// Whether [`has_identical_ties`](Self::has_identical_ties) can hold. As a constant, it keeps
    /// the code for that case from being compiled for other orders.
    const MAY_HAVE_IDENTICAL_TIES: bool = false;

    /// Whether elements that tie cannot be told apart, so that every sort is stable.
    #[inline]
    fn has_identical_ties() -> bool {
        false
    }

    fn descending(self) -> Self::Descending;

    /// Runs `action` on the best kernels for this order.
    #[inline]
    #[track_caller]
    fn run(self, v: &mut [T], action: impl Action) {
        action.run(v, &mut Keyed(self));
    }

    /// Sorts on threads. It is no [`Action`], since it asks more of the elements and the kernels.
    #[cfg(feature = "rayon")]
    #[inline]
    fn par_sort<const IS_STABLE: bool>(self, v: &mut [T])
    where
        T: Send,
        Self: Clone + Send,
    {
        crate::actions::par_sort::<T, IS_STABLE>(v, Keyed(self));
    }
}

/// A closure that is generic over its kernels, which Rust's own closures cannot be.
pub trait Action {
    #[track_caller]
    fn run<T>(self, v: &mut [T], kernels: &mut impl Kernels<T>);
}
