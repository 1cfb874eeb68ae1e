//! The key types that are known to be numbers, and their ranks.
//!
//! The calls take any `Ord` key, and stable Rust has no specialisation. So a key's type is compared
//! with each on a list, which the optimiser reduces to the one answer.

use core::any::TypeId;
use core::cmp::Reverse;
use core::time::Duration;

use qxsort_core::{Float, NanLast, Total};

/// Whether to look into keys at all. A microcontroller mispredicts no branch, and has little room.
const IS_ENABLED: bool = usize::BITS >= if cfg!(target_os = "none") { 64 } else { 32 };

trait Primitive: Copy + 'static {
    /// The width of a rank. It is no more than the type's own.
    const WIDTH: u32;

    fn rank(self) -> u128;
}

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Primitive for $integer {
            const WIDTH: u32 = Self::BITS;

            #[inline(always)]
            fn rank(self) -> u128 {
                (self ^ Self::MIN) as u128 & all_ones(Self::WIDTH)
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! others {
    ($($key:ty: $width:literal, |$x:ident| $rank:expr;)+) => {$(
        impl Primitive for $key {
            const WIDTH: u32 = $width;

            #[inline(always)]
            fn rank(self) -> u128 {
                let $x = self;
                $rank
            }
        }
    )+};
}

others! {
    bool: 8, |x| x.into();
    char: 32, |x| x.into();
    Duration: 94, |x| u128::from(x.as_secs()) << 30 | u128::from(x.subsec_nanos());
    Total<f32>: 32, |x| x.0.total_bits().rank();
    Total<f64>: 64, |x| x.0.total_bits().rank();
    NanLast<f32>: 32, |x| x.0.nan_last_bits().rank();
    NanLast<f64>: 64, |x| x.0.nan_last_bits().rank();
}

impl<A: Primitive, B: Primitive> Primitive for (A, B) {
    const WIDTH: u32 = A::WIDTH + B::WIDTH;

    #[inline(always)]
    fn rank(self) -> u128 {
        self.0.rank() << B::WIDTH | self.1.rank()
    }
}

#[inline(always)]
const fn all_ones(width: u32) -> u128 {
    u128::MAX >> (u128::BITS - width)
}

/// Expands `$visit!(type)` for each primitive key but the `Reverse`s, the common ones first.
macro_rules! for_each_primitive {
    ($visit:ident) => {
        for_each_primitive!($visit: u64, u32, usize, i64, i32, isize, u16, i16, u8, i8, bool, char);
        for_each_primitive!($visit: Total<f64>, Total<f32>, NanLast<f64>, NanLast<f32>);
        for_each_primitive!($visit: Duration, u128, i128);
        for_each_primitive!($visit, pairs: u64, u32, usize, i64, i32, isize);
    };
    ($visit:ident, pairs: $($a:ty),+) => {
        $(for_each_primitive!($visit: ($a, u64), ($a, u32), ($a, usize));)+
        $(for_each_primitive!($visit: ($a, i64), ($a, i32), ($a, isize));)+
    };
    ($visit:ident: $($key:ty),+) => {
        $($visit!($key);)+
    };
}

/// Whether two types are laid out alike, as far as a constant can tell.
pub(crate) const fn look_alike<A, B>() -> bool {
    size_of::<A>() == size_of::<B>()
        && align_of::<A>() == align_of::<B>()
        && size_of::<Option<A>>() == size_of::<Option<B>>()
        && core::mem::needs_drop::<A>() == core::mem::needs_drop::<B>()
}

/// Whether `K` is laid out like a primitive key. Unlike [`is_primitive`], this is a constant, and
/// so keeps the kernels from being compiled for most other types.
pub const fn may_be_primitive<K>() -> bool {
    macro_rules! visit {
        ($key:ty) => {
            if look_alike::<K, $key>() {
                return IS_ENABLED;
            }
        };
    }
    for_each_primitive!(visit);
    false
}

/// Whether `K` is a primitive key.
#[inline]
pub fn is_primitive<K>() -> bool {
    let id = typeid::of::<K>();
    macro_rules! visit {
        ($key:ty) => {
            if const { look_alike::<K, $key>() }
                && (id == TypeId::of::<$key>() || id == TypeId::of::<Reverse<$key>>())
            {
                return true;
            }
        };
    }
    for_each_primitive!(visit);
    false
}

/// Whether `K` is a primitive key whose equal values cannot be told apart, as NaNs can.
#[inline]
pub fn has_no_identity<K>() -> bool {
    let with_nans = [
        TypeId::of::<NanLast<f32>>(),
        TypeId::of::<NanLast<f64>>(),
        TypeId::of::<Reverse<NanLast<f32>>>(),
        TypeId::of::<Reverse<NanLast<f64>>>(),
    ];
    is_primitive::<K>() && !with_nans.contains(&typeid::of::<K>())
}

/// An integer of no more bits than `K` has, which is ordered as `key` is.
///
/// # Panics
///
/// If `K` is not a primitive key.
#[inline]
pub fn rank<K>(key: &K) -> u128 {
    let id = typeid::of::<K>();
    macro_rules! visit {
        ($key:ty) => {
            if const { look_alike::<K, $key>() } {
                let is_plain = id == TypeId::of::<$key>();
                if is_plain || id == TypeId::of::<Reverse<$key>>() {
                    // SAFETY: `K` is this type, or a transparent wrapper of it, and it is `Copy`.
                    let rank = unsafe { *(&raw const *key).cast::<$key>() }.rank();
                    return if is_plain { rank } else { rank ^ all_ones(<$key>::WIDTH) };
                }
            }
        };
    }
    for_each_primitive!(visit);
    panic!("only a primitive key has a rank")
}

/// Whether `K` is a `Total`.
#[inline]
pub(crate) fn is_total<K>() -> bool {
    let id = typeid::of::<K>();
    id == TypeId::of::<Total<f64>>() || id == TypeId::of::<Total<f32>>()
}

/// The bits of the float in `key`, with their sign extended.
///
/// # Panics
///
/// If `K` is not a `Total`.
#[inline]
pub(crate) fn total_bits<K>(key: &K) -> i64 {
    assert!(is_total::<K>());
    let start = &raw const *key;
    // SAFETY: `Total` is transparent, and a float is aligned as the integer of its size.
    unsafe {
        if size_of::<K>() == 4 { (*start.cast::<i32>()).into() } else { *start.cast::<i64>() }
    }
}

/// A copy of `key`.
///
/// # Panics
///
/// If `K` is not a primitive key.
#[inline]
pub(crate) fn copied<K>(key: &K) -> K {
    assert!(is_primitive::<K>());
    // SAFETY: Every primitive key is `Copy`.
    unsafe { core::ptr::read(key) }
}

#[cfg(test)]
mod tests {
    use core::fmt::Debug;
    use core::num::NonZeroU64;

    use super::*;

    #[track_caller]
    fn check<K: Ord + Copy + Debug>(keys: &[K]) {
        assert!(may_be_primitive::<K>() && is_primitive::<K>() && is_primitive::<Reverse<K>>());
        for (&a, &b) in keys.iter().flat_map(|a| keys.iter().map(move |b| (a, b))) {
            assert_eq!(rank(&a).cmp(&rank(&b)), a.cmp(&b), "{a:?} {b:?}");
            assert_eq!(rank(&Reverse(a)).cmp(&rank(&Reverse(b))), b.cmp(&a), "{a:?} {b:?}");
            assert!((rank(&a) | rank(&Reverse(a))) <= all_ones(8 * size_of::<K>() as u32));
        }
    }

    macro_rules! edges {
        ($integer:ty) => {
            [
                <$integer>::MIN,
                <$integer>::MIN + 1,
                !0,
                0,
                1,
                <$integer>::MAX / 2 + 1,
                <$integer>::MAX,
            ]
        };
    }

    #[test]
    fn ranks_are_ordered_as_their_keys() {
        macro_rules! check_all {
            ($($integer:ty),+; $(($a:ty, $b:ty)),+) => {
                $(check(&edges!($integer));)+
                $(check(edges!($a).map(|a| edges!($b).map(|b| (a, b))).as_flattened());)+
            };
        }
        check_all!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
            (u32, u32), (i32, u32), (u32, i64), (i64, i32), (usize, isize), (u64, u64));
        check(&[false, true]);
        check(&['\0', 'a', '\u{d7ff}', '\u{e000}', char::MAX]);
        check(&[Duration::ZERO, Duration::new(0, 999_999_999), Duration::new(1, 0), Duration::MAX]);
        let floats = [f64::NAN, f64::INFINITY, 1.5, 0.0].map(|x| [x, -x]);
        check(floats.map(|pair| pair.map(Total)).as_flattened());
        check(floats.map(|pair| pair.map(NanLast)).as_flattened());
        check(floats.map(|pair| pair.map(|x| Total(x as f32))).as_flattened());
        check(floats.map(|pair| pair.map(|x| NanLast(x as f32))).as_flattened());
    }

    #[test]
    fn a_look_alike_is_not_taken_for_a_number() {
        struct Newtype(#[expect(dead_code)] u64);
        assert!(may_be_primitive::<Newtype>() && !is_primitive::<Newtype>());
        assert!(!is_primitive::<f64>() && !is_primitive::<Reverse<Reverse<u64>>>());
        assert!(!may_be_primitive::<NonZeroU64>() && !may_be_primitive::<std::string::String>());
    }
}
