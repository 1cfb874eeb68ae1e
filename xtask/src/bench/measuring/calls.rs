//! The public calls, each with its match in the standard library.

use std::cmp::Ordering;

use super::inputs::{COLUMN, COLUMN_LEN, indices};
use super::pair::Pair;

/// A function that every call of a pair can have a copy of.
pub(crate) trait Shared: Copy + Send + Sync + 'static {}

impl<F: Copy + Send + Sync + 'static> Shared for F {}

impl<T: Clone + 'static> Pair<T> {
    pub(crate) fn sort_by(self, compare: impl Fn(&T, &T) -> Ordering + Shared) -> Self {
        self.calls(
            move |v| introsort_mqms::sort_by(v, compare),
            move |v| v.sort_unstable_by(compare),
            move |v| v.is_sorted_by(|a, b| compare(a, b).is_le()),
        )
    }

    pub(crate) fn sort_by_key<K: Ord>(self, key: impl Fn(&T) -> K + Shared) -> Self {
        self.calls(
            move |v| introsort_mqms::sort_by_key(v, key),
            move |v| v.sort_unstable_by_key(key),
            move |v| v.is_sorted_by_key(key),
        )
    }
}

impl<T: Ord + Clone + 'static> Pair<T> {
    pub(crate) fn sort(self) -> Self {
        self.calls(introsort_mqms::sort, <[T]>::sort_unstable, <[T]>::is_sorted)
    }

    /// Selects the median of each `block` elements.
    pub(crate) fn medians_by(self, block: usize) -> Self {
        let each = move |select: fn(&mut [T], usize)| {
            move |v: &mut [T]| v.chunks_mut(block).for_each(|v| select(v, v.len() / 2))
        };
        self.calls(
            each(|v, rank| _ = mom_select::select_nth_by(v, rank, T::cmp)),
            each(|v, rank| _ = v.select_nth_unstable_by(rank, T::cmp)),
            move |v| v.chunks(block).all(|v| holds_rank(v, v.len() / 2)),
        )
    }
}

impl Pair<String> {
    pub(crate) fn sort_by_bytes(self) -> Self {
        self.calls(
            |v| introsort_mqms::sort_by_bytes(v, String::as_bytes),
            <[String]>::sort_unstable,
            <[String]>::is_sorted,
        )
    }
}

impl Pair<u32> {
    /// Indices, by the keys in a column of `u64`.
    pub(crate) fn indices_by_key(name: &str) -> Self {
        Self::on(name, indices).sort_by_key(in_column()).within(0..=COLUMN_LEN)
    }

    /// The same order from `argsort`, which also pays for adding the window's start to each index.
    pub(crate) fn argsort(name: &str) -> Self {
        let (column, key) = (&COLUMN[..], in_column());
        let ours = move |v: &mut [u32]| {
            let start = v[0];
            introsort_mqms::argsort(&column[start as usize..][..v.len()], v);
            v.iter_mut().for_each(|index| *index += start);
        };
        Self::on(name, indices)
            .calls(ours, move |v| v.sort_unstable_by_key(key), move |v| v.is_sorted_by_key(key))
            .within(0..=COLUMN_LEN)
    }
}

fn in_column() -> impl Fn(&u32) -> u64 + Shared {
    let column = &COLUMN[..];
    move |&row: &u32| column[row as usize]
}

pub(crate) fn holds_rank<T: Ord>(v: &[T], rank: usize) -> bool {
    v[..rank].iter().all(|x| *x <= v[rank]) && v[rank..].iter().all(|x| *x >= v[rank])
}
