//! The instruction sets.

use core::fmt;

use crate::table::{AnySmallSort, AnyTable};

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
    /// 128-bit vectors on little-endian AArch64, for keys of 32 bits only.
    Neon,
}

impl Backend {
    /// The back ends to look for, from the narrowest vectors to the widest.
    #[cfg(not(target_arch = "aarch64"))]
    pub const ALL: [Self; 2] = [Self::Avx2, Self::Avx512];
    /// The back ends to look for.
    #[cfg(target_arch = "aarch64")]
    pub const ALL: [Self; 1] = [Self::Neon];

    /// What `on` finds on the widest back end that this build may choose.
    ///
    /// An unoptimised build never chooses AVX-512. Its frames take 5 KiB more there, and the
    /// Cranelift code generator, which serves for such builds, aborts on its intrinsics.
    #[inline]
    pub(crate) fn widest<K>(on: impl Fn(Self) -> Option<K>) -> Option<K> {
        let avx512 = if cfg!(unoptimised) { None } else { on(Self::Avx512) };
        avx512.or_else(|| on(Self::Avx2)).or_else(|| on(Self::Neon))
    }

    /// Whether any back end of this build takes keys of the size of `T`.
    #[inline]
    pub(crate) fn is_any_built<T>() -> bool {
        let has_x86 = cfg!(all(target_arch = "x86_64", target_feature = "sse2"));
        let has_neon =
            cfg!(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"));
        !cfg!(miri) && (has_x86 || has_neon && size_of::<T>() == 4)
    }

    /// This back end's kernels for keys of the size of `T`, if it has any and the processor can run
    /// them.
    #[inline]
    pub(crate) fn table<T>(self) -> Option<AnyTable> {
        match self {
            // Miri runs no assembly, though it reports the features that the build enables.
            _ if cfg!(miri) => None,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx2 => crate::x86::avx2::detect::<T>(),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx512 => crate::x86::avx512::detect::<T>(),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Self::Neon => crate::neon::detect::<T>(),
            _ => None,
        }
    }

    /// As [`table`](Self::table), but refers to the small sort alone.
    #[inline]
    pub(crate) fn small_sort<T>(self) -> Option<AnySmallSort> {
        match self {
            _ if cfg!(miri) => None,
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx2 => crate::x86::avx2::detect_small_sort::<T>(),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Self::Avx512 => crate::x86::avx512::detect_small_sort::<T>(),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Self::Neon => crate::neon::detect_small_sort::<T>(),
            _ => None,
        }
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Avx2 => "AVX2",
            Self::Avx512 => "AVX-512",
            Self::Neon => "NEON",
        })
    }
}
