//! Finds bad pivots, and keeps account of what that cost.

use std::cell::Cell;
use std::cmp::Ordering;
use std::time::{Duration, Instant};

use qxsort_core::Kernels;

#[derive(Default)]
pub(super) struct Oracle {
    calls: Cell<u64>,
    time: Cell<Duration>,
}

impl Oracle {
    pub(super) fn calls(&self) -> u64 {
        self.calls.get()
    }

    pub(super) fn time(&self) -> Duration {
        self.time.get()
    }

    /// Makes the element of `rank` the pivot `v[index]`, of a sample `v[..sample_len]` that is
    /// partitioned round it.
    ///
    /// ```text
    /// [ less          |p| greater           ]    after selecting
    /// [ less |p| less   | greater           ]    the pivot in its place
    /// [ less |p| greater | ...       | less ]    the rest of the sample, from the back
    ///        index       sample_len
    /// ```
    pub(super) fn plant<T, K: Kernels<T>>(
        &self,
        v: &mut [T],
        rank: usize,
        sample_len: usize,
        index: usize,
        kernels: &mut K,
    ) {
        let (start, mut calls) = (Instant::now(), 0);
        // Selection only ever asks whether the answer is `Less`.
        v.select_nth_unstable_by(rank, |a, b| {
            calls += 1;
            if kernels.is_less(a, b) { Ordering::Less } else { Ordering::Greater }
        });
        v.swap(index, rank);
        let misplaced = index + 1..sample_len.min(rank + 1);
        let (front, back) = v.split_at_mut(v.len() - misplaced.len());
        front[misplaced].swap_with_slice(back);

        self.calls.set(self.calls() + calls);
        self.time.set(self.time() + start.elapsed());
    }
}
