//! AVX2: eight lanes of 32 bits, or four of 64.

use core::arch::x86_64::*;
use core::marker::PhantomData;

use super::{SPLIT_EIGHT, SPLIT_FOUR};
use crate::key::Lane;
use crate::table::{AnyTable, Table, table};
use crate::vector::Vector;

cpufeatures::new!(support, "avx2", "popcnt");

static NARROW: Table<i32> = table!(#[target_feature(enable = "avx2,popcnt")] Ymm<i32>);
static WIDE: Table<i64> = table!(#[target_feature(enable = "avx2,popcnt")] Ymm<i64>);

#[inline]
pub(crate) fn detect<T>() -> Option<AnyTable> {
    let table = if size_of::<T>() == 4 { AnyTable::Narrow(&NARROW) } else { AnyTable::Wide(&WIDE) };
    support::get().then_some(table)
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Ymm<L>(__m256i, PhantomData<L>);

impl<L: Lane> Ymm<L> {
    #[inline(always)]
    fn new(bits: __m256i) -> Self {
        Self(bits, PhantomData)
    }

    /// All ones in the first `count` lanes.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn first_lanes(self, count: usize) -> __m256i {
        static ONES_THEN_ZEROS: [[i32; 8]; 2] = [[-1; 8], [0; 8]];
        let start = 32 - count.min(Self::LANES) * size_of::<L>();
        // SAFETY: `self` shows AVX2, and 32 of the 64 bytes are read from byte 32 at the latest.
        unsafe { _mm256_loadu_si256(ONES_THEN_ZEROS.as_ptr().byte_add(start).cast()) }
    }
}

// SAFETY: A `Ymm` is 32 bytes of lanes, and each method is the instruction that the trait describes.
unsafe impl<L: Lane> Vector for Ymm<L> {
    type Lane = L;

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn splat(value: L) -> Self {
        let value = value.into();
        // SAFETY: The caller vouches for AVX2.
        Self::new(unsafe {
            if L::WIDE { _mm256_set1_epi64x(value) } else { _mm256_set1_epi32(value as i32) }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn load_first(self, count: usize, source: *const L) -> Self {
        let mask = self.first_lanes(count);
        // SAFETY: `self` shows AVX2, and the mask selects the keys that the caller vouches for.
        Self::new(unsafe {
            let keys = _mm256_maskload_epi32(source.cast(), mask);
            _mm256_or_si256(keys, _mm256_andnot_si256(mask, self.0))
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn store_first(self, count: usize, target: *mut L) {
        // SAFETY: `self` shows AVX2, and the mask selects the slots that the caller vouches for.
        unsafe { _mm256_maskstore_epi32(target.cast(), self.first_lanes(count), self.0) }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn store_split(self, mask: u32, start: *mut L, end: *mut L) {
        let table: &[_] = if L::WIDE { &SPLIT_FOUR } else { &SPLIT_EIGHT };
        let places = i64::from_le_bytes(table[mask as usize]);
        // SAFETY: `self` shows AVX2, and the caller gives a vector's room at both places.
        unsafe {
            let places = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(places));
            let split = Self::new(_mm256_permutevar8x32_epi32(self.0, places));
            split.store(start);
            split.store(end.sub(Self::LANES));
        }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn xor(self, other: Self) -> Self {
        // SAFETY: `self` shows AVX2.
        Self::new(unsafe { _mm256_xor_si256(self.0, other.0) })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn max_where_negative(self) -> Self {
        // SAFETY: `self` shows AVX2.
        Self::new(unsafe {
            if L::WIDE {
                _mm256_srli_epi64::<1>(_mm256_cmpgt_epi64(_mm256_setzero_si256(), self.0))
            } else {
                _mm256_srli_epi32::<1>(_mm256_srai_epi32::<31>(self.0))
            }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn less(self, other: Self) -> u32 {
        // SAFETY: `self` shows AVX2.
        unsafe {
            if L::WIDE {
                _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(other.0, self.0))) as u32
            } else {
                _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(other.0, self.0))) as u32
            }
        }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn min_max(self, other: Self) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        // SAFETY: `self` shows AVX2.
        let (min, max) = unsafe {
            if L::WIDE {
                // There is no 64-bit minimum. One comparison tells which lanes change places.
                let change = _mm256_and_si256(_mm256_xor_si256(a, b), _mm256_cmpgt_epi64(b, a));
                (_mm256_xor_si256(b, change), _mm256_xor_si256(a, change))
            } else {
                (_mm256_min_epi32(a, b), _mm256_max_epi32(a, b))
            }
        };
        (Self::new(min), Self::new(max))
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn reverse(self, width: usize) -> Self {
        // SAFETY: `self` shows AVX2.
        Self::new(unsafe {
            match (L::WIDE, width) {
                (false, 2) => _mm256_shuffle_epi32::<0b10_11_00_01>(self.0),
                (false, 4) => _mm256_shuffle_epi32::<0b00_01_10_11>(self.0),
                (false, _) => {
                    _mm256_permutevar8x32_epi32(self.0, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0))
                }
                (true, 2) => _mm256_shuffle_epi32::<0b01_00_11_10>(self.0),
                (true, _) => _mm256_permute4x64_epi64::<0b00_01_10_11>(self.0),
            }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn transpose(self, other: Self, width: usize) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        // SAFETY: `self` shows AVX2.
        let (even, odd) = unsafe {
            match width * size_of::<L>() {
                4 => (
                    _mm256_blend_epi32::<0b1010_1010>(a, _mm256_shuffle_epi32::<0b10_11_00_01>(b)),
                    _mm256_blend_epi32::<0b1010_1010>(_mm256_shuffle_epi32::<0b10_11_00_01>(a), b),
                ),
                8 => (_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)),
                _ => (
                    _mm256_permute2x128_si256::<0x20>(a, b),
                    _mm256_permute2x128_si256::<0x31>(a, b),
                ),
            }
        };
        (Self::new(even), Self::new(odd))
    }
}
