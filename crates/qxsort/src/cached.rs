//! Sorting by keys that are made once and kept.

use alloc::vec::Vec;
use core::cmp::Reverse;

use introsort_mqms::{Index, argsort_by, permute};
use qxsort_keys::Key;

use crate::order_by::OrderBy;
use crate::ordered::Ordered;
use crate::steps::{ByValue, Descending};

/// The most elements that `permute` takes `u32` indices for.
const MAX_COMPACT_LEN: u64 = 1 << 31;

/// A key of up to this many bytes that points nowhere is quicker to move along with its index than
/// to look up.
const MAX_MOVED_SIZE: usize = 16;

/// # An action for costly keys
///
/// It needs the feature `alloc`, and follows a single `order_by`. To cache several keys, return
/// them as a tuple.
impl<T, K: Key, F: FnMut(&T) -> K> Ordered<'_, T, ByValue<F>> {
    /// As [`sort`](Self::sort), but calls the key function only once for each element, from the
    /// first to the last. With fewer than two elements, it is not called at all.
    ///
    /// This is the only call that allocates: it keeps every key, and an index for each. If the key
    /// function panics, nothing has moved.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut files = ["b.txt", "README", "A.txt"];
    /// files.order_by(|name| name.to_lowercase()).sort_cached();
    /// assert_eq!(files, ["A.txt", "b.txt", "README"]);
    /// ```
    #[inline]
    pub fn sort_cached(self) {
        sort(self.v, self.order.0);
    }
}

impl<T, K: Key, F: FnMut(&T) -> K> Ordered<'_, T, Descending<ByValue<F>>> {
    /// The same after [`descending`](Self::descending). Ties still keep their order.
    ///
    /// ```
    /// use qxsort::OrderBy;
    ///
    /// let mut files = ["a.txt", "README", "A.txt"];
    /// files.order_by(|name| name.to_lowercase()).descending().sort_cached();
    /// assert_eq!(files, ["README", "a.txt", "A.txt"]);
    /// ```
    #[inline]
    pub fn sort_cached(self) {
        let Descending(ByValue(mut key)) = self.order;
        sort(self.v, |element| Reverse(key(element)));
    }
}

fn sort<T, K: Key>(v: &mut [T], key: impl FnMut(&T) -> K) {
    if v.len() < 2 || size_of::<T>() == 0 {
        return;
    }
    if v.len() as u64 <= MAX_COMPACT_LEN {
        let order = compact_order(v.iter().map(key));
        apply(v, order);
    } else {
        let order = wide_order(v.iter().map(key));
        apply(v, order);
    }
}

/// The indices of `keys` in sorted order, and those of ties in their own.
fn compact_order<K: Key>(keys: impl Iterator<Item = K>) -> Vec<u32> {
    if const { K::MAX_BITS < usize::MAX && size_of::<K>() <= MAX_MOVED_SIZE } {
        let mut pairs: Vec<(K, u32)> = keys.zip(0..u32::MAX).collect();
        pairs.ordered().sort_unstable();
        pairs.iter().map(|pair| pair.1).collect()
    } else {
        let keys: Vec<K> = keys.collect();
        let mut order: Vec<u32> = (0..keys.len() as u32).collect();
        order.order_by(|&index| (&keys[index as usize], index)).sort_unstable();
        order
    }
}

/// As [`compact_order`], for any number of keys. It only compares, which spares every other
/// program a second copy of the code that sorts by keys.
fn wide_order<K: Key>(keys: impl Iterator<Item = K>) -> Vec<usize> {
    let keys: Vec<K> = keys.collect();
    let mut order = alloc::vec![0; keys.len()];
    argsort_by(&keys, &mut order, K::compare_key);
    order
}

fn apply<T>(v: &mut [T], mut order: Vec<impl Index>) {
    permute(v, &mut order).expect("a sort keeps each index once, whatever the keys do");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_indices_give_the_same_order_as_compact_ones() {
        let keys = || (0..500_u32).map(|i| i * 77 % 31);
        let compact = compact_order(keys()).into_iter().map(|index| index as usize);
        assert_eq!(wide_order(keys()), Vec::from_iter(compact));
    }
}
