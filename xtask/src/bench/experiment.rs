//! What an experiment consists of.

use std::ops::RangeInclusive;

use anyhow::Result;
use itertools::iproduct;

use super::data::{Data, Sample, Statistic};
use super::table;

pub(super) struct Experiment {
    /// Names it on the command line, its files, and its block on the page.
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    /// Exponents of two, for the default run.
    pub(super) sizes: &'static [u32],
    pub(super) seeds: u32,
    /// Exponents of two for `--paper`, if the experiment is one of the paper's.
    pub(super) paper_sizes: Option<RangeInclusive<u32>>,
    /// Whether it runs only when it is named.
    pub(super) is_on_request: bool,
    /// Whether a job needs the machine to itself. Otherwise every core takes jobs.
    pub(super) is_timed: bool,
    pub(super) jobs: fn(&Plan) -> Vec<Job>,
    /// What this machine cannot run, and why.
    pub(super) skipped: fn() -> Vec<String>,
    /// What a sample's value is, if the figure shows something else.
    pub(super) value: &'static str,
    pub(super) figure: Figure,
    pub(super) table: fn(&Experiment, &Data) -> String,
}

impl Experiment {
    pub(super) const TIMED: Self = Self {
        name: "",
        title: "",
        sizes: &[20],
        seeds: 3,
        paper_sizes: None,
        is_on_request: false,
        is_timed: true,
        jobs: |_| Vec::new(),
        skipped: Vec::new,
        value: "",
        figure: Figure::TIME,
        table: table::of_figure,
    };

    pub(super) const COUNTED: Self = Self { is_timed: false, figure: Figure::KAPPA, ..Self::TIMED };
}

/// How samples are shown.
pub(super) struct Figure {
    pub(super) x: Axis,
    /// What is shown, with its unit. If it is empty, each panel's name says so.
    pub(super) y: &'static str,
    pub(super) is_logarithmic: bool,
    pub(super) starts_at_zero: bool,
    /// Whether the panels have one range of values.
    pub(super) is_shared: bool,
    pub(super) has_error_bars: bool,
    pub(super) statistic: Statistic,
    /// Makes the samples to show from those that were measured.
    pub(super) arrange: fn(&Data) -> Data,
}

impl Figure {
    pub(super) const TIME: Self = Self {
        x: Axis::Size,
        y: "time / (n log₂ n), in ns",
        is_logarithmic: false,
        starts_at_zero: true,
        is_shared: true,
        has_error_bars: false,
        statistic: Statistic::Median,
        arrange: Data::clone,
    };

    pub(super) const RATIO: Self = Self {
        y: "time / time of sort_unstable",
        is_logarithmic: true,
        arrange: |data| data.relative_to(super::algorithms::SORT_UNSTABLE),
        ..Self::TIME
    };

    pub(super) const KAPPA: Self =
        Self {
            y: "κ = (comparisons − n log₂ n) / n", statistic: Statistic::Count, ..Self::TIME
        };

    /// A different quantity in each panel.
    pub(super) const MIXED: Self = Self { y: "", is_shared: false, ..Self::TIME };

    /// The same, with a row for each algorithm.
    pub(super) const BY_ALGORITHM: Self = Self { x: Axis::Category, ..Self::MIXED };
}

/// What a sample's `x` holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Axis {
    /// A number of elements.
    Size,
    /// A number, with this label.
    Linear(&'static str),
    /// The name of a case.
    Category,
}

/// The scale at which an experiment runs.
#[derive(Debug, Hash)]
pub(super) struct Plan {
    /// Numbers of elements, ascending. There is at least one.
    pub(super) sizes: Vec<usize>,
    pub(super) seeds: u32,
    /// Arrays are sorted in batches of at least this many bytes.
    pub(super) batch_bytes: usize,
    /// Whether to leave out what takes long at any size.
    pub(super) is_quick: bool,
}

impl Plan {
    pub(super) fn largest(&self) -> usize {
        self.sizes[self.sizes.len() - 1]
    }

    /// Each seed with each size. A drift in the machine's speed thus touches all sizes alike.
    pub(super) fn grid(&self) -> impl Iterator<Item = (usize, u32)> {
        iproduct!(1..=self.seeds, &self.sizes).map(|(seed, &len)| (len, seed))
    }
}

/// The unit of progress and of resumption.
pub(super) struct Job {
    pub(super) description: String,
    pub(super) cost: Cost,
    pub(super) run: Box<dyn Fn() -> Result<Vec<Sample>> + Sync>,
}

impl Job {
    pub(super) fn new(
        description: impl Into<String>,
        cost: Cost,
        run: impl Fn() -> Result<Vec<Sample>> + Sync + 'static,
    ) -> Self {
        Self { description: description.into(), cost, run: Box::new(run) }
    }
}

/// Describes a job of a [`Plan::grid`].
pub(super) fn describe(case: &str, len: usize, seed: u32) -> String {
    format!("{case}, n = {}, seed {seed}", table::size(len))
}

/// What a job is expected to take.
#[derive(Clone, Copy, Default)]
pub(super) struct Cost {
    /// In units of what `sort_unstable` takes for each element and level, on random integers.
    pub(super) work: f64,
    pub(super) bytes: u64,
}

impl Cost {
    /// About as long as `sorts` runs of `sort_unstable` on `len` integers.
    pub(super) fn of(sorts: f64, len: usize, bytes_per_element: usize) -> Self {
        Self { work: sorts * n_log_n(len), bytes: len as u64 * bytes_per_element as u64 }
    }
}

pub(super) fn n_log_n(len: usize) -> f64 {
    len as f64 * (len as f64).log2()
}
