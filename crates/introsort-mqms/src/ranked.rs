//! The order of primitive keys, from their ranks.

use qxsort_core::Sorter;
use qxsort_keys::internal::{MAX_KEYED_LEAF_LEN, sort_keyed_leaf};

use crate::index::Index;
use crate::introsort::Introsort;

const SORTER: Introsort = Introsort::new();

/// The bits that the indices of `len` keys take.
pub(crate) fn index_width(len: usize) -> u32 {
    usize::BITS - len.saturating_sub(1).leading_zeros()
}

/// Fills `order`, which is as long as `keys` and not empty, with their indices by `rank`. It sorts
/// plain numbers in place of indices, which reads the keys in sequence and only twice:
///
/// ```text
/// [ leading bits of rank − least rank | index ]
/// ```
///
/// Only where the leading bits tie are keys looked up by index. They are keys of type `K`.
pub(crate) fn fill<T, K, I: Index>(keys: &[T], order: &mut [I], mut rank: impl FnMut(&T) -> u128) {
    let (least, greatest) = keys
        .iter()
        .map(&mut rank)
        .fold((u128::MAX, 0), |(least, greatest), rank| (least.min(rank), greatest.max(rank)));
    let index_width = index_width(keys.len());
    let width = u128::BITS - (greatest - least).leading_zeros();
    let dropped = width.saturating_sub(I::WIDTH - index_width);
    for ((slot, key), index) in order.iter_mut().zip(keys).zip(0..) {
        let distance = rank(key).wrapping_sub(least);
        let leading = if const { size_of::<K>() <= 8 } {
            (distance as u64).unbounded_shr(dropped)
        } else {
            distance.unbounded_shr(dropped) as u64
        };
        *slot = I::from_bits(leading << index_width | index);
    }
    SORTER.sort(order);

    let index = |entry: I| entry.bits() & ((1 << index_width) - 1);
    if dropped > 0 {
        let ties = order.chunk_by_mut(|a, b| (a.bits() ^ b.bits()) >> index_width == 0);
        for ties in ties.filter(|ties| ties.len() > 1) {
            let mut rank = |entry: &I| rank(&keys[index(*entry) as usize]);
            if const { size_of::<K>() <= 8 } {
                sort_stably(ties, |entry| rank(entry) as u64);
            } else {
                sort_stably(ties, &mut rank);
            }
        }
    }
    order.iter_mut().for_each(|entry| *entry = I::from_bits(index(*entry)));
}

/// Sorts ascending `entries` by `rank`, and keeps those of equal rank ascending.
fn sort_stably<I: Index, R: Ord>(entries: &mut [I], mut rank: impl FnMut(&I) -> R) {
    if entries.len() <= MAX_KEYED_LEAF_LEN {
        return sort_keyed_leaf(entries, &mut rank);
    }
    SORTER.sort_by_key(entries, &mut rank);
    let (mut start, mut tied) = (0, rank(&entries[0]));
    for end in 1..entries.len() {
        let next = rank(&entries[end]);
        if next != tied {
            if end - start > 1 {
                SORTER.sort(&mut entries[start..end]);
            }
            (start, tied) = (end, next);
        }
    }
    SORTER.sort(&mut entries[start..]);
}
