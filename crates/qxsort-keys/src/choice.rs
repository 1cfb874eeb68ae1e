//! Which kernels a type or a key gets.

use core::any::TypeId;

use qxsort_core::Kernels;

use crate::bytes::Bytes;
use crate::keyed::OldKeyed;
use crate::primitive::{copied, is_primitive, look_alike, may_be_primitive};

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
            let $kernels = $crate::internal::OldKeyed::<_, false>::new($key);
            $body
        } else {
            let $kernels = $crate::internal::ByKey($key);
            $body
        }
    };
}

/// The keyed kernels, if each element is a primitive key that this build has no vectors for.
///
/// As a second choice they would nearly double a sort's code, for x86-64 without AVX2 alone.
#[inline(always)]
pub fn numbers<T: Ord>() -> Option<impl Kernels<T> + Copy + Send> {
    #[cfg(feature = "simd")]
    if qxsort_simd::Vectorised::<T>::is_built() {
        return None;
    }
    is_primitive::<T>().then_some(OldKeyed::<_, true>::new(copied::<T>))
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
