//! The public calls, each with its match in the standard library.

use std::cmp::Ordering;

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

    /// Sorts the `count(len)` least elements, which is at least one. The standard library selects
    /// the last of them, and sorts those before it.
    pub(crate) fn partial_sort_by(self, count: fn(usize) -> usize) -> Self {
        self.calls(
            move |v| introsort_mqms::partial_sort_by(v, ..count(v.len()), T::cmp),
            move |v| {
                v.select_nth_unstable_by(count(v.len()) - 1, T::cmp).0.sort_unstable_by(T::cmp);
            },
            move |v| v[..count(v.len())].is_sorted() && holds_rank(v, count(v.len()) - 1),
        )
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

pub(crate) fn holds_rank<T: Ord>(v: &[T], rank: usize) -> bool {
    v[..rank].iter().all(|x| *x <= v[rank]) && v[rank..].iter().all(|x| *x >= v[rank])
}
