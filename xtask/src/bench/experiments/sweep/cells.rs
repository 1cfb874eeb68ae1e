//! What the cells of the sweep say: their means, their distribution and the worst of them.

use std::iter::once;

use anyhow::Result;
use itertools::Itertools;

use super::rows::{JOINT, MERGE, RUNS, STABLE};
use crate::bench::experiments::prelude::*;
use crate::bench::report::grid::{self, Grid};
use crate::bench::report::plot::heat_map;
use crate::bench::report::table::{markdown, position};

/// Each row is measured at one length between each of these and the next.
pub(super) const BANDS: [usize; 13] =
    [2, 6, 18, 54, 162, 486, 1458, 4374, 13_122, 39_366, 118_098, 354_294, 1_062_882];

/// A ratio above this is a loss that a user would notice.
pub(crate) const SLOW: f64 = 1.25;

/// The runs of a slice count as long from this length of the slice.
const LONG_RUNS_LEN: usize = 1000;

/// The ratios of our time to std's, the worst first. There is at least one.
pub(crate) struct Cells(Vec<Sample>);

/// A way to group cells.
pub(crate) type Aspect = fn(&Sample) -> String;

pub(crate) const CALL: Aspect = |cell| part(cell, 0).into();
pub(crate) const TYPE: Aspect = |cell| part(cell, 1).into();
pub(crate) const SHAPE: Aspect = |cell| part(cell, 2).into();
pub(crate) const BAND: Aspect = |cell| {
    let next = BANDS.partition_point(|&least| least <= len(cell)).clamp(1, BANDS.len() - 1);
    format!("n = {} to {}", BANDS[next - 1], BANDS[next] - 1)
};

fn part(cell: &Sample, index: usize) -> &str {
    cell.panel.split(JOINT).nth(index).unwrap_or_default()
}

fn len(cell: &Sample) -> usize {
    position(&cell.x) as usize
}

pub(crate) fn label(cell: &Sample) -> String {
    format!("{}{JOINT}n = {}", cell.panel, cell.x)
}

impl Cells {
    pub(crate) fn of(data: &Data) -> Option<Self> {
        Self::new((Figure::PAIRED.arrange)(data).samples)
    }

    fn new(mut ratios: Vec<Sample>) -> Option<Self> {
        ratios.sort_by(|a, b| b.value.total_cmp(&a.value));
        (!ratios.is_empty()).then_some(Self(ratios))
    }

    /// The groups, in the order of their names, and shorter lengths first.
    pub(crate) fn by(&self, aspect: Aspect) -> Vec<(String, Self)> {
        let groups = self.0.iter().cloned().into_group_map_by(aspect).into_iter();
        let order = |name: &String| (name.starts_with("n = ").then_some(name.len()), name.clone());
        let groups = groups.map(|(name, cells)| (name, Self(cells)));
        groups.sorted_by_key(|(name, _)| order(name)).collect()
    }

    /// Those that merge long runs, by `merge` or by a stable sort.
    pub(crate) fn long_runs(&self) -> Option<Self> {
        let merges = |cell: &&Sample| {
            let (call, shape) = (part(cell, 0), part(cell, 2));
            call == MERGE || call.starts_with(STABLE) && shape.ends_with(RUNS)
        };
        let long = self.0.iter().filter(|cell| len(cell) >= LONG_RUNS_LEN);
        Self::new(long.filter(merges).cloned().collect())
    }

    pub(crate) fn count(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn worst(&self) -> &Sample {
        &self.0[0]
    }

    pub(crate) fn geometric_mean(&self) -> f64 {
        (self.0.iter().map(|cell| cell.value.ln()).sum::<f64>() / self.count() as f64).exp()
    }

    pub(crate) fn percent_over(&self, ratio: f64) -> f64 {
        100.0 * self.0.partition_point(|cell| cell.value > ratio) as f64 / self.count() as f64
    }

    fn summary(&self) -> String {
        let (mean, worst) = (self.geometric_mean(), self.worst());
        format!("Geometric mean: {mean:.2}. Worst: {:.2} ({}).", worst.value, label(worst))
    }

    /// A row for all cells, and one for each group of each aspect.
    fn table(&self, aspects: &[Aspect]) -> String {
        let row = |name: &str, cells: &Self| {
            let ratios = [cells.geometric_mean(), cells.worst().value].map(|x| format!("{x:.2}"));
            let shares = [1.0, SLOW].map(|ratio| format!("{:.1}%", cells.percent_over(ratio)));
            [[name.into(), cells.count().to_string()], ratios, shares].concat()
        };
        let header = ["", "cells", "geometric mean", "worst", "over 1", "over 1.25"];
        let groups = aspects.iter().flat_map(|&aspect| self.by(aspect));
        let runs = self.long_runs().map(|cells| ("long runs, stable or merge".into(), cells));
        let rows = groups.chain(runs).map(|(name, cells)| row(&name, &cells));
        markdown([header.map(String::from).into(), row("all", self)].into_iter().chain(rows))
    }

    fn worst_list(&self, count: usize) -> String {
        let row = |cell: &Sample| vec![label(cell), grid::cell(Some(cell.value))];
        let header = vec!["the worst cells".into(), "ratio".into()];
        markdown(once(header).chain(self.0.iter().take(count).map(row)))
    }
}

pub(super) fn brief(data: &Data) -> String {
    Cells::of(data).map(|it| it.table(&[CALL]) + "\n" + &it.worst_list(10)).unwrap_or_default()
}

pub(super) fn tables(data: &Data) -> String {
    let tables = |it: Cells| it.worst_list(50) + "\n" + &it.table(&[CALL, TYPE, SHAPE, BAND]);
    Cells::of(data).map(tables).unwrap_or_default()
}

/// The distribution of each call's ratios, as a row of percentiles.
pub(super) fn draw(title: &str, figure: &Figure, data: &Data) -> Result<String> {
    let cells = Cells::of(data);
    let mut percentiles = Data::default();
    for (call, Cells(ratios)) in cells.iter().flat_map(|cells| cells.by(CALL)) {
        percentiles.samples.extend([0, 10, 25, 50, 75, 90, 95, 99, 100].map(|percent| {
            let ratio = ratios[(ratios.len() - 1) * (100 - percent) / 100].value;
            Sample::new(&call, percent, OURS, 0, ratio)
        }));
    }
    let summary = cells.map(|cells| cells.summary()).unwrap_or_default();
    heat_map::of_grid(title, &Grid::of(&percentiles), ["percentile", figure.y, &summary])
}
