//! The key types with their reference orders, and inputs.

use std::cmp::{Ordering, Reverse};
use std::fmt::Debug;

use qxsort_core::Total;
use rand::RngExt;
use rand_mt::Mt64;

pub(super) trait Key: Copy + Ord + Debug + Send + 'static {
    /// Keeps the low bits, or as many as make a valid key.
    fn from_bits(bits: u64) -> Self;
    fn bits(self) -> u64;
    fn compare(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }
    /// The values that padding, flips or float arithmetic would get wrong.
    fn extremes() -> Vec<Self>;
}

macro_rules! integer_keys {
    ($($key:ty),+) => {$(
        impl Key for $key {
            fn from_bits(bits: u64) -> Self {
                bits as Self
            }
            fn bits(self) -> u64 {
                self as u64
            }
            fn extremes() -> Vec<Self> {
                let (sign, half) = (1 << (Self::BITS - 1), 1 << (Self::BITS / 2 - 1));
                [0, 1, half, sign, sign | 1].into_iter().flat_map(|key: Self| [key, !key]).collect()
            }
        }
    )+};
}
integer_keys!(i32, u32, i64, u64, isize, usize);

macro_rules! float_keys {
    ($($key:ty: $bits:ty),+) => {$(
        impl Key for Total<$key> {
            fn from_bits(bits: u64) -> Self {
                Self(<$key>::from_bits(bits as $bits))
            }
            fn bits(self) -> u64 {
                self.0.to_bits().into()
            }
            fn compare(&self, other: &Self) -> Ordering {
                self.0.total_cmp(&other.0)
            }
            fn extremes() -> Vec<Self> {
                let [subnormal, signalling_nan, greatest_nan] =
                    [1, <$key>::INFINITY.to_bits() | 1, <$bits>::MAX >> 1].map(<$key>::from_bits);
                let numbers = [0.0, subnormal, 1.0, <$key>::MAX, <$key>::INFINITY];
                let nans = [signalling_nan, <$key>::NAN, greatest_nan];
                numbers.into_iter().chain(nans).flat_map(|key| [Self(key), Self(-key)]).collect()
            }
        }
    )+};
}
float_keys!(f32: u32, f64: u64);

impl Key for char {
    fn from_bits(bits: u64) -> Self {
        Self::from_u32(bits as u32 % 0x11_0000).unwrap_or(Self::REPLACEMENT_CHARACTER)
    }
    fn bits(self) -> u64 {
        self.into()
    }
    fn extremes() -> Vec<Self> {
        vec!['\0', '\u{1}', '\u{d7ff}', '\u{e000}', '\u{ffff}', '\u{10000}', Self::MAX]
    }
}

macro_rules! wrapped_keys {
    ($wrapper:ident: $($key:ty),+) => {$(
        impl Key for $wrapper<$key> {
            fn from_bits(bits: u64) -> Self {
                Self(Key::from_bits(bits))
            }
            fn bits(self) -> u64 {
                self.0.bits()
            }
            fn extremes() -> Vec<Self> {
                <$key>::extremes().into_iter().map(Self).collect()
            }
        }
    )+};
}
wrapped_keys!(Reverse: i32, u32, i64, u64, isize, usize, char);

#[derive(Clone, Copy, Debug)]
pub(super) enum Shape {
    /// Any bits.
    Random,
    /// Drawn from [`Key::extremes`].
    Extremes,
    /// Half of the keys are the greatest there is, and so tie with padding.
    Greatest,
    Ascending,
    Descending,
}

impl Shape {
    pub(super) const ALL: [Self; 5] =
        [Self::Random, Self::Extremes, Self::Greatest, Self::Ascending, Self::Descending];

    /// Goes round all shapes, in a period that shares no factor with a vector's length.
    pub(super) fn by_turn(turn: usize) -> Self {
        Self::ALL[turn % Self::ALL.len()]
    }

    pub(super) fn keys<T: Key>(self, len: usize, rng: &mut Mt64) -> Vec<T> {
        let extremes = sorted(&T::extremes());
        let mut keys: Vec<T> = (0..len)
            .map(|_| match self {
                Self::Extremes => extremes[rng.random_range(0..extremes.len())],
                Self::Greatest if rng.random() => extremes[extremes.len() - 1],
                _ => T::from_bits(rng.random()),
            })
            .collect();
        match self {
            Self::Ascending => keys.sort_unstable_by(T::compare),
            Self::Descending => keys.sort_unstable_by(|a, b| b.compare(a)),
            _ => {}
        }
        keys
    }
}

pub(super) fn sorted<T: Key>(keys: &[T]) -> Vec<T> {
    let mut keys = keys.to_vec();
    keys.sort_unstable_by(T::compare);
    keys
}

/// Whether two slices have the same bit patterns in the same order.
pub(super) fn identical<T: Key>(a: &[T], b: &[T]) -> bool {
    a.iter().map(|key| key.bits()).eq(b.iter().map(|key| key.bits()))
}

/// A checksum that ignores order. Unlike sorting, it is quick in a debug build.
pub(super) fn fingerprint<T: Key>(keys: &[T]) -> u64 {
    keys.iter().fold(0, |sum: u64, key| {
        let mixed = (key.bits() ^ key.bits() >> 31 ^ 1 << 17).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        sum.wrapping_add(mixed ^ mixed >> 29)
    })
}
