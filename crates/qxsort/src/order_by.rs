//! The methods on slices, each of which starts an order.

use core::cmp::Ordering;

use qxsort_keys::Key;
use qxsort_keys::internal::Elements;

use crate::ordered::Ordered;
use crate::steps::{ByRef, ByValue, With};

mod sealed {
    pub trait Sealed {}
    impl<T> Sealed for [T] {}
}

/// The first step of an order, as methods on slices, and so on arrays and vectors too.
///
/// Each returns an [`Ordered`], which takes more steps and then an action. Nothing moves until the
/// action. The trait is sealed.
///
/// ```
/// use qxsort::OrderBy;
///
/// let mut words = ["pear", "fig", "kiwi"];
/// words.order_by(|word| word.len()).then_by(|&word| word).sort();
/// assert_eq!(words, ["fig", "kiwi", "pear"]);
/// ```
pub trait OrderBy<T>: sealed::Sealed {
    /// Orders by the elements themselves, which are [keys](Key).
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut v = [2.5, f64::NAN, -1.0];
    /// v.ordered().sort();
    /// assert_eq!(v[..2], [-1.0, 2.5]);
    /// ```
    fn ordered(&mut self) -> Ordered<'_, T, Elements>
    where
        T: Key;

    /// Orders by the [key](Key) that `key` returns for each element.
    ///
    /// The key may borrow from anything but the element: for that, there is
    /// [`order_by_ref`](Self::order_by_ref). `key` is called many times for each element, so if it
    /// is slow or allocates, finish with `sort_cached`.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let names = ["Cy", "Ada", "Bo"].map(String::from);
    /// let mut indices = [0, 1, 2];
    /// indices.order_by(|&i| names[i].as_str()).sort();
    /// assert_eq!(indices, [1, 2, 0]);
    /// ```
    fn order_by<K: Key, F: FnMut(&T) -> K>(&mut self, key: F) -> Ordered<'_, T, ByValue<F>>;

    /// Orders by a [key](Key) that `key` borrows from each element, such as a string field.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut people = [("Cy".to_owned(), 34), ("Ada".to_owned(), 52)];
    /// people.order_by_ref(|(name, _)| name).sort();
    /// assert_eq!(people[0].1, 52);
    /// ```
    fn order_by_ref<K: Key + ?Sized, F: FnMut(&T) -> &K>(
        &mut self,
        key: F,
    ) -> Ordered<'_, T, ByRef<F>>;

    /// Orders by a comparator. That suits any order, but a key is quicker where there is one.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut rhymes = ["bring", "cat", "sing"];
    /// rhymes.order_with(|a, b| a.chars().rev().cmp(b.chars().rev())).sort();
    /// assert_eq!(rhymes, ["bring", "sing", "cat"]);
    /// ```
    fn order_with<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) -> Ordered<'_, T, With<F>>;
}

impl<T> OrderBy<T> for [T] {
    #[inline]
    fn ordered(&mut self) -> Ordered<'_, T, Elements>
    where
        T: Key,
    {
        Ordered { v: self, order: Elements }
    }

    #[inline]
    fn order_by<K: Key, F: FnMut(&T) -> K>(&mut self, key: F) -> Ordered<'_, T, ByValue<F>> {
        Ordered { v: self, order: ByValue(key) }
    }

    #[inline]
    fn order_by_ref<K: Key + ?Sized, F: FnMut(&T) -> &K>(
        &mut self,
        key: F,
    ) -> Ordered<'_, T, ByRef<F>> {
        Ordered { v: self, order: ByRef(key) }
    }

    #[inline]
    fn order_with<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) -> Ordered<'_, T, With<F>> {
        Ordered { v: self, order: With(compare) }
    }
}
