//! AVX-512F: sixteen lanes of 32 bits, or eight of 64.

use core::arch::x86_64::*;
use core::marker::PhantomData;

use super::SPLIT_EIGHT;
use crate::key::Lane;
use crate::table::{AnyTable, Table, table};
use crate::vector::Vector;

cpufeatures::new!(support, "avx512f", "popcnt");

static NARROW: Table<i32> = table!(#[target_feature(enable = "avx512f,popcnt")] Zmm<i32>);
static WIDE: Table<i64> = table!(#[target_feature(enable = "avx512f,popcnt")] Zmm<i64>);

#[inline]
pub(crate) fn detect<T>() -> Option<AnyTable> {
    let table = if size_of::<T>() == 4 { AnyTable::Narrow(&NARROW) } else { AnyTable::Wide(&WIDE) };
    support::get().then_some(table)
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Zmm<L>(__m512i, PhantomData<L>);

impl<L: Lane> Zmm<L> {
    /// The 32-bit words in a lane. Shuffles and masks work on words, for both widths.
    const WORDS: usize = size_of::<L>() / 4;

    #[inline(always)]
    fn new(bits: __m512i) -> Self {
        Self(bits, PhantomData)
    }

    /// The words of the first `count` lanes.
    #[inline(always)]
    fn first_lanes(count: usize) -> __mmask16 {
        ((1_u32 << (count * Self::WORDS)) - 1) as __mmask16
    }

    /// Moves lane `i` to lane `i ^ bits`. The compiler picks the cheapest shuffle that does so.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn swap_lanes(self, bits: usize) -> __m512i {
        // SAFETY: `self` shows AVX-512F.
        unsafe {
            let words = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
            let places = _mm512_xor_si512(words, _mm512_set1_epi32((bits * Self::WORDS) as i32));
            _mm512_permutexvar_epi32(places, self.0)
        }
    }
}

// SAFETY: A `Zmm` is 64 bytes of lanes, and each method is the instruction that the trait describes.
unsafe impl<L: Lane> Vector for Zmm<L> {
    type Lane = L;

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn splat(value: L) -> Self {
        let value = value.into();
        // SAFETY: The caller vouches for AVX-512F.
        Self::new(unsafe {
            if L::WIDE { _mm512_set1_epi64(value) } else { _mm512_set1_epi32(value as i32) }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn load_first(self, count: usize, source: *const L) -> Self {
        let mask = Self::first_lanes(count);
        // SAFETY: `self` shows AVX-512F, and the mask selects the keys that the caller vouches for.
        Self::new(unsafe { _mm512_mask_loadu_epi32(self.0, mask, source.cast()) })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn store_first(self, count: usize, target: *mut L) {
        // SAFETY: `self` shows AVX-512F, and the mask selects the slots that the caller vouches for.
        unsafe { _mm512_mask_storeu_epi32(target.cast(), Self::first_lanes(count), self.0) }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn store_split(self, mask: u32, start: *mut L, end: *mut L) {
        // SAFETY: `self` shows AVX-512F, and the caller gives a vector's room at both places. If
        // they are the same, the second store leaves the selected lanes as the first wrote them.
        unsafe {
            if L::WIDE {
                let places = i64::from_le_bytes(SPLIT_EIGHT[mask as usize]);
                let places = _mm512_cvtepu8_epi64(_mm_cvtsi64_si128(places));
                let split = Self::new(_mm512_permutexvar_epi64(places, self.0));
                split.store(start);
                split.store(end.sub(Self::LANES));
            } else {
                // Sixteen lanes are too many for a table. Compress in registers, since compressing
                // to memory is microcoded on Zen 4.
                let others = Self::LANES - mask.count_ones() as usize;
                let mask = mask as __mmask16;
                Self::new(_mm512_mask_compress_epi32(self.0, mask, self.0)).store(start);
                Self::new(_mm512_mask_compress_epi32(self.0, !mask, self.0))
                    .store_first(others, end.sub(others));
            }
        }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn xor(self, other: Self) -> Self {
        // SAFETY: `self` shows AVX-512F.
        Self::new(unsafe { _mm512_xor_si512(self.0, other.0) })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn max_where_negative(self) -> Self {
        // SAFETY: `self` shows AVX-512F.
        Self::new(unsafe {
            if L::WIDE {
                _mm512_srli_epi64::<1>(_mm512_srai_epi64::<63>(self.0))
            } else {
                _mm512_srli_epi32::<1>(_mm512_srai_epi32::<31>(self.0))
            }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn less(self, other: Self) -> u32 {
        // SAFETY: `self` shows AVX-512F.
        unsafe {
            if L::WIDE {
                _mm512_cmplt_epi64_mask(self.0, other.0).into()
            } else {
                _mm512_cmplt_epi32_mask(self.0, other.0).into()
            }
        }
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn min_max(self, other: Self) -> (Self, Self) {
        let (a, b) = (self.0, other.0);
        // SAFETY: `self` shows AVX-512F.
        let (min, max) = unsafe {
            if L::WIDE {
                (_mm512_min_epi64(a, b), _mm512_max_epi64(a, b))
            } else {
                (_mm512_min_epi32(a, b), _mm512_max_epi32(a, b))
            }
        };
        (Self::new(min), Self::new(max))
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn reverse(self, width: usize) -> Self {
        Self::new(self.swap_lanes(width - 1))
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn transpose(self, other: Self, width: usize) -> (Self, Self) {
        let odd_groups = match width * Self::WORDS {
            1 => 0xaaaa,
            2 => 0xcccc,
            4 => 0xf0f0,
            _ => 0xff00,
        };
        // SAFETY: `self` shows AVX-512F.
        unsafe {
            (
                Self::new(_mm512_mask_blend_epi32(odd_groups, self.0, other.swap_lanes(width))),
                Self::new(_mm512_mask_blend_epi32(odd_groups, self.swap_lanes(width), other.0)),
            )
        }
    }
}
