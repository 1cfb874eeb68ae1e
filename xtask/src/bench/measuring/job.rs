//! A piece of measuring, its scale and its cost.

use anyhow::Result;
use itertools::iproduct;

use super::sample::Sample;

/// The scale at which an experiment runs.
#[derive(Debug, Hash)]
pub(crate) struct Plan {
    /// Numbers of elements, ascending. There is at least one.
    pub(crate) sizes: Vec<usize>,
    pub(crate) seeds: u32,
    /// Arrays are sorted in batches of at least this many bytes.
    pub(crate) batch_bytes: usize,
    /// Whether to leave out what takes long at any size.
    pub(crate) is_quick: bool,
}

impl Plan {
    pub(crate) fn largest(&self) -> usize {
        self.sizes[self.sizes.len() - 1]
    }

    /// Each seed with each size. A drift in the machine's speed thus touches all sizes alike.
    pub(crate) fn grid(&self) -> impl Iterator<Item = (usize, u32)> {
        iproduct!(1..=self.seeds, &self.sizes).map(|(seed, &len)| (len, seed))
    }
}

/// The unit of progress and of resumption.
pub(crate) struct Job {
    pub(crate) description: String,
    pub(crate) cost: Cost,
    pub(crate) run: Box<dyn Fn() -> Result<Vec<Sample>> + Sync>,
}

impl Job {
    pub(crate) fn new(
        description: impl Into<String>,
        cost: Cost,
        run: impl Fn() -> Result<Vec<Sample>> + Sync + 'static,
    ) -> Self {
        Self { description: description.into(), cost, run: Box::new(run) }
    }
}

/// Describes a job of a [`Plan::grid`].
pub(crate) fn describe(case: &str, len: usize, seed: u32) -> String {
    format!("{case}, n = {}, seed {seed}", size(len))
}

/// What a job is expected to take.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cost {
    /// In units of what `sort_unstable` takes for each element and level, on random integers.
    pub(crate) work: f64,
    pub(crate) bytes: u64,
}

impl Cost {
    /// About as long as `sorts` runs of `sort_unstable` on `len` integers.
    pub(crate) fn of(sorts: f64, len: usize, bytes_per_element: usize) -> Self {
        Self { work: sorts * n_log_n(len), bytes: len as u64 * bytes_per_element as u64 }
    }
}

pub(crate) fn n_log_n(len: usize) -> f64 {
    len as f64 * (len as f64).log2()
}

/// A number of elements: a large power of two as such.
pub(crate) fn size(len: usize) -> String {
    if len.is_power_of_two() && len >= 1 << 10 {
        format!("2^{}", len.ilog2())
    } else {
        len.to_string()
    }
}
