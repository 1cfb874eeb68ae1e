//! Each kernel, on many threads.

use super::pool::Pool;
use super::tasks::{Parallel, halves};
use crate::Kernels;
use crate::kernels::merge::share_of_left;
use crate::kernels::side::Side;

impl<T: Send, K: Kernels<T> + Clone + Send, P: Pool> Kernels<T> for Parallel<K, P> {
    const MERGE_WEIGHT: u32 = K::MERGE_WEIGHT;

    const IS_PER_CLOSURE: bool = false;

    /// Repairing is the work of one thread.
    const REPAIRS: bool = false;

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.inner.is_less(a, b)
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        if v.len() <= self.max_sequential_partition {
            return self.inner.partition(v, pivot, ties);
        }
        self.partition_in_chunks(v, pivot, ties)
    }

    fn medians<const ROWS: usize>(&mut self, rows: [&mut [T]; ROWS]) {
        self.by_columns(rows, &|rows, kernels| kernels.medians(rows));
    }

    fn merge(&mut self, left: &mut [T], right: &mut [T], out: &mut [T]) {
        if out.len() <= self.grain {
            return self.inner.merge(left, right, out);
        }
        let [low, high] = halves(out);
        let share = share_of_left(left, right, low.len(), &mut self.inner);
        let (low_left, high_left) = left.split_at_mut(share);
        let (low_right, high_right) = right.split_at_mut(low.len() - share);
        self.merge_pair([[low_left, low_right, low], [high_left, high_right, high]]);
    }

    fn merge_pair(&mut self, merges: [[&mut [T]; 3]; 2]) {
        if merges[0][2].len() <= self.grain {
            return self.inner.merge_pair(merges);
        }
        self.join(merges, |[left, right, out], kernels| kernels.merge(left, right, out));
    }

    #[inline]
    fn merge_runs(&mut self, v: &mut [T], mid: usize) -> bool {
        self.inner.merge_runs(v, mid)
    }

    #[inline]
    fn swap(&mut self, a: &mut [T], b: &mut [T]) {
        self.by_columns([a, b], &|[a, b], kernels| kernels.swap(a, b));
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        self.inner.leaf_len()
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        self.inner.sort_leaf(v);
    }

    #[inline]
    fn small_len(&self) -> usize {
        self.inner.small_len()
    }

    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        self.inner.sort_small(v);
    }

    #[inline]
    fn grain(&self) -> usize {
        self.grain
    }

    #[inline]
    fn fork<const N: usize, A: Send>(
        &mut self,
        jobs: [([&mut [T]; N], A); 2],
        task: impl Fn([&mut [T]; N], A, &mut Self) + Sync,
    ) {
        if jobs.iter().map(|(slices, _)| slices[0].len()).sum::<usize>() > self.grain {
            return self.join(jobs, |(slices, argument), kernels| task(slices, argument, kernels));
        }
        for (slices, argument) in jobs {
            task(slices, argument, self);
        }
    }
}
