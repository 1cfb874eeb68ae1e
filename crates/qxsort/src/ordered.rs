//! A slice with an order: the later steps, and the actions.

use core::cmp::Ordering;
use core::fmt;
use core::ops::RangeBounds;

use qxsort_keys::Key;
use qxsort_keys::internal::Keyed;

use crate::actions::{PartialSort, SelectMany, SelectNth, Sort, SortUnstable};
use crate::order::Order;
use crate::steps::{ByRef, ByValue, Then, With};

/// A slice, and an order for it. The methods of [`OrderBy`](crate::OrderBy) make one.
///
/// A *step*, such as [`then_by`](Self::then_by), refines the order. An *action*, such as
/// [`sort`](Self::sort), ends the chain and does the work. Every action keeps
/// [the contract](crate#the-contract).
///
/// ```
/// use qxsort::OrderBy;
///
/// let mut hits = [(0.5, 2), (0.9, 7), (0.1, 3), (0.5, 1)];
/// hits.order_by(|hit| hit.0).descending().then_by(|hit| hit.1).partial_sort(..2);
/// assert_eq!(hits[..2], [(0.9, 7), (0.5, 1)]);
/// ```
#[must_use = "an order does nothing until an action follows it, such as `.sort()`"]
pub struct Ordered<'a, T, O> {
    pub(crate) v: &'a mut [T],
    pub(crate) order: O,
}

/// # Steps
impl<'a, T, O: Order<T>> Ordered<'a, T, O> {
    /// Orders the ties so far by the key that `key` returns, as
    /// [`order_by`](crate::OrderBy::order_by) does.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = [2_i32, -1, -2, 1];
    /// v.order_by(|x| x.abs()).then_by(|x| x.is_negative()).sort();
    /// assert_eq!(v, [1, -1, 2, -2]);
    /// ```
    #[inline]
    pub fn then_by<K: Key, F: FnMut(&T) -> K>(self, key: F) -> Ordered<'a, T, Then<O, ByValue<F>>> {
        Ordered { v: self.v, order: Then(self.order, ByValue(key)) }
    }

    /// Orders the ties so far by a key that `key` borrows from each element, as
    /// [`order_by_ref`](crate::OrderBy::order_by_ref) does.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut staff = [(2, "Ada".to_owned()), (1, "Cy".to_owned()), (1, "Bo".to_owned())];
    /// staff.order_by(|person| person.0).then_by_ref(|person| &person.1).sort();
    /// assert_eq!(staff.map(|person| person.1), ["Bo", "Cy", "Ada"]);
    /// ```
    #[inline]
    pub fn then_by_ref<K: Key + ?Sized, F: FnMut(&T) -> &K>(
        self,
        key: F,
    ) -> Ordered<'a, T, Then<O, ByRef<F>>> {
        Ordered { v: self.v, order: Then(self.order, ByRef(key)) }
    }

    /// Orders the ties so far by a comparator.
    ///
    /// The keys before it keep their speed. Keys after it are only compared, so put it last if you
    /// can.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = ["ab", "c", "ba"];
    /// v.order_by(|s| s.len()).then_with(|a, b| a.chars().rev().cmp(b.chars().rev())).sort();
    /// assert_eq!(v, ["c", "ba", "ab"]);
    /// ```
    #[inline]
    pub fn then_with<F: FnMut(&T, &T) -> Ordering>(
        self,
        compare: F,
    ) -> Ordered<'a, T, Then<O, With<F>>> {
        Ordered { v: self.v, order: Then(self.order, With(compare)) }
    }

    /// Reverses the step before it, and no other. A stable sort still keeps ties in their order.
    ///
    /// A bare float's NaNs are its greatest values, so they now come first.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = [(2, 'a'), (1, 'a'), (1, 'b')];
    /// v.order_by(|pair| pair.0).then_by(|pair| pair.1).descending().sort();
    /// assert_eq!(v, [(1, 'b'), (1, 'a'), (2, 'a')]);
    /// ```
    #[inline]
    pub fn descending(self) -> Ordered<'a, T, O::Descending> {
        Ordered { v: self.v, order: self.order.descending() }
    }
}

/// # Actions
impl<'a, T, O: Order<T>> Ordered<'a, T, O> {
    /// Sorts the slice, and keeps ties in their order. Unlike the standard stable sort, it
    /// allocates nothing.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = ["pear", "fig", "kiwi"];
    /// v.order_by(|word| word.len()).sort();
    /// assert_eq!(v, ["fig", "pear", "kiwi"]);
    /// ```
    #[inline]
    pub fn sort(self) {
        if const { O::MAY_HAVE_IDENTICAL_TIES } && O::has_identical_ties() {
            return self.sort_unstable();
        }
        self.order.run(self.v, Sort);
    }

    /// Sorts the slice, and may reorder ties. It is usually quicker than [`sort`](Self::sort).
    ///
    /// Where ties end is not where the standard `sort_unstable` leaves them, even in a short slice,
    /// and may differ between releases and processors.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = [1, 3, 2];
    /// v.ordered().descending().sort_unstable();
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    #[inline]
    pub fn sort_unstable(self) {
        self.order.run(self.v, SortUnstable);
    }

