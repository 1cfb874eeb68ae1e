//! Recognising keys among the types of calls that ask only for `Ord`.
//!
//! Stable Rust has no specialisation. So a type is compared with each on a list of keys, which the
//! optimiser reduces to the one answer. The layout of a type is known sooner, and spares most types
//! from having the engine compiled for them at all.

use core::any::TypeId;
use core::cmp::{Ordering, Reverse};
use core::mem::needs_drop;
use core::time::Duration;

use qxsort_core::{NanLast, Total};

use crate::key::{Key, KeyWriter};
use crate::keyed::READS_WORDS;
use crate::order::KeyOrder;

/// Expands `$visit!(type)` for each known key but the `Reverse`s, the common ones first.
macro_rules! for_each_key {
    ($visit:ident) => {
        for_each_key!($visit: u64, u32, usize, i64, i32, isize, u16, i16, u8, i8, bool, char);
        for_each_key!($visit: Total<f64>, Total<f32>, NanLast<f64>, NanLast<f32>);
        for_each_key!($visit: Duration, u128, i128, &str, &[u8]);
        for_each_key!($visit, pairs: u64, u32, usize, i64, i32, isize);
        #[cfg(feature = "alloc")]
        {
            use alloc::{boxed::Box, string::String, vec::Vec};
            for_each_key!($visit: String, Vec<u8>, Box<str>);
        }
    };
    ($visit:ident, pairs: $($a:ty),+) => {
        $(for_each_key!($visit: ($a, u64), ($a, u32), ($a, usize));)+
        $(for_each_key!($visit: ($a, i64), ($a, i32), ($a, isize));)+
    };
    ($visit:ident: $($key:ty),+) => {
        $($visit!($key);)+
    };
}

/// Whether two types are laid out alike, as far as a constant can tell.
const fn look_alike<A, B>() -> bool {
    size_of::<A>() == size_of::<B>()
        && align_of::<A>() == align_of::<B>()
        && size_of::<Option<A>>() == size_of::<Option<B>>()
        && size_of::<Option<Option<A>>>() == size_of::<Option<Option<B>>>()
        && needs_drop::<A>() == needs_drop::<B>()
}

/// Whether `A` is `B`, but for lifetimes.
#[inline(always)]
pub(crate) fn is<A, B: 'static>() -> bool {
    typeid::of::<A>() == TypeId::of::<B>()
}

/// The most bits of any known key that is laid out like `K`, or 0 if there is none.
pub(crate) const fn max_bits<K>() -> usize {
    let mut most = 0;
    macro_rules! visit {
        ($key:ty) => {
            if READS_WORDS && look_alike::<K, $key>() && <$key>::MAX_BITS > most {
                most = <$key>::MAX_BITS;
            }
        };
    }
    for_each_key!(visit);
    most
}

/// Whether `K` is a known key.
#[inline]
pub(crate) fn is_known<K>() -> bool {
    macro_rules! visit {
        ($key:ty) => {
            if const { look_alike::<K, $key>() } && (is::<K, $key>() || is::<K, Reverse<$key>>()) {
                return true;
            }
        };
    }
    for_each_key!(visit);
    false
}

/// Whether `K` is a known key whose equal values cannot be told apart. NaNs can, by their bits, and
/// strings by their addresses.
#[inline]
pub(crate) fn has_identical_ties<K>() -> bool {
    #[inline]
    fn is_either<K, U: 'static>() -> bool {
        is::<K, U>() || is::<K, Reverse<U>>()
    }
    let has_nans = is_either::<K, NanLast<f32>>() || is_either::<K, NanLast<f64>>();
    let is_string = needs_drop::<K>() || is_either::<K, &str>() || is_either::<K, &[u8]>();
    is_known::<K>() && !has_nans && !is_string
}

