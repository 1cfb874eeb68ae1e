//! The orders of the key types, as orders on their bits.

use core::any::TypeId;
use core::cmp::Reverse;

use qxsort_core::Total;

use crate::lane::Lane;
use crate::vector::Vector;

/// How the bits of a key are ordered.
///
/// Flipping some bits of a key gives its *ordinal*, which is ordered as a signed integer, and the
/// same flip turns an ordinal back into its key. So the kernels need only signed comparisons. And
/// since keys that tie have the same bits, it never matters which of them a kernel keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    Signed,
    /// Any other integer, ascending or descending, by whether its sign and its other bits flip.
    Flipped {
        sign: bool,
        rest: bool,
    },
    /// That of `total_cmp`.
    Float,
}

impl Order {
    /// The order of `T` if it is a primitive key type. Optimises to a constant.
    #[inline]
    pub(crate) fn of<T>() -> Option<Self> {
        if !matches!(size_of::<T>(), 4 | 8) {
            return None;
        }
        let id = typeid::of::<T>();
        macro_rules! is {
            ($($key:ty)|+) => { $(id == TypeId::of::<$key>())||+ };
        }
        if is!(u32 | u64 | usize | char) {
            Some(Self::Flipped { sign: true, rest: false })
        } else if is!(i32 | i64 | isize) {
            Some(Self::Signed)
        } else if is!(Total<f32> | Total<f64> | f32 | f64) {
            Some(Self::Float)
        } else if is!(Reverse<u32> | Reverse<u64> | Reverse<usize> | Reverse<char>) {
            Some(Self::Flipped { sign: false, rest: true })
        } else if is!(Reverse<i32> | Reverse<i64> | Reverse<isize>) {
            Some(Self::Flipped { sign: true, rest: true })
        } else {
            None
        }
    }

    /// Whether `T` is a float without a wrapper. Its NaNs are not in this order: they all come last.
    #[inline]
    pub(crate) fn excludes_nans<T>() -> bool {
        [TypeId::of::<f32>(), TypeId::of::<f64>()].contains(&typeid::of::<T>())
    }

    /// The bits in which `key` and its ordinal differ.
    #[inline]
    pub(crate) fn flipped_bits<L: Lane>(self, key: L) -> L {
        match self {
            Self::Flipped { sign, rest } => {
                (if sign { L::MIN } else { 0.into() }) ^ (if rest { L::MAX } else { 0.into() })
            }
            Self::Float if key < L::from(0) => L::MAX,
            Self::Signed | Self::Float => L::from(0),
        }
    }

    /// Turns a key into its ordinal, or an ordinal into its key.
    #[inline]
    pub(crate) fn flip<L: Lane>(self, key: L) -> L {
        key ^ self.flipped_bits(key)
    }

    /// [`flip`](Self::flip) in every lane.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub(crate) fn flip_lanes<V: Vector>(self, keys: V) -> V {
        match self {
            Self::Signed => keys,
            // SAFETY: `keys` shows that the processor supports `V`.
            Self::Flipped { .. } => keys.xor(unsafe { V::splat(self.flipped_bits(0.into())) }),
            Self::Float => keys.xor(keys.max_where_negative()),
        }
    }
}
