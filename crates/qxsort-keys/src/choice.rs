//! Which kernels a type or a key gets.

use core::marker::PhantomData;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::ByKey;

use crate::engine::packed::MIN_VECTOR_LEN;
use crate::keyed::Keyed;
use crate::known::{self, KnownElements, KnownKeys};
use crate::order::KeyOrder;

/// Evaluates `$body` with the best `$kernels`:
///
/// - `T, v`: for a slice of a type that is `Ord`;
/// - `Key T, v`: the same for a type that is a `Key`;
/// - `key -> K`: for the order of a function whose results are `Ord`.
///
/// The constants keep the body from being compiled for kernels that the layout rules out.
#[doc(hidden)]
#[macro_export]
macro_rules! with_kernels {
    (Key $T:ty, $v:expr, |$kernels:pat_param| $body:expr) => {
        if const { $crate::internal::Choice::<$T>::MAY_BE_VECTOR }
            && let Some($kernels) = $crate::internal::Choice::<$T>::vectors($v)
        {
            $body
        } else {
            let $kernels = $crate::internal::Keyed($crate::internal::Elements);
            $body
        }
    };
    ($T:ty, $v:expr, |$kernels:pat_param| $body:expr) => {
        if const { $crate::internal::Choice::<$T>::MAY_BE_VECTOR }
            && let Some($kernels) = $crate::internal::Choice::<$T>::vectors($v)
        {
            $body
        } else if const { $crate::internal::Choice::<$T>::MAY_BE_KNOWN }
            && let Some($kernels) = $crate::internal::Choice::<$T>::known_elements()
        {
            $body
        } else {
            let $kernels = <$T as PartialOrd>::lt;
            $body
        }
    };
    ($key:ident -> $K:ty, |$kernels:pat_param| $body:expr) => {
        if const { $crate::internal::Choice::<$K>::MAY_BE_KNOWN }
            && $crate::internal::Choice::<$K>::is_known()
        {
            let $kernels = $crate::internal::Choice::<$K>::known_keys($key);
            $body
        } else {
            let $kernels = $crate::internal::Choice::<$K>::compared_keys($key);
            $body
        }
    };
}

/// The kernels that there are to choose from, for elements or keys of type `K`.
pub struct Choice<K>(PhantomData<K>);

impl<K> Choice<K> {
    /// Whether `K` is laid out like a key that is recognised by its type.
    pub const MAY_BE_KNOWN: bool = known::max_bits::<K>() > 0;

    /// Whether `K` is laid out like an element that has SIMD kernels.
    pub const MAY_BE_VECTOR: bool =
        cfg!(feature = "simd") && Self::MAY_BE_KNOWN && matches!(size_of::<K>(), 4 | 8);

    /// Whether `K` is a key that is recognised by its type.
    #[inline(always)]
    pub fn is_known() -> bool {
        known::is_known::<K>()
    }

    /// Whether `K` is known to have no equal values that can be told apart.
    #[inline(always)]
    pub fn has_identical_ties() -> bool {
        known::has_identical_ties::<K>()
    }

    /// The SIMD kernels for `v`, if its elements, the features and the processor give them.
    #[inline(always)]
    pub fn vectors(v: &[K]) -> Option<impl Kernels<K> + Copy + Send + use<K>> {
        #[cfg(feature = "simd")]
        let detect = qxsort_simd::Vectorised::for_slice;
        #[cfg(not(feature = "simd"))]
        let detect = |_| None::<fn(&K, &K) -> bool>;
        if v.len() >= MIN_VECTOR_LEN { detect(v) } else { None }
    }

    /// The engine's kernels, if the elements are known keys that this build has no SIMD kernels for.
    ///
    /// As a second choice they would nearly double a sort's code, for x86-64 without AVX2 alone.
    #[inline(always)]
    pub fn known_elements() -> Option<impl Kernels<K> + Copy + Send>
    where
        K: Ord,
    {
        #[cfg(feature = "simd")]
        if qxsort_simd::Vectorised::<K>::is_built() {
            return None;
        }
        Self::is_known().then_some(Keyed(KnownElements))
    }

    /// The order of elements that [are known](Self::is_known).
    #[inline(always)]
    pub fn known_order() -> impl KeyOrder<K>
    where
        K: Ord,
    {
        KnownElements
    }

    /// The engine's kernels, for a function whose results [are known](Self::is_known).
    #[inline(always)]
    pub fn known_keys<F>(key: F) -> Keyed<KnownKeys<F>> {
        Keyed(KnownKeys(key))
    }

    /// The kernels that compare the results of a function.
    #[inline(always)]
    pub fn compared_keys<F>(key: F) -> ByKey<F> {
        ByKey(key)
    }
}
