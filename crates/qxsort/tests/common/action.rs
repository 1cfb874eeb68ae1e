//! The actions that run on one thread, as values.

use std::ops::Range;

use qxsort::{Order, Ordered};
use rand::{Rng, RngExt};

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Sort,
    SortUnstable,
    PartialSort(Range<usize>),
    SelectNth(usize),
    SelectMany(Vec<usize>),
    Merge(usize),
}

impl Action {
    /// Each action that `len` elements allow, with random arguments that favour the ends.
    pub(crate) fn all(len: usize, rng: &mut impl Rng) -> Vec<Self> {
        let count = 1 << rng.random_range(0..6);
        let mut up_to = |max: usize| match rng.random_range(0..6) {
            0 => 0,
            1 => max,
            2 => rng.random_range(0..=max.min(10)),
            _ => rng.random_range(0..=max),
        };
        let (a, b) = (up_to(len), up_to(len));
        let range = a.min(b)..a.max(b);
        let mut all =
            vec![Self::Sort, Self::SortUnstable, Self::PartialSort(range), Self::Merge(up_to(len))];
        if let Some(last) = len.checked_sub(1) {
            all.push(Self::SelectNth(up_to(last)));
            all.push(Self::SelectMany((0..count).map(|_| up_to(last)).collect()));
        }
        all
    }

    pub(crate) fn run<T, O: Order<T>>(&self, ordered: Ordered<'_, T, O>) {
        match *self {
            Self::Sort => ordered.sort(),
            Self::SortUnstable => ordered.sort_unstable(),
            Self::PartialSort(ref range) => ordered.partial_sort(range.clone()),
            Self::SelectNth(k) => assert_eq!(ordered.select_nth(k).0.len(), k),
            Self::SelectMany(ref ranks) => ordered.select_many(ranks),
            Self::Merge(mid) => ordered.merge(mid),
        }
    }
}