/// Writes `key` if its type is known, and otherwise nothing.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn write<K>(key: &K, out: &mut KeyWriter<'_>) {
    macro_rules! visit {
        ($key:ty) => {
            if const { look_alike::<K, $key>() } && (is::<K, $key>() || is::<K, Reverse<$key>>()) {
                // SAFETY: `K` is this type or a transparent wrapper of it, but for a lifetime, which
                // outlasts the borrow of `key`.
                return write_as::<K, $key>(unsafe { &*(&raw const *key).cast::<$key>() }, out);
            }
        };
    }
    for_each_key!(visit);
}

/// Writes `key`, which stands for a `K` that is either its own type or the `Reverse` of that.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_as<K, U: Key>(key: &U, out: &mut KeyWriter<'_>) {
    if typeid::of::<K>() == typeid::of::<U>() {
        key.write_key(out);
    } else {
        out.reversed(|out| key.write_key(out));
    }
}

/// The order of elements that are known keys.
#[derive(Clone, Copy)]
pub(crate) struct KnownElements;

impl<T: Ord> KeyOrder<T> for KnownElements {
    const MAX_BITS: usize = max_bits::<T>();
    const IS_OWN_ORDER: bool = true;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        write(element, out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        a.cmp(b)
    }
}

/// The order of a function whose results are known keys.
#[derive(Clone, Copy)]
pub struct KnownKeys<F>(pub(crate) F);

impl<T, K: Ord, F: FnMut(&T) -> K> KeyOrder<T> for KnownKeys<F> {
    const MAX_BITS: usize = max_bits::<K>();

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        write(&self.0(element), out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        self.0(a).cmp(&self.0(b))
    }
}

#[cfg(test)]
mod tests {
    use core::fmt::Debug;
    use core::num::NonZeroU64;

    use super::*;

    fn words<K>(key: &K) -> [u64; 2] {
        let mut words = [0; 2];
        KeyWriter::record(0, &mut words, |out| write(key, out));
        words
    }

    #[track_caller]
    fn check<K: Ord + Copy + Debug>(keys: &[K]) {
        assert!(max_bits::<K>() > 0 && is_known::<K>() && is_known::<Reverse<K>>());
        for (&a, &b) in keys.iter().flat_map(|a| keys.iter().map(move |b| (a, b))) {
            assert_eq!(words(&a).cmp(&words(&b)), a.cmp(&b), "{a:?} {b:?}");
            assert_eq!(words(&Reverse(a)).cmp(&words(&Reverse(b))), b.cmp(&a), "{a:?} {b:?}");
        }
    }

    #[test]
    fn known_keys_are_written_in_their_order() {
        macro_rules! edges {
            ($int:ty) => {
                [<$int>::MIN, <$int>::MIN + 1, !0, 0, 1, <$int>::MAX / 2 + 1, <$int>::MAX]
            };
        }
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
        check(&["", "\0", "a", "abcdefg", "abcdefg\0", "abcdefgh"]);
        let floats = [f64::NAN, f64::INFINITY, 1.5, 0.0].map(|x| [x, -x]);
        check(floats.map(|pair| pair.map(Total)).as_flattened());
        check(floats.map(|pair| pair.map(NanLast)).as_flattened());
        check(floats.map(|pair| pair.map(|x| Total(x as f32))).as_flattened());
        check(floats.map(|pair| pair.map(|x| NanLast(x as f32))).as_flattened());
    }

    #[test]
    fn a_look_alike_is_not_taken_for_a_key() {
        struct Newtype(#[expect(dead_code)] u64);
        assert!(max_bits::<Newtype>() == 64 && !is_known::<Newtype>());
        assert!(!is_known::<f64>() && !is_known::<Reverse<Reverse<u64>>>());
        assert_eq!([max_bits::<NonZeroU64>(), max_bits::<Duration>()], [0, Duration::MAX_BITS]);
        assert_eq!(is_known::<std::string::String>(), cfg!(feature = "alloc"));
    }

    #[test]
    fn only_numbers_without_nans_have_identical_ties() {
        assert!(has_identical_ties::<Duration>() && has_identical_ties::<Reverse<Total<f32>>>());
        assert!(!has_identical_ties::<NanLast<f64>>() && !has_identical_ties::<Reverse<&str>>());
        assert!(!has_identical_ties::<std::string::String>());
    }
}
