//! The two kinds of float.

use core::hash::Hash;

mod sealed {
    pub trait Sealed {}
}

/// `f32` or `f64`. The trait is sealed.
///
/// ```
/// fn accepts<F: qxsort_core::Float>(_: &[F]) {}
/// accepts(&[1.0_f32]);
/// accepts(&[1.0_f64]);
/// ```
pub trait Float: sealed::Sealed + Copy + Send + Sync + 'static {
    /// The signed integer of the same width.
    #[doc(hidden)]
    type Bits: Ord + Hash + Into<i64>;

    /// An integer that is ordered as `total_cmp` orders `self`.
    #[doc(hidden)]
    fn total_bits(self) -> Self::Bits;

    /// The same, but the greatest integer for any NaN.
    #[doc(hidden)]
    fn nan_last_bits(self) -> Self::Bits;
}

macro_rules! floats {
    ($($float:ident $bits:ident),+) => {$(
        impl sealed::Sealed for $float {}

        impl Float for $float {
            type Bits = $bits;

            #[inline]
            fn total_bits(self) -> $bits {
                // A negative number grows in its bits as it falls in value.
                let bits = self.to_bits().cast_signed();
                bits ^ (bits >> ($bits::BITS - 1) & $bits::MAX)
            }

            #[inline]
            fn nan_last_bits(self) -> $bits {
                if self.is_nan() { $bits::MAX } else { self.total_bits() }
            }
        }
    )+};
}

floats!(f32 i32, f64 i64);
