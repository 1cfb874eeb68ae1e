//! Sorting by a byte string that each element holds.

use core::cmp::Ordering;

use qxsort_core::Sorter;
use qxsort_keys::internal::{KeyOrder, Keyed};
use qxsort_keys::{Key, KeyWriter};

use crate::introsort::Introsort;

/// Sorts `v` by a byte string that `key` borrows from each element, in the order of `[u8]`. That is
/// also the order of `str`.
///
/// It is a radix sort, which looks at seven bytes at a time and skips a prefix that the strings
/// share. [`sort`](crate::sort) does the same for elements that are strings. The contract is that
/// of [`sort_by_key`](crate::sort_by_key).
///
/// ```
/// let mut people = [("Weiß".to_owned(), 2), ("Edelkamp".to_owned(), 1)];
/// introsort_mqms::sort_by_bytes(&mut people, |(name, _)| name.as_bytes());
/// assert_eq!(people[0].0, "Edelkamp");
/// ```
pub fn sort_by_bytes<T, F: FnMut(&T) -> &[u8]>(v: &mut [T], key: F) {
    Introsort::new().sort_with(v, &mut Keyed(ByBytes(key)));
}

struct ByBytes<F>(F);

impl<T, F: FnMut(&T) -> &[u8]> KeyOrder<T> for ByBytes<F> {
    const MAX_BITS: usize = <[u8]>::MAX_BITS;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        self.0(element).write_key(out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        self.0(a).compare_key(self.0(b))
    }
}
