//! What a figure and its table show.

use crate::bench::measuring::series::{CALLS, SORT_UNSTABLE, STD};
use crate::bench::results::{Data, Statistic};

/// How samples are shown.
pub(crate) struct Figure {
    pub(crate) x: Axis,
    /// What is shown, with its unit. If it is empty, each panel's name says so.
    pub(crate) y: &'static str,
    pub(crate) is_logarithmic: bool,
    pub(crate) starts_at_zero: bool,
    /// Whether the panels have one range of values.
    pub(crate) is_shared: bool,
    pub(crate) has_error_bars: bool,
    pub(crate) statistic: Statistic,
    /// Makes the samples to show from those that were measured.
    pub(crate) arrange: fn(&Data) -> Data,
}

impl Figure {
    pub(crate) const TIME: Self = Self {
        x: Axis::Size,
        y: "time / (n log₂ n), in ns",
        is_logarithmic: false,
        starts_at_zero: true,
        is_shared: true,
        has_error_bars: false,
        statistic: Statistic::Median,
        arrange: Data::clone,
    };

    pub(crate) const RATIO: Self = Self {
        y: "time / time of sort_unstable",
        is_logarithmic: true,
        arrange: |data| data.relative_to(SORT_UNSTABLE),
        ..Self::TIME
    };

    pub(crate) const PAIRED: Self = Self {
        y: "time / time of std's call",
        arrange: |data| data.relative_to(STD).filter(|s| ![STD, CALLS].contains(&&*s.series)),
        ..Self::RATIO
    };

    pub(crate) const KAPPA: Self =
        Self {
            y: "κ = (comparisons − n log₂ n) / n", statistic: Statistic::Count, ..Self::TIME
        };

    /// A different quantity in each panel.
    pub(crate) const MIXED: Self = Self { y: "", is_shared: false, ..Self::TIME };

    /// The same, with a row for each algorithm.
    pub(crate) const BY_ALGORITHM: Self = Self { x: Axis::Category, ..Self::MIXED };
}

/// What a sample's `x` holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Axis {
    /// A number of elements.
    Size,
    /// A number, with this label.
    Linear(&'static str),
    /// A whole number that spans powers of ten, with this label.
    Count(&'static str),
    /// The name of a case.
    Category,
}
