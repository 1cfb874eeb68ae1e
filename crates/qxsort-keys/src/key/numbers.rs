//! Keys that are one number.

use core::cmp::Ordering;
use core::time::Duration;

use qxsort_core::{Float, NanLast, Total};

use super::{Key, KeyWriter, strings};

/// Implements `Key` for integers. Flipping the sign bit gives signed ones the order of unsigned.
macro_rules! integers {
    ($($integer:ty $({ $($slices:item)+ })?),+) => {$(
        impl Key for $integer {
            const MAX_BITS: usize = Self::BITS as usize;

            #[inline(always)]
            fn write_key(&self, out: &mut KeyWriter<'_>) {
                let bits = (self ^ Self::MIN) as u128 & u128::MAX >> (u128::BITS - Self::BITS);
                if Self::BITS > u64::BITS {
                    out.write_bits((bits >> u64::BITS) as u64, u64::BITS);
                }
                out.write_bits(bits as u64, Self::BITS.min(u64::BITS));
            }

            #[inline(always)]
            fn compare_key(&self, other: &Self) -> Ordering {
                self.cmp(other)
            }

            $($($slices)+)?
        }
    )+};
}

integers!(u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
integers!(u8 {
    #[inline(always)]
    fn write_slice(slice: &[u8], out: &mut KeyWriter<'_>) {
        strings::write(slice, out);
    }

    #[inline(always)]
    fn compare_slices(a: &[u8], b: &[u8]) -> Ordering {
        strings::compare(a, b)
    }
});

/// Implements `Key` for `Ord` types that map to a number of `$width` bits.
macro_rules! narrow {
    ($($key:ty: $width:literal, |$x:ident| $bits:expr;)+) => {$(
        impl Key for $key {
            const MAX_BITS: usize = $width;

            #[inline(always)]
            fn write_key(&self, out: &mut KeyWriter<'_>) {
                let $x = *self;
                out.write_bits($bits, $width);
            }

            #[inline(always)]
            fn compare_key(&self, other: &Self) -> Ordering {
                self.cmp(other)
            }
        }
    )+};
}

narrow! {
    bool: 1, |x| x.into();
    char: 21, |x| x.into();
}

impl Key for Duration {
    const MAX_BITS: usize = 64 + 30;

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        self.as_secs().write_key(out);
        out.write_bits(self.subsec_nanos().into(), 30);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }
}

/// Implements `Key` for a wrapper of floats, by the integer that stands for it.
macro_rules! floats {
    ($($wrapper:ident: $bits:ident),+) => {$(
        impl<F: Float> Key for $wrapper<F> {
            const MAX_BITS: usize = 8 * size_of::<F>();

            #[inline(always)]
            fn write_key(&self, out: &mut KeyWriter<'_>) {
                let bits: i64 = self.0.$bits().into();
                if size_of::<F>() == size_of::<i32>() {
                    (bits as i32).write_key(out);
                } else {
                    bits.write_key(out);
                }
            }

            #[inline(always)]
            fn compare_key(&self, other: &Self) -> Ordering {
                self.cmp(other)
            }
        }
    )+};
}

floats!(Total: total_bits, NanLast: nan_last_bits);
