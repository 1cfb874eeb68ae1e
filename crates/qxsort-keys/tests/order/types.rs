//! A check for each implementation of `Key`, on two values that are built from arbitrary bytes.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::ffi::OsString;
use std::fmt::Debug;
use std::marker::PhantomData;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use std::num::{NonZero, Wrapping};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use arbitrary::{Arbitrary, Unstructured};
use qxsort_core::{Float, NanLast, Total};
use qxsort_keys::Key;

use crate::check::assert_order;

/// Builds a key from each string of bytes and checks the pair. Returns whether it could build both.
pub(crate) type Check = fn([&[u8]; 2]) -> bool;

macro_rules! as_ord {
    ($($key:ty),+ $(,)?) => { [$(|bytes| mapped(bytes, |key: $key| key)),+] };
}

/// The types that `arbitrary` can build.
#[rustfmt::skip]
#[expect(clippy::type_complexity, reason = "the types are what is tested")]
const BUILT: &[Check] = &as_ord![
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, NonZero<u8>, NonZero<u16>,
    NonZero<u32>, NonZero<u64>, NonZero<u128>, NonZero<usize>, NonZero<i8>, NonZero<i16>,
    NonZero<i32>, NonZero<i64>, NonZero<i128>, NonZero<isize>, bool, char, Duration, Ipv4Addr,
    Ipv6Addr, IpAddr,
    // Empty keys.
    (), PhantomData<str>, [u8; 0], [(); 600], Vec<()>,
    // Arrays, short and long.
    [u8; 3], [u8; 20], [u8; 32], [u8; 141], [i8; 9], [Option<u16>; 40], [String; 2],
    // Enums, of fixed size and not.
    Option<u32>, Option<Option<bool>>, Option<Option<String>>, Option<[u8; 17]>, Result<u8, u128>,
    Result<i64, ()>, Result<String, u8>,
    // Strings and lists.
    &str, &[u8], String, OsString, PathBuf, Box<str>, Cow<'_, str>, Rc<i16>, Arc<str>, Vec<u8>,
    Vec<bool>, Vec<i64>, Vec<Option<char>>, Vec<String>, Vec<Vec<u16>>,
    // Several fields.
    Wrapping<i32>, Reverse<Reverse<String>>, (u8,), (i8, bool, u32), (&str, u8, &str),
    (Reverse<Vec<u8>>, Reverse<Option<i8>>, Vec<u16>), (bool, PathBuf, PathBuf),
    (bool, bool, u8, bool, i8, bool, Option<bool>, bool, u64, bool, char, bool),
];

/// The types that are made from another.
const DERIVED: &[Check] = &[
    floats::<f32>,
    floats::<f64>,
    |bytes| mapped(bytes, |(a, b): (bool, bool)| a.cmp(&b)),
    |bytes| mapped(bytes, |x: char| NonZero::new(x)),
    |bytes| {
        mapped(bytes, |(is_before, time): (bool, Duration)| match is_before {
            true => SystemTime::UNIX_EPOCH.checked_sub(time),
            false => SystemTime::UNIX_EPOCH.checked_add(time),
        })
    },
    |bytes| {
        let [mut a, mut b] = bytes.map(<[u8]>::to_vec);
        let expected = a.cmp(&b);
        assert_order::<&mut [u8]>(&&mut a[..], &&mut b[..], expected);
        true
    },
    #[cfg(unix)]
    |bytes| {
        use std::os::unix::ffi::OsStrExt;
        let [a, b] = bytes.map(|bytes| std::path::Path::new(std::ffi::OsStr::from_bytes(bytes)));
        assert_order(a, b, a.cmp(b));
        true
    },
];

/// Every check.
pub(crate) fn checks() -> impl Iterator<Item = Check> + Clone {
    BUILT.iter().chain(DERIVED).copied()
}

fn build<'a, T: Arbitrary<'a>>(bytes: [&'a [u8]; 2]) -> Option<[T; 2]> {
    let [a, b] = bytes.map(|bytes| Unstructured::new(bytes).arbitrary().ok());
    Some([a?, b?])
}

fn mapped<'a, T: Arbitrary<'a>, K: Key + Ord + Debug>(
    bytes: [&'a [u8]; 2],
    to_key: fn(T) -> K,
) -> bool {
    let Some([a, b]) = build(bytes) else { return false };
    let (a, b) = (to_key(a), to_key(b));
    assert_order(&a, &b, a.cmp(&b));
    true
}

fn floats<F: Float + Key + Debug + for<'a> Arbitrary<'a>>(bytes: [&[u8]; 2]) -> bool {
    let Some([a, b]) = build::<F>(bytes) else { return false };
    assert_order(&a, &b, NanLast(a).cmp(&NanLast(b)));
    mapped(bytes, NanLast::<F>) && mapped(bytes, Total::<F>)
}
