//! What the `select_nth` functions have in common.

/// The elements before rank `k`, the element itself, and the elements after it.
pub(crate) type Parts<'a, T> = (&'a mut [T], &'a mut T, &'a mut [T]);

#[inline]
#[track_caller]
pub(crate) fn check_rank(k: usize, len: usize) {
    assert!(k < len, "rank {k} is out of bounds for a slice of length {len}");
}

/// Checks `k`, runs `select` and splits `v` round the rank.
#[inline]
#[track_caller]
pub fn select_and_split<T>(v: &mut [T], k: usize, select: impl FnOnce(&mut [T])) -> Parts<'_, T> {
    check_rank(k, v.len());
    if size_of::<T>() != 0 {
        select(v);
    }
    let (before, rest) = v.split_at_mut(k);
    let (nth, after) = rest.split_at_mut(1);
    (before, &mut nth[0], after)
}

/// Defines `select_nth`, `select_nth_by` and `select_nth_by_key` in `$module`, from a function
/// `$select(v, k, kernels)`. With `self`, they are methods.
macro_rules! select_functions {
    ($prefix:literal, $select:expr $(, $receiver:ident)?) => {
        /// Moves the element of rank `k` to `v[k]`, with nothing greater before it and nothing less
        /// after it. Returns the elements before, the element itself and the elements after.
        ///
        /// Takes linear time on any input. If `Ord` panics or is no total order, `v` still holds
        /// each of its elements once.
        ///
        /// # Panics
        ///
        /// If `k >= v.len()`, before anything moves.
        ///
        /// ```
        /// let mut v = [50, 10, 40, 20, 30];
        #[doc = concat!("let (_, median, above) = ", $prefix, "select_nth(&mut v, 2);")]
        /// assert_eq!((*median, above.len()), (30, 2));
        /// ```
        #[track_caller]
        pub fn select_nth<T: Ord>(
            $($receiver,)?
            v: &mut [T],
            k: usize,
        ) -> (&mut [T], &mut T, &mut [T]) {
            $crate::facade::select_and_split(v, k, |v| {
                qxsort_keys::with_kernels!(T, v, |mut kernels| $select(v, k, &mut kernels));
            })
        }

        /// As `select_nth`, in the order that `compare` defines.
        ///
        /// # Panics
        ///
        /// If `k >= v.len()`, before anything moves.
        ///
        /// ```
        /// let mut v = [0.5, 2.0, -1.0];
        #[doc = concat!("let parts = ", $prefix, "select_nth_by(&mut v, 0, f64::total_cmp);")]
        /// assert_eq!(*parts.1, -1.0);
        /// ```
        #[track_caller]
        pub fn select_nth_by<T, F: FnMut(&T, &T) -> ::core::cmp::Ordering>(
            $($receiver,)?
            v: &mut [T],
            k: usize,
            mut compare: F,
        ) -> (&mut [T], &mut T, &mut [T]) {
            let mut is_less = |a: &T, b: &T| compare(a, b).is_lt();
            $crate::facade::select_and_split(v, k, |v| $select(v, k, &mut is_less))
        }

        /// As `select_nth`, in the order of `key`.
        ///
        /// # Panics
        ///
        /// If `k >= v.len()`, before anything moves.
        ///
        /// ```
        /// let mut v = ["pear", "fig", "banana"];
        #[doc = concat!("let parts = ", $prefix, "select_nth_by_key(&mut v, 2, |s| s.len());")]
        /// assert_eq!(*parts.1, "banana");
        /// ```
        #[track_caller]
        pub fn select_nth_by_key<T, K: Ord, F: FnMut(&T) -> K>(
            $($receiver,)?
            v: &mut [T],
            k: usize,
            key: F,
        ) -> (&mut [T], &mut T, &mut [T]) {
            $crate::facade::select_and_split(v, k, |v| {
                qxsort_keys::with_kernels!(key -> K, |mut kernels| $select(v, k, &mut kernels));
            })
        }
    };
}

pub(crate) use select_functions;
