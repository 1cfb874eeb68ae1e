//! Keys that are numbers, or stand for them: times and IP addresses.

use core::cmp::Ordering;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use core::num::NonZero;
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
    fn write_array(array: &[u8], out: &mut KeyWriter<'_>) {
        strings::write_array(array, out);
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
    Ordering: 2, |x| (x as i8 + 1) as u64;
}

/// Implements `Key` for `Ord` types that map to another key with the same order.
macro_rules! mapped {
    ($($key:ty => $image:ty, |$x:ident| $map:expr;)+) => {$(
        impl Key for $key {
            const MAX_BITS: usize = <$image>::MAX_BITS;

            #[inline(always)]
            fn write_key(&self, out: &mut KeyWriter<'_>) {
                let $x = *self;
                <$image>::write_key(&$map, out);
            }

            #[inline(always)]
            fn compare_key(&self, other: &Self) -> Ordering {
                self.cmp(other)
            }
        }
    )+};
}

macro_rules! non_zero {
    ($($number:ty),+) => {
        mapped! { $(NonZero<$number> => $number, |x| x.get();)+ }
    };
}

non_zero!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, char);

mapped! {
    Ipv4Addr => u32, |x| x.to_bits();
    Ipv6Addr => u128, |x| x.to_bits();
    IpAddr => Result<Ipv4Addr, Ipv6Addr>, |x| match x {
        IpAddr::V4(address) => Ok(address),
        IpAddr::V6(address) => Err(address),
    };
}

#[cfg(feature = "std")]
mapped! {
    std::time::SystemTime => Result<core::cmp::Reverse<Duration>, Duration>, |x| {
        match x.duration_since(Self::UNIX_EPOCH) {
            Err(before) => Ok(core::cmp::Reverse(before.duration())),
            Ok(after) => Err(after),
        }
    };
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

macro_rules! bare_floats {
    ($($float:ty),+) => {$(
        /// Sorts as [`NanLast`]: −0.0 is less than +0.0, and all NaNs tie, after +∞.
        impl Key for $float {
            const MAX_BITS: usize = NanLast::<Self>::MAX_BITS;

            #[inline(always)]
            fn write_key(&self, out: &mut KeyWriter<'_>) {
                NanLast(*self).write_key(out);
            }

            #[inline(always)]
            fn compare_key(&self, other: &Self) -> Ordering {
                NanLast(*self).cmp(&NanLast(*other))
            }
        }
    )+};
}

bare_floats!(f32, f64);
