//! Quicksort with a budget of comparisons. A part that spends its budget on bad pivots goes to the
//! *stopper*, the fallback sort that bounds the worst case.
//!
//! No step is `inline(always)`, because an unoptimised build would then keep the locals of that
//! step in every frame of the recursion.

use super::budget::Budget;
use qxsort_core::internal::kernels::{Side, choose_pivot, swap};
use qxsort_core::internal::runs::{Sequence, Short, Slice};
use qxsort_core::{Kernels, Sorter};

/// From this length on, the few comparisons that show a part to be unsorted do not count.
const MIN_SCANNED_LEN: usize = 1 << 10;

/// Nor do they beside the moves of elements this large.
const MIN_SCANNED_SIZE: usize = 81;

/// The most comparisons that asking for ties takes, and the length from which a leaf has them to
/// spare.
const PROBE_COST: u64 = 2;
const MIN_PROBED_LEN: usize = 8;

/// Elements that are yet to be sorted.
pub(super) struct Part<'a, T> {
    pub(super) v: &'a mut [T],
    /// The earlier pivot just before `v`, which nothing in `v` is less than. It is borrowed
    /// uniquely so that it can go to another thread with `v`.
    pub(super) floor: Option<&'a mut T>,
    pub(super) budget: Budget,
}

impl<'a, T> Part<'a, T> {
    #[inline]
    pub(super) fn new(v: &'a mut [T], budget: Budget) -> Self {
        Self { v, floor: None, budget }
    }

    /// Sorts the part.
    #[inline]
    pub(super) fn sort<K: Kernels<T>>(self, stopper: &impl Sorter, kernels: &mut K) {
        if self.v.len() <= kernels.small_len() {
            return self.sort_small(kernels);
        }
        recurse(self.v, self.floor, self.budget, stopper, kernels);
    }

    /// A small sort takes the same time on any input. So it is worth looking for order first if the
    /// elements are costly to move, or if the ends tie, as they do with few distinct keys.
    #[inline]
    fn sort_small<K: Kernels<T>>(self, kernels: &mut K) {
        let len = self.v.len();
        let is_worth_a_look = size_of::<T>() >= MIN_SCANNED_SIZE
            || size_of::<T>() > size_of::<u64>() && len >= MIN_PROBED_LEN && self.ends_tie(kernels);
        if is_worth_a_look
            && len <= Short::MAX_SORTED_LEN
            && self.budget.of(len) >= PROBE_COST + Short::max_comparisons(len)
        {
            Short::sort(self.v, kernels);
        } else {
            kernels.sort_small(self.v);
        }
    }

    /// Whether the last element ties with the floor, or else with the first. Unlike the start of a
    /// scan, that is a branch which distinct keys never take.
    #[inline]
    fn ends_tie<K: Kernels<T>>(&self, kernels: &mut K) -> bool {
        let (first, last) = (&self.v[0], &self.v[self.v.len() - 1]);
        match &self.floor {
            Some(floor) => !kernels.is_less(floor, last),
            None => !kernels.is_less(first, last) & !kernels.is_less(last, first),
        }
    }

    /// Partitions the part in two, or else sorts it.
    #[inline]
    pub(super) fn divide<K: Kernels<T>>(
        self,
        stopper: &impl Sorter,
        kernels: &mut K,
    ) -> Option<[Self; 2]> {
        if self.v.len() <= kernels.small_len() {
            self.sort_small(kernels);
            return None;
        }
        // Ties of a floor show at the pivot, below. Others would take two passes to show.
        let asks = self.floor.is_none() && self.budget.spare(self.v.len()) >= PROBE_COST;
        let has_ties = asks && self.ends_tie(kernels);
        let Self { v, floor, budget } = self;
        let budget = if asks { budget.after(PROBE_COST, v.len()) } else { budget };
        let budget = finish_or_pay(v, budget, has_ties, stopper, kernels)?;
        let place = choose_pivot(v, None, kernels);
        swap(v, 0, place);

        // A pivot that equals the floor is the least key here, so its ties are done with. That is
        // pdqsort's way to sort few distinct keys in O(n log(keys)).
        if floor.as_deref().is_some_and(|floor| !kernels.is_less(floor, &v[0])) {
            let (pivot, rest) = v.split_at_mut(1);
            let ties = 1 + kernels.partition(rest, &pivot[0], Side::Left);
            return Some([Self::new(&mut [], budget), Self::new(&mut v[ties..], budget)]);
        }

        let (pivot, rest) = v.split_at_mut(1);
        let less = kernels.partition(rest, &pivot[0], Side::Right);
        swap(v, 0, less);
        let (left, rest) = v.split_at_mut(less);
        let (pivot, right) = rest.split_at_mut(1);
        Some([
            Self { v: left, floor, budget },
            Self { v: right, floor: Some(&mut pivot[0]), budget },
        ])
    }
}

/// Returns what is left of the budget after a pass over `v`, which is not small. Returns `None` if
/// `v` is sorted: by the stopper if it cannot afford the pass. `has_ties` says that they are
/// common.
#[inline]
pub(super) fn finish_or_pay<T, K: Kernels<T>>(
    v: &mut [T],
    mut budget: Budget,
    has_ties: bool,
    stopper: &impl Sorter,
    kernels: &mut K,
) -> Option<Budget> {
    // With few distinct keys, many parts hold just one. A scan is quickest for those.
    let is_cheap = v.len() >= MIN_SCANNED_LEN || size_of::<T>() >= MIN_SCANNED_SIZE;
    if (has_ties || is_cheap) && budget.after_pass(v.len()).is_some() {
        let len = v.len();
        match Slice::new(v, kernels).ascent(0..len) {
            sorted if sorted == v.len() => return None,
            sorted => budget = budget.after(sorted as u64, v.len()),
        }
    }
    let budget = budget.after_pass(v.len());
    if budget.is_none() {
        stop(v, stopper, kernels);
    }
    budget
}

/// Takes a part in pieces, which travel in registers. The budget bounds the depth of the recursion.
fn recurse<T, K: Kernels<T>>(
    v: &mut [T],
    floor: Option<&mut T>,
    budget: Budget,
    stopper: &impl Sorter,
    kernels: &mut K,
) {
    let mut part = Part { v, floor, budget };
    while let Some([left, right]) = part.divide(stopper, kernels) {
        left.sort(stopper, kernels);
        part = right;
    }
}

#[cold]
#[inline(never)]
pub(super) fn stop<T, K: Kernels<T>>(v: &mut [T], stopper: &impl Sorter, kernels: &mut K) {
    if v.len() <= kernels.leaf_len() {
        return kernels.sort_leaf(v);
    }
    stopper.stop(v, kernels);
}
