//! The operations on a SIMD register, or *vector*, that an instruction set must provide.

use crate::lane::Lane;

/// A register of signed integers.
///
/// Every method that makes one from scratch is `unsafe`, and requires that the processor supports
/// the type. A value is thus proof of support, and the methods that take one are safe. Arguments
/// that select a shuffle by its width are constants once a kernel is inlined.
///
/// There is no masked load or store. AVX2's may fault in a lane that is masked off, and do under
/// QEMU. A kernel takes the ragged end of a slice with a whole vector that overlaps the one before.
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
        debug_assert!(source.is_aligned());
        // SAFETY: `Self` is as large as `LANES` keys.
        unsafe { source.cast::<Self>().read_unaligned() }
    }

    /// # Safety
    ///
    /// `LANES` keys can be written at `target`.
    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn store(self, target: *mut Self::Lane) {
        debug_assert!(target.is_aligned());
        // SAFETY: `Self` is as large as `LANES` keys.
        unsafe { target.cast::<Self>().write_unaligned(self) }
    }

    /// Loads the first vector of `keys`. Lanes beyond their end are taken from `self`.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn read(self, keys: &[Self::Lane]) -> Self {
        // SAFETY: `self` shows that the processor supports it, and has room for fewer than `LANES`
        // keys. Neither read leaves `keys`.
        unsafe {
            if keys.len() >= Self::LANES {
                return Self::load(keys.as_ptr());
            }
            let mut lanes = self;
            copy_few(keys.as_ptr(), (&raw mut lanes).cast(), keys.len());
            lanes
        }
    }

    /// Stores as many lanes as fit at the front of `keys`.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn write(self, keys: &mut [Self::Lane]) {
        // SAFETY: Neither store leaves `keys`, and the second takes fewer keys than `self` has.
        unsafe {
            if keys.len() >= Self::LANES {
                self.store(keys.as_mut_ptr());
            } else {
                let lanes = self;
                copy_few((&raw const lanes).cast(), keys.as_mut_ptr(), keys.len());
            }
        }
    }

    /// Moves lane `(i + count) % LANES` to lane `i`. The count is at most `LANES`, and need not be
    /// a constant.
    fn rotate(self, count: usize) -> Self;

    /// Moves the lanes whose bit in `mask` is set to the front, in order, and the others to the
    /// back, in any order. The mask has no bit beyond the lanes.
    fn split(self, mask: u32) -> Self;

    fn xor(self, other: Self) -> Self;

    /// `Lane::MAX` in the lanes that are negative, and zero in the others.
    fn max_where_negative(self) -> Self;

    /// A mask with bit `i` set if lane `i` is less than that of `other`.
    fn less(self, other: Self) -> u32;

    /// The number of bits in a mask of lanes.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn count(mask: u32) -> usize {
        mask.count_ones() as usize
    }

    /// The number of lanes that are less than those of `other`.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn count_less(self, other: Self) -> usize {
        Self::count(self.less(other))
    }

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

/// Copies `len` keys, in two pieces of one fixed length that overlap. A call to `memcpy` would
/// cost more, and spill every vector register.
///
/// # Safety
///
/// As for `copy_nonoverlapping`, and `len` is below 16.
#[cfg_attr(not(unoptimised), inline(always))]
unsafe fn copy_few<L>(source: *const L, target: *mut L, len: usize) {
    debug_assert!(len < 16 && source.addr().abs_diff(target.addr()) >= len * size_of::<L>());
    macro_rules! by_pieces {
        ($($piece:literal)+) => {$(
            if let Some(last) = len.checked_sub($piece) {
                // SAFETY: Both pieces are among the `len` keys.
                return unsafe {
                    target.copy_from_nonoverlapping(source, $piece);
                    target.add(last).copy_from_nonoverlapping(source.add(last), $piece);
                };
            }
        )+};
    }
    by_pieces!(8 4 2 1);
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
