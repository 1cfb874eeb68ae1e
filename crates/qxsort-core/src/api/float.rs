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
    type Rank: Ord + Hash;

    /// An integer that is ordered as `total_cmp` orders `self`.
    #[doc(hidden)]
    fn total_rank(self) -> Self::Rank;

    /// The same, but the greatest integer for any NaN.
    #[doc(hidden)]
    fn nan_last_rank(self) -> Self::Rank;
}

macro_rules! floats {
    ($($float:ident $rank:ident),+) => {$(
        impl sealed::Sealed for $float {}

        impl Float for $float {
            type Rank = $rank;

            #[inline]
            fn total_rank(self) -> $rank {
                // A negative number grows in its bits as it falls in value.
                let bits = self.to_bits().cast_signed();
                bits ^ (bits >> ($rank::BITS - 1) & $rank::MAX)
            }

            #[inline]
            fn nan_last_rank(self) -> $rank {
                if self.is_nan() { $rank::MAX } else { self.total_rank() }
            }
        }
    )+};
}

floats!(f32 i32, f64 i64);
