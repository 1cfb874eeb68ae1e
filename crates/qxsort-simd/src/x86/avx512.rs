//! AVX-512F: sixteen lanes of 32 bits, or eight of 64.

use core::arch::asm;
use core::arch::x86_64::*;
use core::marker::PhantomData;

use crate::lane::Lane;
use crate::split_table::SPLIT_EIGHT;
use crate::vector::Vector;

back_end!(Zmm, "avx512f");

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

    /// The index of each word.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn words(self) -> __m512i {
        // SAFETY: `self` shows AVX-512F.
        unsafe { _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15) }
    }

    /// Moves lane `i` to lane `i ^ bits`.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn swap_lanes(self, bits: usize) -> __m512i {
        // SAFETY: `self` shows AVX-512F.
        unsafe {
            let mut places =
                _mm512_xor_si512(self.words(), _mm512_set1_epi32((bits * Self::WORDS) as i32));
            // Given constant places, the compiler finds the best shuffle, and fuses it with its
            // neighbours. But it takes two to reverse sixteen lanes.
            if bits == 15 {
                places = opaque(places);
            }
            _mm512_permutexvar_epi32(places, self.0)
        }
    }
}

// SAFETY: A `Zmm` is 64 bytes of lanes, and each method is the instruction that the trait
// describes.
unsafe impl<L: Lane> Vector for Zmm<L> {
    type Lane = L;

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn splat(value: L) -> Self {
        debug_assert!(support::get());
        let value = value.into();
        // SAFETY: The caller vouches for AVX-512F.
        Self::new(unsafe {
            if L::WIDE { _mm512_set1_epi64(value) } else { _mm512_set1_epi32(value as i32) }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn rotate(self, count: usize) -> Self {
        // SAFETY: `self` shows AVX-512F.
        Self::new(unsafe {
            let words = _mm512_set1_epi32((count * Self::WORDS) as i32);
            _mm512_permutexvar_epi32(_mm512_add_epi32(self.words(), words), self.0)
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn split(self, mask: u32) -> Self {
        // SAFETY: `self` shows AVX-512F.
        Self::new(unsafe {
            if L::WIDE {
                let places = i64::from_le_bytes(SPLIT_EIGHT[mask as usize]);
                _mm512_permutexvar_epi64(_mm512_cvtepu8_epi64(_mm_cvtsi64_si128(places)), self.0)
            } else {
                // Sixteen lanes are too many for a table. Compress in registers, since compressing
                // to memory is microcoded on Zen 4.
                let mask = mask as __mmask16;
                let others = Self::new(_mm512_mask_compress_epi32(self.0, !mask, self.0));
                _mm512_mask_compress_epi32(others.reverse(Self::LANES).0, mask, self.0)
            }
        })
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

/// Returns `bits`, but hides their value from the compiler.
#[inline]
#[target_feature(enable = "avx512f")]
fn opaque(mut bits: __m512i) -> __m512i {
    // SAFETY: There is no instruction.
    unsafe {
        asm!("/* {} */", inout(zmm_reg) bits, options(pure, nomem, nostack, preserves_flags));
    };
    bits
}
