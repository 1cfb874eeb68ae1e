//! The public calls, each with its match in the standard library.

use std::cmp::Ordering;

use qxsort::{Key, OrderBy};

use super::inputs::{COLUMN, COLUMN_LEN, indices};
use super::pair::{Pair, Shared};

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

    pub(crate) fn stable_sort_by_key<K: Ord>(self, key: impl Fn(&T) -> K + Shared) -> Self {
        self.stable(
            move |v| qxsort_stable::sort_by_key(v, key),
            move |v| v.sort_by_key(key),
            move |v| v.is_sorted_by_key(key),
        )
    }
}

impl<T: Ord + Clone + 'static> Pair<T> {
    pub(crate) fn sort(self) -> Self {
        self.calls(introsort_mqms::sort, <[T]>::sort_unstable, <[T]>::is_sorted)
    }

    pub(crate) fn stable_sort_by(self) -> Self {
        self.stable(|v| qxsort_stable::sort_by(v, T::cmp), |v| v.sort_by(T::cmp), <[T]>::is_sorted)
    }

    pub(crate) fn median(self) -> Self {
        self.calls(
            |v| _ = mom_select::select_nth(v, v.len() / 2),
            |v| _ = v.select_nth_unstable(v.len() / 2),
            |v| holds_rank(v, v.len() / 2),
        )
    }

    /// The standard library selects the median, and then a quartile on either side of it.
    pub(crate) fn quartiles(self) -> Self {
        let ranks = |v: &[T]| [1, 2, 3].map(|quarters| (v.len() - 1) * quarters / 4);
        let std = move |v: &mut [T]| {
            let [low, median, high] = ranks(v);
            let (left, _, right) = v.select_nth_unstable(median);
            _ = (low < median).then(|| left.select_nth_unstable(low));
            _ = (high > median).then(|| right.select_nth_unstable(high - median - 1));
        };
        let is_done = move |v: &[T]| ranks(v).iter().all(|&rank| holds_rank(v, rank));
        self.calls(move |v| mom_select::select_many(v, &ranks(v)), std, is_done)
    }

    /// The standard library selects the last of them, and sorts what lies before it.
    pub(crate) fn least_tenth(self) -> Self {
        let last = |v: &[T]| (v.len() / 10).saturating_sub(1);
        self.calls(
            move |v| introsort_mqms::partial_sort(v, ..=last(v)),
            move |v| v.select_nth_unstable(last(v)).0.sort_unstable(),
            move |v| v[..last(v)].is_sorted() && holds_rank(v, last(v)),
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

impl Pair<String> {
    pub(crate) fn sort_by_bytes(self) -> Self {
        let ours = |v: &mut [String]| introsort_mqms::sort_by_bytes(v, String::as_bytes);
        self.calls(ours, <[_]>::sort_unstable, <[_]>::is_sorted)
    }
}

impl<T: Key + Ord + Clone + 'static> Pair<T> {
    pub(crate) fn ordered(self) -> Self {
        self.calls(|v| v.ordered().sort_unstable(), <[T]>::sort_unstable, <[T]>::is_sorted)
    }

    pub(crate) fn stable_ordered(self) -> Self {
        self.stable(|v| v.ordered().sort(), <[T]>::sort, <[T]>::is_sorted)
    }
}

impl Pair<u32> {
    /// Indices into a column of `u64`. `argsort` also pays for adding the window's start to each.
    pub(crate) fn argsort(name: &str) -> Self {
        let column = &COLUMN[..];
        let key = move |&row: &u32| column[row as usize];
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

pub(crate) fn holds_rank<T: PartialOrd>(v: &[T], rank: usize) -> bool {
    v[..rank].iter().all(|x| *x <= v[rank]) && v[rank..].iter().all(|x| *x >= v[rank])
}
