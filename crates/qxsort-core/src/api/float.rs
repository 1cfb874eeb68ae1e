//! The element types of `sort_floats`.

mod sealed {
    pub trait Sealed {}
    impl Sealed for f32 {}
    impl Sealed for f64 {}
}

/// `f32` or `f64`. The trait is sealed.
///
/// ```
/// fn accepts<F: qxsort_core::Float>(_: &[F]) {}
/// accepts(&[1.0_f32]);
/// accepts(&[1.0_f64]);
/// ```
pub trait Float: sealed::Sealed + Copy + Send + Sync + 'static {
    /// Whether `a` comes before `b` in `total_cmp` order.
    #[doc(hidden)]
    fn total_less(a: &Self, b: &Self) -> bool;
}

impl Float for f32 {
    #[inline]
    fn total_less(a: &Self, b: &Self) -> bool {
        a.total_cmp(b).is_lt()
    }
}

impl Float for f64 {
    #[inline]
    fn total_less(a: &Self, b: &Self) -> bool {
        a.total_cmp(b).is_lt()
    }
}
