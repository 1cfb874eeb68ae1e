//! The free functions that every sorting crate has, written once.

/// Defines `sort`, `sort_by`, `sort_by_key`, `try_sort_by` and `max_comparisons` for a sorter.
#[doc(hidden)]
#[macro_export]
macro_rules! sorter_functions {
    ($sorter:expr) => {
        $crate::sorter_functions!($sorter, "Equal elements may be reordered.");
    };
    ($sorter:expr, $ties:literal) => {
        pub use $crate::{NanLast, Total};

        /// Sorts `v` in ascending order, in place.
        #[doc = $ties]
        ///
        /// If `Ord` panics or is not a total order, `v` still holds each of its elements once.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::sort;")]
        ///
        /// let mut v = [3, 1, 2];
        /// sort(&mut v);
        /// assert_eq!(v, [1, 2, 3]);
        /// ```
        #[inline]
        pub fn sort<T: Ord>(v: &mut [T]) {
            $crate::Sorter::sort(&$sorter, v);
        }

        /// Sorts `v` in the order that `compare` defines, as [`sort`] does.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::sort_by;")]
        ///
        /// let mut v = [1, 3, 2];
        /// sort_by(&mut v, |a, b| b.cmp(a));
        /// assert_eq!(v, [3, 2, 1]);
        /// ```
        #[inline]
        pub fn sort_by<T, F: FnMut(&T, &T) -> ::core::cmp::Ordering>(v: &mut [T], compare: F) {
            $crate::Sorter::sort_by(&$sorter, v, compare);
        }

        /// Sorts `v` by `key`, as [`sort`] does. It calls `key` at most twice for each comparison
        /// that [`max_comparisons`] allows.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::sort_by_key;")]
        ///
        /// let mut v = ["pear", "fig", "banana"];
        /// sort_by_key(&mut v, |word| word.len());
        /// assert_eq!(v, ["fig", "pear", "banana"]);
        /// ```
        #[inline]
        pub fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], key: F) {
            $crate::Sorter::sort_by_key(&$sorter, v, key);
        }

        /// Sorts `v` with a comparator that can fail.
        ///
        /// # Errors
        ///
        /// Returns the first error of `compare`, which is not called again. Nothing unwinds, and
        /// `v` keeps all its elements, in an unspecified order.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::try_sort_by;")]
        ///
        /// let mut v = [2.0, f64::NAN, 1.0];
        /// let result = try_sort_by(&mut v, |a, b| a.partial_cmp(b).ok_or("NaN"));
        /// assert_eq!(result, Err("NaN"));
        /// ```
        #[inline]
        pub fn try_sort_by<T, E, F: FnMut(&T, &T) -> Result<::core::cmp::Ordering, E>>(
            v: &mut [T],
            compare: F,
        ) -> Result<(), E> {
            $crate::Sorter::try_sort_by(&$sorter, v, compare)
        }

        /// The most comparator calls that any slice of length `len` can take, ties included.
        ///
        /// It holds for any comparator, even one that is not a total order. A bound too
        /// large for the return type is given as the maximum of that type.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::{max_comparisons, sort_by};")]
        ///
        /// let mut v: Vec<u32> = (0..1000).map(|i| i * 77 % 1000).collect();
        /// let mut calls = 0;
        /// sort_by(&mut v, |a, b| {
        ///     calls += 1;
        ///     a.cmp(b)
        /// });
        /// assert!(calls <= max_comparisons(1000));
        /// ```
        #[must_use]
        pub fn max_comparisons(len: usize) -> u64 {
            $crate::Sorter::max_comparisons(&$sorter, len)
        }
    };
}

/// Defines `sort_floats` for a sorter.
#[doc(hidden)]
#[macro_export]
macro_rules! float_functions {
    ($sorter:expr) => {
        pub use $crate::Float;

        /// Sorts `f32` or `f64` values in `total_cmp` order, with SIMD instructions where
        /// [`sort`] has them. Every bit pattern is kept: −0.0 comes before +0.0, and NaNs go to the
        /// end that their sign says.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::sort_floats;")]
        ///
        /// let mut v = [1.5, f64::INFINITY, -2.0];
        /// sort_floats(&mut v);
        /// assert_eq!(v, [-2.0, 1.5, f64::INFINITY]);
        /// ```
        pub fn sort_floats<F: Float>(v: &mut [F]) {
            sort($crate::internal::api::as_total(v));
        }
    };
}

/// Defines the sorting methods of `Sorter` for a type that is a `PivotRule`. They keep a sorted
/// prefix, so its bound has to go through `prefix::max_comparisons`.
#[doc(hidden)]
#[macro_export]
macro_rules! sort_by_pivot_rule {
    () => {
        fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
            self.sort_with(v, &mut is_less);
        }

        fn sort_with<T, K: $crate::Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
            $crate::internal::runs::prefix::sort(v, kernels, |rest, kernels| {
                $crate::quick_mergesort(rest, self, kernels);
            });
        }

        fn stop<T, K: $crate::Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
            if const { K::IS_PER_CLOSURE } {
                $crate::quick_mergesort(
                    v,
                    self,
                    &mut $crate::internal::kernels::Erased::new(kernels),
                );
            } else {
                $crate::quick_mergesort(v, self, kernels);
            }
        }
    };
}