    /// Makes `range` of the slice what it would be if the slice were sorted. Nothing before the
    /// range is greater than anything in it, and nothing after it is less. Ties may be reordered.
    /// An empty range leaves the slice as it is.
    ///
    /// Takes O(n + m log m) comparisons for a range of m, on any input.
    ///
    /// # Panics
    ///
    /// If the range is reversed or reaches past the end of the slice, before anything moves.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = [50, 10, 40, 20, 30];
    /// v.ordered().descending().partial_sort(..2);
    /// assert_eq!(v[..2], [50, 40]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn partial_sort<R: RangeBounds<usize>>(self, range: R) {
        self.order.run(self.v, PartialSort(range));
    }

    /// Moves the element of rank `k`, the one that a sort would put at index `k`, to that index.
    /// Nothing before it is greater, and nothing after it is less. Returns the elements before, the
    /// element itself and the elements after. Ties may be reordered.
    ///
    /// Takes linear time on any input.
    ///
    /// # Panics
    ///
    /// If `k` is not below the length of the slice, before anything moves.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = [0.5, 0.1, 0.4, 0.2, 0.3];
    /// let (_, median, above) = v.ordered().select_nth(2);
    /// assert_eq!((*median, above.len()), (0.3, 2));
    /// ```
    #[inline]
    #[track_caller]
    pub fn select_nth(self, k: usize) -> (&'a mut [T], &'a mut T, &'a mut [T]) {
        mom_select::internal::select_and_split(self.v, k, |v| self.order.run(v, SelectNth(k)))
    }

    /// As [`select_nth`](Self::select_nth), for all of `ranks` at once. They may come in any order,
    /// and may repeat.
    ///
    /// Takes O(n log r) comparisons for r ranks.
    ///
    /// # Panics
    ///
    /// If a rank is not below the length of the slice, before anything moves.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut latencies: Vec<u32> = (0..100).rev().collect();
    /// latencies.ordered().select_many(&[50, 90, 99]);
    /// assert_eq!([latencies[50], latencies[90], latencies[99]], [50, 90, 99]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn select_many(self, ranks: &[usize]) {
        self.order.run(self.v, SelectMany(ranks));
    }

    /// Merges the sorted runs before and from `mid`, and keeps ties in their order.
    ///
    /// Takes O(n) comparisons, and far fewer than n if one run is short. If a run is not sorted,
    /// the slice still holds each of its elements once.
    ///
    /// # Panics
    ///
    /// If `mid` is greater than the length of the slice, before anything moves.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = ["fig", "pear", "yam", "kiwi"];
    /// v.order_by(|word| word.len()).merge(2);
    /// assert_eq!(v, ["fig", "yam", "pear", "kiwi"]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn merge(self, mid: usize) {
        // Not the best kernels: a SIMD merge may lose a number if a run is not sorted.
        qxsort_stable::internal::merge_with(self.v, mid, Keyed(self.order));
    }

    /// Whether the slice is in this order already. Nothing moves.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = ["pear", "kiwi", "fig"];
    /// assert!(v.order_by(|word| word.len()).descending().is_sorted());
    /// assert!(!v.ordered().is_sorted());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_sorted(mut self) -> bool {
        size_of::<T>() == 0 || self.v.is_sorted_by(|a, b| self.order.compare(a, b).is_le())
    }
}

/// # Actions on threads
///
/// These need the feature `rayon`, and run on the current rayon pool. A short slice stays on the
/// calling thread.
///
/// No element is ever seen by two threads at once, so `T` need not be `Sync`. Each task works with
/// a clone of the closures. That is free if they capture by reference, so do not `move` a large
/// table into one. If a closure panics on a worker, the panic reaches the caller.
#[cfg(feature = "rayon")]
impl<T: Send, O: Order<T> + Clone + Send> Ordered<'_, T, O> {
    /// As [`sort`](Self::sort), on threads. Unlike rayon's stable sort, it allocates no buffer.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v: Vec<u32> = (0..100_000).collect();
    /// v.order_by(|x| x % 10).par_sort();
    /// assert_eq!(v[..3], [0, 10, 20]);
    /// ```
    #[inline]
    pub fn par_sort(self) {
        if const { O::MAY_HAVE_IDENTICAL_TIES } && O::has_identical_ties() {
            return self.par_sort_unstable();
        }
        self.order.par_sort::<true>(self.v);
    }

    /// As [`sort_unstable`](Self::sort_unstable), on threads.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v: Vec<u32> = (0..100_000).map(|i| i * 77 % 100_000).collect();
    /// v.ordered().par_sort_unstable();
    /// assert!(v.is_sorted());
    /// ```
    #[inline]
    pub fn par_sort_unstable(self) {
        self.order.par_sort::<false>(self.v);
    }
}

impl<T: fmt::Debug, O> fmt::Debug for Ordered<'_, T, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ordered").field("slice", &self.v).finish_non_exhaustive()
    }
}
