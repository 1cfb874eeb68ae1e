//! The vector kernels, where the `simd` feature and the processor give them.

use qxsort_core::{Float, Kernels};

/// Kernels for `T`'s own order, if it is a 32- or 64-bit integer.
#[inline(always)]
pub fn integers<T: Ord>() -> Option<impl Kernels<T> + Copy + Send> {
    #[cfg(feature = "simd")]
    return qxsort_simd::Vectorised::detect();
    #[cfg(not(feature = "simd"))]
    None::<fn(&T, &T) -> bool>
}

/// Kernels for `total_cmp` order.
#[inline(always)]
pub fn floats<F: Float>() -> Option<impl Kernels<F> + Copy + Send> {
    #[cfg(feature = "simd")]
    return qxsort_simd::Vectorised::detect_floats();
    #[cfg(not(feature = "simd"))]
    None::<fn(&F, &F) -> bool>
}
