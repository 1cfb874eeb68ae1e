//! A limit on some results of another experiment.

use itertools::iproduct;

use crate::bench::experiments::experiment::Experiment;
use crate::bench::measuring::series::{OURS, STD};
use crate::bench::results::data::{Data, Statistic};

/// The series: what was measured, and what it should be.
pub(super) const RATIO: &str = "time ratio";
pub(super) const COUNT: &str = "count";
pub(super) const AT_MOST: &str = "at most";
pub(super) const AT_LEAST: &str = "at least";

#[derive(Clone, Copy)]
pub(super) struct Target {
    pub(super) source: &'static Experiment,
    /// The panels whose names start with this.
    pub(super) panel: &'static str,
    /// The values of x, or all if there are none.
    pub(super) xs: &'static [&'static str],
    pub(super) series: &'static str,
    /// What the series is divided by.
    pub(super) reference: Option<&'static str>,
    /// [`RATIO`] or [`COUNT`].
    pub(super) kind: &'static str,
    /// [`AT_MOST`] or [`AT_LEAST`], and the value.
    pub(super) limit: (&'static str, f64),
}

impl Target {
    /// On the values as they are stored.
    pub(super) fn count(
        source: &'static Experiment,
        panel: &'static str,
        series: &'static str,
        most: f64,
    ) -> Self {
        Self {
            source,
            panel,
            xs: &[],
            series,
            reference: None,
            kind: COUNT,
            limit: (AT_MOST, most),
        }
    }

    /// On our ratios to the standard library, in rows of pairs.
    pub(super) fn paired(source: &'static Experiment, rows: &'static str, most: f64) -> Self {
        Self::count(source, rows, OURS, most).over(STD)
    }

    pub(super) fn over(self, reference: &'static str) -> Self {
        Self { reference: Some(reference), kind: RATIO, ..self }
    }

    pub(super) fn at(self, xs: &'static [&'static str]) -> Self {
        Self { xs, ..self }
    }

    pub(super) fn describe(&self) -> String {
        let ratio =
            self.reference.map_or(self.series.into(), |other| format!("{} / {other}", self.series));
        let panel = if self.panel.is_empty() { "all" } else { self.panel };
        let places =
            if self.xs.is_empty() { String::new() } else { format!(" at {}", self.xs.join(", ")) };
        format!("{panel}: {ratio}{places}")
    }

    /// The worst of the points that it covers, if any is measured.
    pub(super) fn worst(&self, data: &Data) -> Option<f64> {
        let data = data.filter(|sample| sample.panel.starts_with(self.panel));
        let data = self.reference.map_or(data.clone(), |reference| data.relative_to(reference));
        let statistic = if self.kind == RATIO { Statistic::Median } else { Statistic::Count };
        let xs = if self.xs.is_empty() { data.xs() } else { self.xs.to_vec() };
        let values = iproduct!(data.panels(), xs).filter_map(|(panel, x)| {
            Some(data.panel(panel).point(x, self.series, statistic)?.value)
        });
        values.reduce(if self.limit.0 == AT_MOST { f64::max } else { f64::min })
    }
}
