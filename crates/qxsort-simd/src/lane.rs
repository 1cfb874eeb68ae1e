//! The bits of a key, in a signed integer.

use core::ops::{Add, BitXor};

/// The signed integer that holds the bits of a key: `i32` or `i64`.
///
/// # Safety
///
/// The type has no padding, and any bits are a valid value.
pub(crate) unsafe trait Lane:
    Copy + Ord + From<i8> + Add<Output = Self> + BitXor<Output = Self> + Into<i64> + 'static
{
    /// The sign bit.
    const MIN: Self;
    /// Every other bit.
    const MAX: Self;
    /// Sixteen of `MAX`, then sixteen of `MIN`.
    const STEP: &[Self];
    /// Whether this is `i64`.
    #[cfg(target_arch = "x86_64")]
    const WIDE: bool = size_of::<Self>() == 8;
}

// SAFETY: It is a plain integer.
unsafe impl Lane for i32 {
    const MIN: Self = Self::MIN;
    const MAX: Self = Self::MAX;
    const STEP: &[Self] = [[Self::MAX; 16], [Self::MIN; 16]].as_flattened();
}

// SAFETY: It is a plain integer.
unsafe impl Lane for i64 {
    const MIN: Self = Self::MIN;
    const MAX: Self = Self::MAX;
    const STEP: &[Self] = [[Self::MAX; 16], [Self::MIN; 16]].as_flattened();
}
