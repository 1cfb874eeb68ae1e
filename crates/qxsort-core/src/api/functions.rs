//! The free functions that every sorting crate has, written once.

/// Defines `sort`, `sort_by`, `sort_by_key`, `try_sort_by` and `max_comparisons` for a sorter.
#[doc(hidden)]
#[macro_export]
macro_rules! sorter_functions {
    ($sorter:expr) => {
        /// Sorts `v` in ascending order, in place. Equal elements may be reordered.
        ///
        /// If `Ord` panics or is no total order, `v` still holds each of its elements once.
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

        /// Sorts `v` by `key`, as [`sort`] does. Each comparison calls `key` twice.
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
        /// It holds for any comparator, even one that is no total order. Saturates.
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

/// Defines `sort_floats` for a sorter. `$floats(len)` gives the vector kernels, if there are any.
#[doc(hidden)]
#[macro_export]
macro_rules! float_functions {
    ($sorter:expr, $floats:path) => {
        pub use $crate::Float;

        /// Sorts `f32` or `f64` values in `total_cmp` order, with vector instructions where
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
            match $floats(v.len()) {
                Some(mut vectors) => $crate::Sorter::sort_with(&$sorter, v, &mut vectors),
                None => $crate::Sorter::sort_by_less(&$sorter, v, F::total_less),
            }
        }
    };
}

/// Defines `par_sort`, `par_sort_by` and `par_sort_by_key` from a function
/// `$sort(v, kernels, pool)`. `$integers(len)` gives the vector kernels, if there are any.
#[doc(hidden)]
#[macro_export]
macro_rules! parallel_functions {
    ($sort:path, $integers:path) => {
        /// As [`sort`], on the threads of the current rayon pool. Needs the feature `rayon`.
        ///
        /// It allocates no buffer. If `Ord` panics on a worker, the panic reaches the caller, and
        /// `v` still holds each of its elements once.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::par_sort;")]
        ///
        /// let mut v: Vec<u32> = (0..100_000).map(|i| i * 77 % 100_000).collect();
        /// par_sort(&mut v);
        /// assert!(v.is_sorted());
        /// ```
        pub fn par_sort<T: Ord + Send>(v: &mut [T]) {
            match $integers(v.len()) {
                Some(vectors) => $sort(v, vectors, $crate::internal::kernels::Rayon),
                None => $sort(v, T::lt, $crate::internal::kernels::Rayon),
            }
        }

        /// As [`par_sort`], in the order that `compare` defines. No element is ever seen by two
        /// threads at once, so `T` need not be `Sync`.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::par_sort_by;")]
        ///
        /// let mut v = [1, 3, 2];
        /// par_sort_by(&mut v, |a, b| b.cmp(a));
        /// assert_eq!(v, [3, 2, 1]);
        /// ```
        pub fn par_sort_by<T: Send, F: Fn(&T, &T) -> ::core::cmp::Ordering + Sync>(
            v: &mut [T],
            compare: F,
        ) {
            $sort(v, |a: &T, b: &T| compare(a, b).is_lt(), $crate::internal::kernels::Rayon);
        }

        /// As [`par_sort`], in the order of `key`.
        ///
        /// ```
        #[doc = concat!("use ", env!("CARGO_CRATE_NAME"), "::par_sort_by_key;")]
        ///
        /// let mut v = ["pear", "fig", "banana"];
        /// par_sort_by_key(&mut v, |word| word.len());
        /// assert_eq!(v, ["fig", "pear", "banana"]);
        /// ```
        pub fn par_sort_by_key<T: Send, K: Ord, F: Fn(&T) -> K + Sync>(v: &mut [T], key: F) {
            $sort(v, |a: &T, b: &T| key(a) < key(b), $crate::internal::kernels::Rayon);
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
            $crate::internal::bets::prefix::sort(v, kernels, |rest, kernels| {
                $crate::quick_mergesort(rest, self, kernels);
            });
        }
    };
}
