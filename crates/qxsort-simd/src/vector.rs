//! What the kernels ask of an instruction set.

use crate::lane::Lane;

/// A register of signed integers.
///
/// Every method that makes one from scratch is `unsafe`, and requires that the processor supports
/// the type. A value is thus proof of support, and the methods that take one are safe. Arguments
/// that select a shuffle are constants once a kernel is inlined.
///
/// # Safety
///
/// The type has the size of `[Self::Lane; Self::LANES]`, any bits are a valid value, and the
/// methods do as documented. The kernels compute addresses from their results.
pub(crate) unsafe trait Vector: Copy {
    type Lane: Lane;

    /// 4, 8 or 16.
    const LANES: usize = size_of::<Self>() / size_of::<Self::Lane>();

    /// `value` in every lane.
    ///
    /// # Safety
    ///
    /// The processor supports `Self`.
    unsafe fn splat(value: Self::Lane) -> Self;

    /// # Safety
    ///
    /// The processor supports `Self`, and `LANES` keys can be read at `source`.
    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn load(source: *const Self::Lane) -> Self {
        // SAFETY: `Self` is as large as `LANES` keys.
        unsafe { source.cast::<Self>().read_unaligned() }
    }

    /// # Safety
    ///
    /// `LANES` keys can be written at `target`.
    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn store(self, target: *mut Self::Lane) {
        // SAFETY: `Self` is as large as `LANES` keys.
        unsafe { target.cast::<Self>().write_unaligned(self) }
    }

    /// Loads row `row` of the `len` keys at `keys`. A lane beyond those touches no memory, and is
    /// taken from `self`.
    ///
    /// # Safety
    ///
    /// `len` keys can be read at `keys`. Both `len` and `row` are below 2^16.
    unsafe fn load_row(self, row: usize, keys: *const Self::Lane, len: usize) -> Self;

    /// Stores row `row` of the `len` keys at `keys`. A lane beyond those touches no memory.
    ///
    /// # Safety
    ///
    /// `len` keys can be written at `keys`. Both `len` and `row` are below 2^16.
    unsafe fn store_row(self, row: usize, keys: *mut Self::Lane, len: usize);

    /// Loads the first vector of `keys`. Lanes beyond their end are taken from `self`.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn read(self, keys: &[Self::Lane]) -> Self {
        // SAFETY: `self` shows that the processor supports it, and neither load leaves `keys`.
        unsafe {
            if keys.len() >= Self::LANES {
                Self::load(keys.as_ptr())
            } else {
                self.load_row(0, keys.as_ptr(), keys.len())
            }
        }
    }

    /// Stores as many lanes as fit at the front of `keys`.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn write(self, keys: &mut [Self::Lane]) {
        // SAFETY: Neither store leaves `keys`.
        unsafe {
            if keys.len() >= Self::LANES {
                self.store(keys.as_mut_ptr());
            } else {
                self.store_row(0, keys.as_mut_ptr(), keys.len());
            }
        }
    }

    /// Moves the lanes whose bit in `mask` is set to the front, in order, and the others to the
    /// back, in any order. The mask has no bit beyond the lanes.
    fn split(self, mask: u32) -> Self;

    fn xor(self, other: Self) -> Self;

    /// `Lane::MAX` in the lanes that are negative, and zero in the others.
    fn max_where_negative(self) -> Self;

    /// A mask with bit `i` set if lane `i` is less than that of `other`.
    fn less(self, other: Self) -> u32;

    /// The minimum and the maximum in each lane.
    fn min_max(self, other: Self) -> (Self, Self);

    /// Reverses each group of `width` lanes, a power of two from 2 to `LANES`.
    fn reverse(self, width: usize) -> Self;

    /// Exchanges the odd groups of `width` lanes in `self` with the even ones in `other`. The
    /// width is a power of two below `LANES`.
    ///
    /// ```text
    /// a0 a1 a2 a3   ->   a0 b0 a2 b2
    /// b0 b1 b2 b3        a1 b1 a3 b3
    /// ```
    fn transpose(self, other: Self, width: usize) -> (Self, Self);
}

/// A `for` loop of at most 16 rounds, written out so that arrays of vectors stay in registers.
macro_rules! unroll {
    (for $index:ident in 0..$end:expr => $body:block) => {
        const { assert!($end <= 16) };
        #[cfg(unoptimised)]
        #[allow(clippy::needless_range_loop)]
        for $index in 0..$end $body
        #[cfg(not(unoptimised))]
        unroll!($index, $end, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    };
    ($index:ident, $end:expr, $body:block, $($round:literal)+) => {
        $(if const { $end > $round } {
            // The remainder keeps the indices of the rounds that never run in range, for the lints.
            let $index: usize = $round % $end;
            $body
        })+
    };
}
pub(crate) use unroll;
