//! Floats as keys.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::float::Float;

/// An `f32` or `f64` in the order of `total_cmp`: −0.0 comes before +0.0, and a NaN goes to the end
/// that its sign says.
///
/// It is an ordinary `Ord` type, and one that the sorts by key recognise as a number.
///
/// ```
/// use qxsort_core::Total;
///
/// let mut v = [1.5, f64::INFINITY, -2.0];
/// v.sort_by_key(|&x| Total(x));
/// assert_eq!(v, [-2.0, 1.5, f64::INFINITY]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[repr(transparent)]
pub struct Total<F>(pub F);

/// As [`Total`], but all NaNs tie, after +∞.
///
/// Use it for computed values: on x86-64, 0.0 / 0.0 is a negative NaN, which `Total` puts first.
///
/// ```
/// use qxsort_core::NanLast;
///
/// let distances = [2.0, -f32::NAN, 0.5];
/// assert_eq!(distances.map(NanLast).iter().min(), Some(&NanLast(0.5)));
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[repr(transparent)]
pub struct NanLast<F>(pub F);

/// The same floats, as a type that is `Ord`.
#[inline]
pub fn as_total<F: Float>(v: &mut [F]) -> &mut [Total<F>] {
    // SAFETY: `Total` is transparent.
    unsafe { core::slice::from_raw_parts_mut(v.as_mut_ptr().cast(), v.len()) }
}

/// Gives a wrapper the order and the hash of an integer that stands for it.
macro_rules! ordered_by {
    ($wrapper:ident, $bits:ident) => {
        impl<F: Float> Ord for $wrapper<F> {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.0.$bits().cmp(&other.0.$bits())
            }
        }

        impl<F: Float> PartialOrd for $wrapper<F> {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<F: Float> PartialEq for $wrapper<F> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.0.$bits() == other.0.$bits()
            }
        }

        impl<F: Float> Eq for $wrapper<F> {}

        impl<F: Float> Hash for $wrapper<F> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.0.$bits().hash(state);
            }
        }
    };
}

ordered_by!(Total, total_bits);
ordered_by!(NanLast, nan_last_bits);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_orders_differ_only_in_their_nans() {
        let payload = f64::from_bits(f64::NAN.to_bits() + 5);
        let edges = [f64::NAN, payload, f64::INFINITY, f64::MAX, 1.0, 5e-324, 0.0];
        let values = || edges.into_iter().flat_map(|x| [x, -x]);
        for (a, b) in values().flat_map(|a| values().map(move |b| (a, b))) {
            let nans = a.is_nan().cmp(&b.is_nan());
            let nan_last = if a.is_nan() || b.is_nan() { nans } else { a.total_cmp(&b) };
            assert_eq!(Total(a).cmp(&Total(b)), a.total_cmp(&b));
            assert_eq!(NanLast(a).cmp(&NanLast(b)), nan_last);
            assert_eq!(NanLast(a) == NanLast(b), nan_last.is_eq());
            let (a, b) = (a as f32, b as f32);
            assert_eq!(Total(a).cmp(&Total(b)), a.total_cmp(&b));
            assert!(!a.is_nan() || NanLast(a) >= NanLast(b));
        }
    }
}
