//! The trait [`Key`], and its implementations for the types of the standard library.

mod compounds;
mod enums;
mod numbers;
#[cfg(feature = "std")]
mod paths;
mod pointers;
mod strings;
mod writer;

use core::cmp::Ordering;

pub use writer::KeyWriter;

/// How many words of each key [`Key::compare_key`] reads at a time.
const COMPARED_WORDS: usize = 16;

/// A type that can be sorted by looking at its bits, which is quicker than comparing.
///
/// A key hands over its fields, the most significant first, as it would for `Hash`. Keys are then
/// ordered by their first field, ties by the second, and so on. For the types of the standard
/// library that is the order of `Ord`. Bare floats sort as [`NanLast`](qxsort_core::NanLast).
///
/// Numbers, strings, times and IP addresses are keys, and so are tuples, arrays, slices, options
/// and references of keys. The feature `alloc` adds `String`, `Vec` and the smart pointers, and
/// `std` adds `Path`, `OsStr` and `SystemTime`. For a type of your own, use `#[derive(Key)]` from
/// the crate `qxsort`, or write it by hand:
///
/// ```
/// use std::cmp::Reverse;
/// # use qxsort_keys::{Key, KeyWriter};
///
/// struct Hit {
///     score: f32,
///     title: &'static str,
/// }
///
/// impl Key for Hit {
///     fn write_key(&self, out: &mut KeyWriter<'_>) {
///         Reverse(self.score).write_key(out);
///         self.title.write_key(out);
///     }
/// }
///
/// let (best, other) = (Hit { score: 0.9, title: "b" }, Hit { score: 0.4, title: "a" });
/// assert!(best.compare_key(&other).is_lt());
/// ```
///
/// There is one rule: **what a key has written so far must decide the type of its next field**, and
/// whether there is one. So an enum writes a number for its variant before that variant's fields.
/// An implementation that breaks the rule, or that panics, gets a wrong order and nothing worse.
/// A key must end, though: a sort that has to read all of an endless one does not return.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sort key",
    label = "does not implement `Key`",
    note = "for a type of your own, add `#[derive(Key)]` or implement `Key`",
    note = "or sort by fields that are keys, such as numbers, strings and tuples of them",
    note = "or give a comparator to `order_with` or `then_with`, such as `|a, b| a.cmp(b)`"
)]
pub trait Key {
    /// The number of bits that every value writes, or `usize::MAX` if that varies, is not known or
    /// the value is behind a pointer. It chooses between ways to sort, and lets a slice of keys
    /// skip elements without reading them, so any other number must be exact.
    #[doc(hidden)]
    const MAX_BITS: usize = usize::MAX;

    /// Writes each field to `out`, the most significant first.
    fn write_key(&self, out: &mut KeyWriter<'_>);

    /// Compares two keys, in the order that [`write_key`](Self::write_key) defines.
    ///
    /// Sorts call it on short and on nearly sorted slices. The default writes both keys and
    /// compares the results, 128 bytes at a time, and each time it starts from the first field. So
    /// its time is quadratic in the number of fields that two keys share. For a key with strings or
    /// with hundreds of fields, compare field by field instead, as `#[derive(Key)]` does.
    ///
    /// ```
    /// # use qxsort_keys::Key;
    /// assert!((1, "b").compare_key(&(2, "a")).is_lt());
    /// assert!(f64::NAN.compare_key(&f64::INFINITY).is_gt());
    /// ```
    #[inline]
    fn compare_key(&self, other: &Self) -> Ordering {
        compare_words(self, other)
    }

    /// Writes a slice: each element after a 1 bit, and then a 0 bit.
    #[doc(hidden)]
    #[inline]
    fn write_slice(slice: &[Self], out: &mut KeyWriter<'_>)
    where
        Self: Sized,
    {
        compounds::write_each(slice, Self::MAX_BITS.saturating_add(1), out, |element, out| {
            out.write_bits(1, 1);
            element.write_key(out);
        });
        out.write_bits(0, 1);
    }

    /// Writes the elements of an array.
    #[doc(hidden)]
    #[inline(always)]
    fn write_array(array: &[Self], out: &mut KeyWriter<'_>)
    where
        Self: Sized,
    {
        compounds::write_elements(
            array,
            Self::MAX_BITS,
            out,
            #[inline(always)]
            |element, out| element.write_key(out),
        );
    }

    /// Compares two slices, element by element.
    #[doc(hidden)]
    #[inline]
    fn compare_slices(a: &[Self], b: &[Self]) -> Ordering
    where
        Self: Sized,
    {
        let mut orders = a.iter().zip(b).map(|(a, b)| a.compare_key(b));
        orders.find(|order| order.is_ne()).unwrap_or_else(|| a.len().cmp(&b.len()))
    }
}

/// Compares two keys by their words.
#[inline]
fn compare_words<K: Key + ?Sized>(a: &K, b: &K) -> Ordering {
    /// The order of the words from `depth` on, unless they tie and `a` has more.
    #[inline(always)]
    fn window<K: Key + ?Sized>(a: &K, b: &K, depth: usize) -> Option<Ordering> {
        let (mut left, mut right) = ([0; COMPARED_WORDS], [0; COMPARED_WORDS]);
        let len = KeyWriter::record(depth, &mut left, |out| a.write_key(out));
        KeyWriter::record(depth, &mut right, |out| b.write_key(out));
        let order = left.iter().zip(&right).take(len).map(|(a, b)| a.cmp(b)).find(|x| x.is_ne());
        order.or((len <= COMPARED_WORDS).then_some(Ordering::Equal))
    }

    #[cold]
    fn long<K: Key + ?Sized>(a: &K, b: &K) -> Ordering {
        // The length is measured once, so a key that grows whenever it is read causes no hang.
        let len = KeyWriter::count_words(|out| a.write_key(out));
        let mut depths = (COMPARED_WORDS..len).step_by(COMPARED_WORDS);
        depths.find_map(|depth| window(a, b, depth)).unwrap_or(Ordering::Equal)
    }

    window(a, b, 0).unwrap_or_else(|| long(a, b))
}
