//! The vector kernels, where the `simd` feature and the processor give them.

use qxsort_core::{Float, Kernels};

/// A shorter slice is quicker to sort in the general registers.
const MIN_LEN: usize = 16;

/// Kernels for `len` elements in `T`'s own order, if it is a 32- or 64-bit integer.
#[inline(always)]
pub fn integers<T: Ord>(len: usize) -> Option<impl Kernels<T> + Copy + Send> {
    #[cfg(feature = "simd")]
    let detect = qxsort_simd::Vectorised::detect;
    #[cfg(not(feature = "simd"))]
    let detect = || None::<fn(&T, &T) -> bool>;
    (len >= MIN_LEN).then(detect)?
}

/// Kernels for `len` floats in `total_cmp` order.
#[inline(always)]
pub fn floats<F: Float>(len: usize) -> Option<impl Kernels<F> + Copy + Send> {
    #[cfg(feature = "simd")]
    let detect = qxsort_simd::Vectorised::detect_floats;
    #[cfg(not(feature = "simd"))]
    let detect = || None::<fn(&F, &F) -> bool>;
    (len >= MIN_LEN).then(detect)?
}
