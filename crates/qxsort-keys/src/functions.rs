//! The methods and functions that choose their kernels, written once.

/// Defines `sort` and `sort_by_key` in an implementation of `Sorter`, on the best kernels.
#[doc(hidden)]
#[macro_export]
macro_rules! sort_on_best_kernels {
    () => {
        #[inline]
        fn sort<T: Ord>(&self, v: &mut [T]) {
            $crate::with_kernels!(T, v, |mut kernels| self.sort_with(v, &mut kernels));
        }

        #[inline]
        fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(&self, v: &mut [T], key: F) {
            $crate::with_kernels!(key -> K, |mut kernels| self.sort_with(v, &mut kernels));
        }
    };
}

/// Defines `par_sort`, `par_sort_by` and `par_sort_by_key` from a function
/// `$sort(v, kernels, $pool)`.
#[doc(hidden)]
#[macro_export]
macro_rules! parallel_functions {
    ($sort:path, $pool:expr) => {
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
            $crate::with_kernels!(T, v, |kernels| $sort(v, kernels, $pool));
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
            $sort(v, |a: &T, b: &T| compare(a, b).is_lt(), $pool);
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
            let key = &key;
            $crate::with_kernels!(key -> K, |kernels| $sort(v, kernels, $pool));
        }
    };
}
