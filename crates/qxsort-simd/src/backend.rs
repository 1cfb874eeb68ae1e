//! The instruction sets.

use core::fmt;

use crate::table::AnyTable;

/// An instruction set that the kernels are compiled for.
///
/// ```
/// use qxsort_simd::{Backend, Vectorised};
///
/// for backend in Backend::ALL {
///     match Vectorised::<u32>::on(backend) {
///         Some(_) => println!("{backend} is available"),
///         None => println!("this processor has no {backend}"),
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// 256-bit vectors on x86-64.
    Avx2,
    /// 512-bit vectors on x86-64. The foundation subset, AVX-512F, is enough.
    Avx512,
}

impl Backend {
    /// Every back end, from the narrowest vectors to the widest.
    pub const ALL: [Self; 2] = [Self::Avx2, Self::Avx512];

    /// This back end's kernels for keys of the size of `T`, if the processor can run them.
    #[inline]
    pub(crate) fn table<T>(self) -> Option<AnyTable> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        return match self {
            Self::Avx2 => crate::x86::avx2::detect::<T>(),
            Self::Avx512 => crate::x86::avx512::detect::<T>(),
        };
        #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
        None
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Avx2 => "AVX2",
            Self::Avx512 => "AVX-512",
        })
    }
}
