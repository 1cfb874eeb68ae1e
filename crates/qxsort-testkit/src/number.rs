//! Numeric keys, for integers of every width and for floats.

use num_traits::{Float, FromBytes, PrimInt, ToBytes};

/// A primitive integer or float.
pub trait Number: FromBytes<Bytes: Default + Sized> + ToBytes + Copy {}

impl<T: FromBytes<Bytes: Default + Sized> + ToBytes + Copy> Number for T {}

/// The number with these leading bits. A wider one repeats them.
///
/// ```
/// use qxsort_testkit::number;
///
/// assert_eq!(number::<i8>(0xfe00 << 48), -2);
/// assert_eq!(number::<f64>(1.5_f64.to_bits()), 1.5);
/// ```
pub fn number<T: Number>(bits: u64) -> T {
    let wide = (u128::from(bits) << 64 | u128::from(bits)).to_be_bytes();
    let mut bytes = <T as FromBytes>::Bytes::default();
    bytes.as_mut().copy_from_slice(&wide[..size_of::<T>()]);
    T::from_be_bytes(&bytes)
}

/// The leading bits of a number, with zeros after those of a narrower one.
///
/// ```
/// assert_eq!(qxsort_testkit::leading_bits(-0.0_f32), 1 << 63);
/// ```
pub fn leading_bits<T: Number>(number: T) -> u64 {
    let mut wide = [0; 16];
    wide[..size_of::<T>()].copy_from_slice(number.to_be_bytes().as_ref());
    (u128::from_be_bytes(wide) >> 64) as u64
}

/// The integer that lies as far up in its type's range as `bits` does in that of `u64`.
///
/// ```
/// assert_eq!([0, 1 << 63, u64::MAX].map(qxsort_testkit::integer::<i16>), [i16::MIN, 0, i16::MAX]);
/// ```
pub fn integer<T: Number + PrimInt>(bits: u64) -> T {
    number::<T>(bits) ^ T::min_value()
}

/// The float that lies as far up from −1 to 1. Random bits make it uniform in value.
///
/// ```
/// assert_eq!([0, 3 << 62].map(qxsort_testkit::float::<f32>), [-1.0, 0.5]);
/// ```
pub fn float<F: Float>(bits: u64) -> F {
    F::from(bits as f64 / 2_f64.powi(63) - 1.0).expect("every float reaches from -1 to 1")
}

/// The least and the greatest values, signed and unsigned, which vector code pads with.
pub fn extreme_integers<T: PrimInt>() -> [T; 4] {
    let (ones, all_but_the_sign) = (!T::zero(), (!T::zero()).unsigned_shr(1));
    [T::zero(), ones, all_but_the_sign, !all_but_the_sign]
}

/// With either sign: NaNs that are quiet, signalling and all ones, the least subnormal, zero, one,
/// the greatest number, and infinity.
pub fn extreme_floats<F: Number + Float>() -> Vec<F> {
    let last_bit = 1 << (64 - 8 * size_of::<F>());
    let quiet = leading_bits(F::nan()) | (0x1234 * last_bit);
    let signalling = leading_bits(F::infinity()) | last_bit;
    let plain = [F::zero(), F::one(), F::max_value(), F::infinity()].map(leading_bits);
    let positive = [quiet, signalling, u64::MAX >> 1, last_bit].into_iter().chain(plain);
    positive.flat_map(|bits| [bits, bits ^ 1 << 63]).map(number).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_extreme_integers_are_those_of_both_signs() {
        assert_eq!(extreme_integers::<u8>(), [0, 255, 127, 128]);
        assert_eq!(extreme_integers::<i128>(), [0, -1, i128::MAX, i128::MIN]);
    }

    #[test]
    fn the_extreme_floats_keep_their_payloads() {
        let narrow = Vec::from_iter(extreme_floats().into_iter().map(f32::to_bits));
        assert_eq!(narrow[..4], [0x7fc0_1234, 0xffc0_1234, 0x7f80_0001, 0xff80_0001]);
        assert_eq!(narrow[4..10], [0x7fff_ffff, u32::MAX, 1, 0x8000_0001, 0, 0x8000_0000]);
        let wide = extreme_floats::<f64>();
        assert!(wide[..6].iter().all(|x| x.is_nan()));
        assert_eq!((wide[6].to_bits(), wide[15]), (1, f64::NEG_INFINITY));
    }
}
