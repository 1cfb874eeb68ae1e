//! Keys that are made of other keys.

use core::cmp::{Ordering, Reverse};
use core::marker::PhantomData;
use core::num::Wrapping;

use super::{Key, KeyWriter};

/// An array of up to this many bits is written whole, since code without branches is quicker than
/// finding the part that is wanted.
const SHORT_ARRAY_BITS: usize = 512;

impl<K: Key> Key for [K] {
    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        K::write_slice(self, out);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        K::compare_slices(self, other)
    }
}

impl<K: Key, const N: usize> Key for [K; N] {
    const MAX_BITS: usize = K::MAX_BITS.saturating_mul(N);

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        K::write_array(self, out);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        K::compare_slices(self, other)
    }
}

/// Calls `write` for the `elements` that the sort may want. Each takes `bits`, which is
/// `usize::MAX` if they vary.
#[inline(always)]
pub(super) fn write_each<T>(
    elements: &[T],
    bits: usize,
    out: &mut KeyWriter<'_>,
    write: impl Fn(&T, &mut KeyWriter<'_>),
) {
    for element in &elements[out.skip(elements.len(), bits)..] {
        if out.is_full() {
            return;
        }
        write(element, out);
    }
}

/// Writes the elements of an array. The type gives their number, so nothing marks their end.
#[inline(always)]
pub(super) fn write_elements<T>(
    elements: &[T],
    bits: usize,
    out: &mut KeyWriter<'_>,
    write: impl Fn(&T, &mut KeyWriter<'_>),
) {
    if bits.saturating_mul(elements.len()) > SHORT_ARRAY_BITS {
        write_each(elements, bits, out, write);
    } else if bits > 0 {
        for element in elements {
            write(element, out);
        }
    }
}

impl<K: Key> Key for Reverse<K> {
    const MAX_BITS: usize = K::MAX_BITS;

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        out.reversed(
            #[inline(always)]
            |out| self.0.write_key(out),
        );
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        other.0.compare_key(&self.0)
    }
}

impl<K: Key> Key for Wrapping<K> {
    const MAX_BITS: usize = K::MAX_BITS;

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        self.0.write_key(out);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        self.0.compare_key(&other.0)
    }
}

impl<K: Key> Key for Option<K> {
    const MAX_BITS: usize = K::MAX_BITS.saturating_add(1);

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        self.is_some().write_key(out);
        match self {
            None => out.pad(1, Self::MAX_BITS),
            Some(key) => key.write_key(out),
        }
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Some(a), Some(b)) => a.compare_key(b),
            _ => self.is_some().cmp(&other.is_some()),
        }
    }
}

impl<K: Key, E: Key> Key for Result<K, E> {
    const MAX_BITS: usize = KeyWriter::enum_bits(1, &[K::MAX_BITS, E::MAX_BITS]);

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        self.is_err().write_key(out);
        match self {
            Ok(key) => {
                key.write_key(out);
                out.pad(K::MAX_BITS.saturating_add(1), Self::MAX_BITS);
            }
            Err(key) => {
                key.write_key(out);
                out.pad(E::MAX_BITS.saturating_add(1), Self::MAX_BITS);
            }
        }
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Ok(a), Ok(b)) => a.compare_key(b),
            (Err(a), Err(b)) => a.compare_key(b),
            _ => self.is_err().cmp(&other.is_err()),
        }
    }
}

/// Implements `Key` for types whose values all tie.
macro_rules! empty {
    ($([$($generics:tt)*] $key:ty),+) => {$(
        impl<$($generics)*> Key for $key {
            const MAX_BITS: usize = 0;

            #[inline(always)]
            fn write_key(&self, _: &mut KeyWriter<'_>) {}

            #[inline(always)]
            fn compare_key(&self, _: &Self) -> Ordering {
                Ordering::Equal
            }
        }
    )+};
}

empty!([](), [T: ?Sized] PhantomData<T>);

/// Implements `Key` for each tuple that has the fields in brackets and one or more of the others.
macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($key:ident $field:tt)*] $last_key:ident $last:tt $($later:tt)*) => {
        impl<$($key: Key,)* $last_key: Key> Key for ($($key,)* $last_key,) {
            const MAX_BITS: usize = $last_key::MAX_BITS$(.saturating_add($key::MAX_BITS))*;

            #[inline(always)]
            fn write_key(&self, out: &mut KeyWriter<'_>) {
                $(self.$field.write_key(out);)*
                self.$last.write_key(out);
            }

            #[inline(always)]
            fn compare_key(&self, other: &Self) -> Ordering {
                $(match self.$field.compare_key(&other.$field) {
                    Ordering::Equal => {}
                    order => return order,
                })*
                self.$last.compare_key(&other.$last)
            }
        }

        tuples!([$($key $field)* $last_key $last] $($later)*);
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);
