//! Keys that point to another key, and are ordered as that is.
//!
//! None of them sets `MAX_BITS`. A recursive type contains itself through one of these, and its
//! constant would otherwise depend on itself.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use alloc::sync::Arc;
#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, rc::Rc, string::String, vec::Vec};
use core::cmp::Ordering;
#[cfg(feature = "std")]
use std::{ffi::OsString, path::PathBuf};

use super::{Key, KeyWriter};

macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ty;)+) => {$(
        impl<$($generics)*> Key for $pointer {
            #[inline(always)]
            fn write_key(&self, out: &mut KeyWriter<'_>) {
                // This saves a cache miss, and ends the walk through a recursive type.
                if !out.is_full() {
                    (**self).write_key(out);
                }
            }

            #[inline(always)]
            fn compare_key(&self, other: &Self) -> Ordering {
                (**self).compare_key(&**other)
            }
        }
    )+};
}

pointers! {
    [K: Key + ?Sized] &K;
    [K: Key + ?Sized] &mut K;
}

#[cfg(feature = "alloc")]
pointers! {
    [K: Key + ?Sized] Box<K>;
    [K: Key + ?Sized] Rc<K>;
    [K: Key + ?Sized + ToOwned] Cow<'_, K>;
    [K: Key] Vec<K>;
    [] String;
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pointers! {
    [K: Key + ?Sized] Arc<K>;
}

#[cfg(feature = "std")]
pointers! {
    [] OsString;
    [] PathBuf;
}
