//! The selections, with ranks that scale with the slice. An empty slice has no ranks, and is left
//! alone.

use std::ops::Range;

use mom_select::median_of_medians::{self, MedianOfMedians};

use crate::Compare;
use crate::contract::{Algorithm, ByKey};

/// A rank, as a percentage of the last one.
pub type Percent = u8;

fn rank(percent: Percent, len: usize) -> usize {
    (len.saturating_sub(1) as u128 * u128::from(percent) / 100) as usize
}

/// From the first rank up to and including the last.
fn ranks(first: Percent, last: Percent, len: usize) -> Range<usize> {
    rank(first, len)..len.min(rank(last, len) + 1)
}

/// The median of medians, for one rank.
#[derive(Clone, Copy, Debug)]
pub struct MedianOfMediansAt(pub MedianOfMedians, pub Percent);

impl Algorithm for MedianOfMediansAt {
    fn run<T>(&self, v: &mut [T], compare: Compare<T>) {
        if !v.is_empty() {
            self.0.select_nth_by(v, rank(self.1, v.len()), compare);
        }
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        median_of_medians::max_comparisons(len)
    }

    fn settled(&self, len: usize) -> Vec<Range<usize>> {
        vec![ranks(self.1, self.1, len)]
    }
}

/// `select_nth`.
#[derive(Clone, Copy, Debug)]
pub struct SelectNth(pub Percent);

impl Algorithm for SelectNth {
    fn run<T>(&self, v: &mut [T], compare: Compare<T>) {
        if !v.is_empty() {
            mom_select::select_nth_by(v, rank(self.0, v.len()), compare);
        }
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        mom_select::max_comparisons(len)
    }

    fn settled(&self, len: usize) -> Vec<Range<usize>> {
        vec![ranks(self.0, self.0, len)]
    }
}

impl ByKey for SelectNth {
    fn run_by_key<T, K: Ord>(&self, v: &mut [T], key: &mut dyn FnMut(&T) -> K) {
        if !v.is_empty() {
            mom_select::select_nth_by_key(v, rank(self.0, v.len()), key);
        }
    }
}

/// `select_many`, for up to 32 ranks. They are kept on the stack.
#[derive(Clone, Copy, Debug)]
pub struct SelectMany(pub &'static [Percent]);

impl Algorithm for SelectMany {
    fn run<T>(&self, v: &mut [T], compare: Compare<T>) {
        if !v.is_empty() {
            let ranks: [_; 32] =
                std::array::from_fn(|i| self.0.get(i).map_or(0, |&at| rank(at, v.len())));
            mom_select::select_many_by(v, &ranks[..self.0.len()], compare);
        }
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        mom_select::max_comparisons_many(len, self.0.len())
    }

    fn settled(&self, len: usize) -> Vec<Range<usize>> {
        self.0.iter().map(|&at| ranks(at, at, len)).collect()
    }
}

/// `partial_sort`, from the first rank up to and including the second.
#[derive(Clone, Copy, Debug)]
pub struct PartialSort(pub Percent, pub Percent);

impl Algorithm for PartialSort {
    fn run<T>(&self, v: &mut [T], compare: Compare<T>) {
        introsort_mqms::partial_sort_by(v, ranks(self.0, self.1, v.len()), compare);
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        introsort_mqms::max_comparisons_partial(len, ranks(self.0, self.1, len).len())
    }

    fn settled(&self, len: usize) -> Vec<Range<usize>> {
        vec![ranks(self.0, self.1, len)]
    }
}

impl ByKey for PartialSort {
    fn run_by_key<T, K: Ord>(&self, v: &mut [T], key: &mut dyn FnMut(&T) -> K) {
        introsort_mqms::partial_sort_by_key(v, ranks(self.0, self.1, v.len()), key);
    }
}
