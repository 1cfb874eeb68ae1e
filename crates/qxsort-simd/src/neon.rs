//! NEON: four lanes of 32 bits. Two lanes of 64 would not beat the scalar kernels.

use core::arch::aarch64::*;

use crate::split_table::split_table;
use crate::table::{AnySmallSort, AnyTable, SmallSort, Table, table};
use crate::vector::Vector;

static NARROW: Table<i32> = table!(Quad);
static NARROW_SORT: SmallSort<i32> = NARROW.small_sort;

/// The splits of four lanes, as permutations of their bytes.
static SPLIT_FOUR: [[u8; 16]; 16] = split_table();

/// The target has NEON, so there is nothing to ask the processor.
#[inline]
pub(crate) fn detect<T>() -> Option<AnyTable> {
    (size_of::<T>() == 4).then_some(AnyTable::Narrow(&NARROW))
}

#[inline]
pub(crate) fn detect_small_sort<T>() -> Option<AnySmallSort> {
    (size_of::<T>() == 4).then_some(AnySmallSort::Narrow(&NARROW_SORT))
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Quad(int32x4_t);

impl Quad {
    /// Takes byte `i` from byte `places[i]`. There must be sixteen places.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn permute(self, places: &[u8]) -> Self {
        assert!(places.len() == 16);
        // SAFETY: The target has NEON, and the load takes sixteen bytes.
        Self(unsafe {
            vreinterpretq_s32_u8(vqtbl1q_u8(
                vreinterpretq_u8_s32(self.0),
                vld1q_u8(places.as_ptr()),
            ))
        })
    }
}

// SAFETY: A `Quad` is 16 bytes of lanes, and each method is the instruction that the trait
// describes.
unsafe impl Vector for Quad {
    type Lane = i32;

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn splat(value: i32) -> Self {
        // SAFETY: The target has NEON.
        Self(unsafe { vdupq_n_s32(value) })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn rotate(self, count: usize) -> Self {
        const BYTES: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        static TWICE: [[u8; 16]; 2] = [BYTES; 2];
        self.permute(&TWICE.as_flattened()[4 * count..][..16])
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn split(self, mask: u32) -> Self {
        self.permute(&SPLIT_FOUR[mask as usize])
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn xor(self, other: Self) -> Self {
        // SAFETY: The target has NEON.
        Self(unsafe { veorq_s32(self.0, other.0) })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn max_where_negative(self) -> Self {
        // SAFETY: The target has NEON.
        Self(unsafe { vreinterpretq_s32_u32(vshrq_n_u32::<1>(vcltzq_s32(self.0))) })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn less(self, other: Self) -> u32 {
        // SAFETY: The target has NEON, and the load takes four lanes.
        unsafe {
            vaddvq_u32(vandq_u32(vcltq_s32(self.0, other.0), vld1q_u32([1, 2, 4, 8].as_ptr())))
        }
    }

    /// `count_ones` would take the mask to a vector register and back.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn count(mask: u32) -> usize {
        static COUNTS: [u8; 16] = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];
        COUNTS[mask as usize].into()
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn count_less(self, other: Self) -> usize {
        // SAFETY: The target has NEON.
        unsafe { vaddvq_u32(vcltq_s32(self.0, other.0)) }.wrapping_neg() as usize
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn min_max(self, other: Self) -> (Self, Self) {
        // SAFETY: The target has NEON.
        unsafe { (Self(vminq_s32(self.0, other.0)), Self(vmaxq_s32(self.0, other.0))) }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn reverse(self, width: usize) -> Self {
        // SAFETY: The target has NEON.
        Self(unsafe {
            let pairs = vrev64q_s32(self.0);
            if width == 2 { pairs } else { vextq_s32::<2>(pairs, pairs) }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn transpose(self, other: Self, width: usize) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        // SAFETY: The target has NEON.
        let (even, odd) = unsafe {
            if width == 1 {
                (vtrn1q_s32(a, b), vtrn2q_s32(a, b))
            } else {
                let (a, b) = (vreinterpretq_s64_s32(a), vreinterpretq_s64_s32(b));
                (vreinterpretq_s32_s64(vtrn1q_s64(a, b)), vreinterpretq_s32_s64(vtrn2q_s64(a, b)))
            }
        };
        (Self(even), Self(odd))
    }
}
