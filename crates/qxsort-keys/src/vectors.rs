//! The vector kernels, where the `simd` feature and the processor give them.

use qxsort_core::Kernels;

use crate::primitive::may_be_primitive;

/// A shorter slice is quicker to sort in the general registers.
const MIN_VECTOR_LEN: usize = 16;

/// Whether `T` is laid out like an element that has vector kernels.
pub const fn may_be_vector<T>() -> bool {
    cfg!(feature = "simd") && may_be_primitive::<T>() && matches!(size_of::<T>(), 4 | 8)
}

/// The vector kernels for `len` elements, if the type, the features and the processor give them.
#[inline(always)]
pub fn vectors<T: Ord>(len: usize) -> Option<impl Kernels<T> + Copy + Send> {
    #[cfg(feature = "simd")]
    let detect = qxsort_simd::Vectorised::detect;
    #[cfg(not(feature = "simd"))]
    let detect = || None::<fn(&T, &T) -> bool>;
    (len >= MIN_VECTOR_LEN).then(detect)?
}

/// The small sort of [`vectors`], if it takes `len` elements. It links none of their other kernels.
#[cfg(feature = "simd")]
#[inline(always)]
pub(crate) fn vector_sort<T: Ord>(len: usize) -> Option<impl Fn(&mut [T])> {
    let sorter = (len >= MIN_VECTOR_LEN).then(qxsort_simd::SmallSorter::detect)??;
    (len <= sorter.max_len()).then_some(move |v: &mut [T]| sorter.sort(v))
}

/// Without vector kernels, there is no such sort.
#[cfg(not(feature = "simd"))]
#[inline(always)]
pub(crate) fn vector_sort<T: Ord>(_: usize) -> Option<impl Fn(&mut [T])> {
    None::<fn(&mut [T])>
}
