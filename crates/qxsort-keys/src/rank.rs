//! Ranks: unsigned integers that are ordered as their keys are.

use core::hint::select_unpredictable as select;
use core::ops::{Shr, Sub};

/// `u64`, or `u128` for the keys that need it.
pub(crate) trait Rank:
    Copy + Default + Ord + Sub<Output = Self> + Shr<u32, Output = Self>
{
    const BELOW_MAX: Self;

    /// The low bits of `self`.
    fn low(self) -> u64;

    /// The bits up to the highest one that is set.
    fn width(self) -> u32;

    fn saturating_add(self, other: Self) -> Self;

    fn saturating_sub(self, other: Self) -> Self;

    fn wrapping_sub(self, other: Self) -> Self;
}

macro_rules! ranks {
    ($($rank:ty),+) => {$(
        impl Rank for $rank {
            const BELOW_MAX: Self = Self::MAX - 1;

            #[inline(always)]
            fn low(self) -> u64 {
                self as u64
            }

            #[inline]
            fn width(self) -> u32 {
                Self::BITS - self.leading_zeros()
            }

            #[inline]
            fn saturating_add(self, other: Self) -> Self {
                self.saturating_add(other)
            }

            #[inline(always)]
            fn saturating_sub(self, other: Self) -> Self {
                self.saturating_sub(other)
            }

            #[inline(always)]
            fn wrapping_sub(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }
        }
    )+};
}

ranks!(u64, u128);

/// The least and the greatest of some ranks, of which there is at least one.
#[inline]
pub(crate) fn extremes<R: Copy + Ord>(mut ranks: impl Iterator<Item = R>) -> (R, R) {
    let first = ranks.next().expect("at least one rank");
    ranks.fold((first, first), widened)
}

/// Two extremes with `rank` taken in, without a branch.
#[inline(always)]
pub(crate) fn widened<R: Copy + Ord>((least, greatest): (R, R), rank: R) -> (R, R) {
    (select(rank < least, rank, least), select(rank > greatest, rank, greatest))
}
