//! AVX2: eight lanes of 32 bits, or four of 64.

use core::arch::asm;
use core::arch::x86_64::*;
use core::marker::PhantomData;

use crate::lane::Lane;
use crate::split_table::{SPLIT_EIGHT, split_table};
use crate::vector::Vector;

back_end!(Ymm, "avx2");

/// The splits of four lanes, as permutations of their eight halves.
static SPLIT_FOUR: [[u8; 8]; 16] = split_table();

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Ymm<L>(__m256i, PhantomData<L>);

impl<L: Lane> Ymm<L> {
    #[inline(always)]
    fn new(bits: __m256i) -> Self {
        Self(bits, PhantomData)
    }
}

// SAFETY: A `Ymm` is 32 bytes of lanes, and each method is the instruction that the trait
// describes.
unsafe impl<L: Lane> Vector for Ymm<L> {
    type Lane = L;

    #[cfg_attr(not(unoptimised), inline(always))]
    unsafe fn splat(value: L) -> Self {
        debug_assert!(support::get());
        let value = value.into();
        // SAFETY: The caller vouches for AVX2.
        Self::new(unsafe {
            if L::WIDE { _mm256_set1_epi64x(value) } else { _mm256_set1_epi32(value as i32) }
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn rotate(self, count: usize) -> Self {
        let words = (count * size_of::<L>() / 4) as i32;
        // SAFETY: `self` shows AVX2.
        Self::new(unsafe {
            let places = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
            _mm256_permutevar8x32_epi32(self.0, _mm256_add_epi32(places, _mm256_set1_epi32(words)))
        })
    }

    #[cfg_attr(not(unoptimised), inline(always))]
    fn split(self, mask: u32) -> Self {
        let table: &[_] = if L::WIDE { &SPLIT_FOUR } else { &SPLIT_EIGHT };
        let places = i64::from_le_bytes(table[mask as usize]);
        // SAFETY: `self` shows AVX2.
        Self::new(unsafe {
            _mm256_permutevar8x32_epi32(self.0, _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(places)))
        })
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
                // There is no 64-bit minimum. One comparison serves for both blends.
                let greater = _mm256_castsi256_pd(_mm256_cmpgt_epi64(a, b));
                let (a, b) = (_mm256_castsi256_pd(a), _mm256_castsi256_pd(b));
                (
                    opaque(_mm256_castpd_si256(_mm256_blendv_pd(a, b, greater))),
                    opaque(_mm256_castpd_si256(_mm256_blendv_pd(b, a, greater))),
                )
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
                _ => {
                    let (a, b) = (opaque(a), opaque(b));
                    (
                        _mm256_permute2x128_si256::<0x20>(a, b),
                        _mm256_permute2x128_si256::<0x31>(a, b),
                    )
                }
            }
        };
        (Self::new(even), Self::new(odd))
    }
}

/// Returns `bits`, but hides where they came from. The compiler would otherwise fuse a shuffle
/// within the 128-bit halves and one across them into two slower ones and a blend, and a blend and
/// a store into a masked store, which is microcoded on Zen.
#[inline]
#[target_feature(enable = "avx2")]
fn opaque(mut bits: __m256i) -> __m256i {
    // SAFETY: There is no instruction.
    unsafe {
        asm!("/* {} */", inout(ymm_reg) bits, options(pure, nomem, nostack, preserves_flags));
    };
    bits
}
