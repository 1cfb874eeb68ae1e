//! Kernels that cut their work into parts for a pool of threads.

mod partition;
mod pool;

pub use pool::{Pool, Rayon};

use crate::Kernels;
use crate::merge::share_of_left;
use crate::side::Side;

/// Work on up to this many elements stays on one thread. Handing it over would take a
/// microsecond or more, and the quickest kernels finish in ten.
const GRAIN: usize = 1 << 14;

/// The kernels `K`, on the threads of a pool. Each task has a clone of `K` and slices of its own.
#[derive(Clone)]
pub struct Parallel<K, P> {
    inner: K,
    pool: P,
    grain: usize,
    max_sequential_partition: usize,
}

impl<K, P: Pool> Parallel<K, P> {
    /// Kernels that spread everything over `pool`.
    pub fn new(inner: K, pool: P) -> Self {
        let grain = if pool.threads() > 1 { GRAIN } else { usize::MAX };
        Self { inner, pool, grain, max_sequential_partition: grain.saturating_mul(4) }
    }

    /// Keeps partitions of up to `len` elements on one thread. A shared partition is half as much
    /// work again, which only pays while other threads are idle.
    #[must_use]
    pub fn partitioning_alone_up_to(mut self, len: usize) -> Self {
        self.max_sequential_partition = self.max_sequential_partition.max(len);
        self
    }
}

impl<K: Clone + Send, P: Pool> Parallel<K, P> {
    /// Runs `task` on both jobs, on two threads if one is free.
    fn join<J: Send>(&mut self, [first, second]: [J; 2], task: impl Fn(J, &mut Self) + Sync) {
        let (pool, mut other) = (self.pool.clone(), self.clone());
        pool.join(|| task(first, self), || task(second, &mut other));
    }

    /// Runs `task` on every job.
    fn for_each<J: Send>(&mut self, jobs: &mut [J], task: &(impl Fn(&mut J, &mut Self) + Sync)) {
        match jobs {
            [] => {}
            [job] => task(job, self),
            _ => self.join(halves(jobs), |jobs, kernels| kernels.for_each(jobs, task)),
        }
    }

    /// Runs `task` on equally long rows, cut into pieces of columns.
    fn by_columns<T: Send, const ROWS: usize>(
        &mut self,
        rows: [&mut [T]; ROWS],
        task: &(impl Fn([&mut [T]; ROWS], &mut K) + Sync),
    ) {
        if rows[0].len() <= self.grain {
            return task(rows, &mut self.inner);
        }
        let mut rows = rows.map(halves);
        let jobs = [0, 1].map(|half| rows.each_mut().map(|row| core::mem::take(&mut row[half])));
        self.join(jobs, |rows, kernels| kernels.by_columns(rows, task));
    }
}

fn halves<T>(v: &mut [T]) -> [&mut [T]; 2] {
    v.split_at_mut(v.len() / 2).into()
}

impl<T: Send, K: Kernels<T> + Clone + Send, P: Pool> Kernels<T> for Parallel<K, P> {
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
    fn merge_on_stack(&mut self, v: &mut [T], mid: usize) -> bool {
        self.inner.merge_on_stack(v, mid)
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
