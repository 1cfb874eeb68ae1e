//! The types of index that an order can have.

mod sealed {
    pub trait Sealed {}
    impl Sealed for u32 {}
    impl Sealed for usize {}
}

/// `u32` or `usize`, as the indices of [`argsort`](crate::argsort) and [`permute`](crate::permute).
/// The trait is sealed.
///
/// ```
/// fn accepts<I: introsort_mqms::Index>(_: &[I]) {}
/// accepts(&[0_u32]);
/// accepts(&[0_usize]);
/// ```
pub trait Index: sealed::Sealed + Copy + Default + Ord {
    #[doc(hidden)]
    const WIDTH: u32;

    /// The low bits of `bits`.
    #[doc(hidden)]
    fn from_bits(bits: u64) -> Self;

    #[doc(hidden)]
    fn bits(self) -> u64;
}

macro_rules! indices {
    ($($index:ty),+) => {$(
        impl Index for $index {
            const WIDTH: u32 = Self::BITS;

            #[inline(always)]
            fn from_bits(bits: u64) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn bits(self) -> u64 {
                self as u64
            }
        }
    )+};
}

indices!(u32, usize);
