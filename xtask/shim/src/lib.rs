//! The C++ sorts that the benchmarks compare with. Each is `None` where it could not be built.

use qxsort_testkit::Record44;

/// A sort of libstdc++.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Algorithm {
    /// `std::sort`, an Introsort.
    Sort,
    /// `std::stable_sort`, a mergesort that allocates.
    StableSort,
    /// `std::partial_sort` of the whole slice, a Heapsort.
    PartialSort,
}

/// An element type that libstdc++'s sorts are compiled for.
pub trait Libstdcxx: Sized {
    /// Sorts a slice by the given algorithm.
    const SORT: Option<fn(Algorithm, &mut [Self])>;
}

/// A key type that Highway's vqsort is compiled for.
pub trait Vqsort: Sized {
    /// Sorts a slice.
    const SORT: Option<fn(&mut [Self])>;
}

macro_rules! bind {
    ($peer:ident if $built:ident: $symbol:ident($($name:ident: $argument:ty,)? [$element:ty])) => {
        impl $peer for $element {
            #[cfg(not($built))]
            const SORT: Option<fn($($argument,)? &mut [Self])> = None;

            #[cfg($built)]
            const SORT: Option<fn($($argument,)? &mut [Self])> = Some(|$($name,)? v| {
                unsafe extern "C" {
                    fn $symbol($($name: $argument,)? first: *mut std::ffi::c_void, len: usize);
                }
                // SAFETY: the C++ side declares the same layout (a `Box` is a pointer), only
                // permutes the `len` elements, by a strict weak order of its own, and never throws.
                unsafe { $symbol($($name,)? v.as_mut_ptr().cast(), v.len()) }
            });
        }
    };
}

const _: () = assert!(size_of::<Record44>() == 44 && align_of::<Record44>() == 4);

bind!(Libstdcxx if has_libstdcxx: libstdcxx_integers(algorithm: Algorithm, [u32]));
bind!(Libstdcxx if has_libstdcxx: libstdcxx_records(algorithm: Algorithm, [Record44]));
bind!(Libstdcxx if has_libstdcxx: libstdcxx_pointers(algorithm: Algorithm, [Box<Record44>]));
bind!(Vqsort if has_vqsort: vqsort_u32([u32]));
bind!(Vqsort if has_vqsort: vqsort_u64([u64]));
