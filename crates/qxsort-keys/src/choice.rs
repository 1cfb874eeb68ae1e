//! Which kernels a type or a key gets.

use core::any::TypeId;

use qxsort_core::Kernels;

use crate::bytes::Bytes;
use crate::keyed::Keyed;
use crate::primitive::{copied, is_primitive, look_alike, may_be_primitive};

/// A shorter slice is quicker to sort in the general registers.
const MIN_VECTOR_LEN: usize = 16;

/// Evaluates `$body` with the best `$kernels` for `$len` elements of type `$T` in their own order,
/// or in that of a function `$key` whose keys are of type `$K`.
///
/// The constants keep the body from being compiled for kernels that the layout rules out.
#[doc(hidden)]
#[macro_export]
macro_rules! with_kernels {
    ($T:ty, $len:expr, |$kernels:pat_param| $body:expr) => {
        if const { $crate::internal::may_be_vector::<$T>() }
            && let Some($kernels) = $crate::internal::vectors::<$T>($len)
        {
            $body
        } else if const { $crate::internal::may_be_primitive::<$T>() }
            && let Some($kernels) = $crate::internal::numbers::<$T>()
        {
            $body
        } else if const { $crate::internal::may_be_bytes::<$T>() }
            && let Some($kernels) = $crate::internal::byte_strings::<$T>()
        {
            $body
        } else {
            let $kernels = <$T as PartialOrd>::lt;
            $body
        }
    };
    ($key:ident -> $K:ty, |$kernels:pat_param| $body:expr) => {
        if const { $crate::internal::may_be_primitive::<$K>() }
            && $crate::internal::is_primitive::<$K>()
        {
            let $kernels = $crate::internal::Keyed::<_, false>::new($key);
            $body
        } else {
            let $kernels = $crate::internal::ByKey($key);
            $body
        }
    };
}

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

/// The keyed kernels, if each element is a primitive key that this build has no [`vectors`] for.
///
/// As a second choice they would nearly double a sort's code, for x86-64 without AVX2 alone.
#[inline(always)]
pub fn numbers<T: Ord>() -> Option<impl Kernels<T> + Copy + Send> {
    #[cfg(feature = "simd")]
    if qxsort_simd::Vectorised::<T>::is_built() {
        return None;
    }
    is_primitive::<T>().then_some(Keyed::<_, true>::new(copied::<T>))
}

/// Whether `T` is laid out like `&[u8]`.
pub const fn may_be_bytes<T>() -> bool {
    may_be_primitive::<u64>() && look_alike::<T, &[u8]>()
}

/// The kernels for byte strings, if `T` is `&str` or `&[u8]`.
#[inline(always)]
pub fn byte_strings<T>() -> Option<impl Kernels<T> + Copy + Send> {
    fn bytes<T>(element: &T) -> &[u8] {
        let element = &raw const *element;
        // SAFETY: This function is used only if `T` is one of the two types, with some lifetime
        // that outlasts the borrow of `element`.
        unsafe {
            if is::<T, &str>() {
                (*element.cast::<&str>()).as_bytes()
            } else {
                *element.cast::<&[u8]>()
            }
        }
    }
    (is::<T, &str>() || is::<T, &[u8]>()).then_some(Bytes::new(bytes::<T>))
}

/// Whether `T` is `U` but for its lifetimes.
#[inline(always)]
fn is<T, U: 'static>() -> bool {
    typeid::of::<T>() == TypeId::of::<U>()
}
