//! Cutting work into tasks.

use super::pool::Pool;

/// Work on up to this many elements stays on one thread. Handing it over would take a
/// microsecond or more, and the quickest kernels finish in ten.
const GRAIN: usize = 1 << 14;

/// The kernels `K`, on the threads of a pool. Each task has a clone of `K` and slices of its own.
#[derive(Clone)]
pub struct Parallel<K, P> {
    pub(super) inner: K,
    pool: P,
    threads: usize,
    pub(super) grain: usize,
    pub(super) max_sequential_partition: usize,
}

impl<K, P: Pool> Parallel<K, P> {
    /// Kernels that spread their work on `len` elements over `pool`. A short slice stays on this
    /// thread without a word to the pool, which asking might start.
    pub fn new(inner: K, pool: P, len: usize) -> Self {
        let threads = if len > GRAIN { pool.threads() } else { 1 };
        let grain = if threads > 1 { GRAIN } else { usize::MAX };
        Self { inner, pool, threads, grain, max_sequential_partition: grain.saturating_mul(4) }
    }

    /// How many tasks can run at once.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// The same kernels, on this thread alone.
    pub fn alone(&mut self) -> &mut K {
        &mut self.inner
    }

    /// Keeps any work on up to `len` elements on one thread.
    #[must_use]
    pub fn working_alone_up_to(mut self, len: usize) -> Self {
        self.grain = self.grain.max(len);
        self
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
    pub(super) fn join<J: Send>(
        &mut self,
        [first, second]: [J; 2],
        task: impl Fn(J, &mut Self) + Sync,
    ) {
        let (pool, mut other) = (self.pool.clone(), self.clone());
        pool.join(|| task(first, self), || task(second, &mut other));
    }

    /// Runs `task` on every job.
    pub(super) fn for_each<J: Send>(
        &mut self,
        jobs: &mut [J],
        task: &(impl Fn(&mut J, &mut Self) + Sync),
    ) {
        match jobs {
            [] => {}
            [job] => task(job, self),
            _ => self.join(halves(jobs), |jobs, kernels| kernels.for_each(jobs, task)),
        }
    }

    /// Runs `task` on equally long rows, cut into pieces of columns.
    pub(super) fn by_columns<T: Send, const ROWS: usize>(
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

pub(super) fn halves<T>(v: &mut [T]) -> [&mut [T]; 2] {
    v.split_at_mut(v.len() / 2).into()
}
