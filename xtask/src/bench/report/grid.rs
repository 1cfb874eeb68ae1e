//! Samples as a grid: a row for each panel, and a column for each series and length.

use std::iter::once;

use itertools::{Itertools, iproduct};

use super::figure::Figure;
use super::table::{MISSING, markdown, position};
use crate::bench::measuring::job::size;
use crate::bench::measuring::series::OURS;
use crate::bench::results::data::{Data, Statistic};

pub(crate) struct Grid<'a> {
    /// Each column's series and length.
    pub(crate) columns: Vec<(&'a str, usize)>,
    /// Each row's name, and its medians.
    pub(crate) rows: Vec<(&'a str, Vec<Option<f64>>)>,
}

impl<'a> Grid<'a> {
    pub(crate) fn of(data: &'a Data) -> Self {
        let lens = data.xs().into_iter().map(|x| position(x) as usize).sorted();
        let columns = iproduct!(data.series(), lens).collect_vec();
        let row = |name| {
            let panel = data.panel(name);
            let median = |&(series, len): &(&str, usize)| {
                Some(panel.point(&len.to_string(), series, Statistic::Median)?.value)
            };
            (name, columns.iter().map(median).collect())
        };
        Self { rows: data.panels().into_iter().map(row).collect(), columns }
    }

    pub(crate) fn has_one_series(&self) -> bool {
        self.columns.iter().map(|(series, _)| series).all_equal()
    }

    /// The geometric mean of our cells, and the worst of them.
    pub(crate) fn summary(&self) -> Option<String> {
        let cells = self.rows.iter().flat_map(|(name, values)| {
            let ours = self.columns.iter().zip(values).filter(|((series, _), _)| *series == OURS);
            ours.filter_map(move |(&(_, len), &value)| Some((value?, name, len)))
        });
        let (worst, name, len) = cells.clone().max_by(|a, b| a.0.total_cmp(&b.0))?;
        let logs = cells.map(|(value, ..)| value.ln()).collect_vec();
        let mean = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
        Some(format!("Geometric mean: {mean:.2}. Worst: {worst:.2} ({name}; n = {}).", size(len)))
    }
}

pub(crate) fn cell(value: Option<f64>) -> String {
    value.map_or(MISSING.into(), |value| format!("{value:.2}"))
}

pub(crate) fn table(data: &Data) -> String {
    let grid = Grid::of(data);
    let heading = |&(series, len): &(&str, usize)| match grid.has_one_series() {
        true => size(len),
        false => format!("{series}, {}", size(len)),
    };
    let header = once(String::new()).chain(grid.columns.iter().map(heading)).collect();
    // As code, or Markdown would take a type's parameter for a tag.
    let row = |(name, values): &(&str, Vec<_>)| {
        let name = if name.contains('<') { format!("`{name}`") } else { name.to_string() };
        once(name).chain(values.iter().copied().map(cell)).collect()
    };
    markdown(once(header).chain(grid.rows.iter().map(row)))
}

/// The numbers in a heat map, and their summary.
pub(crate) fn of_ratios(figure: &Figure, data: &Data) -> String {
    let ratios = (figure.arrange)(data);
    let summary = Grid::of(&ratios).summary().unwrap_or_default();
    let summary = summary.replace('<', "\\<");
    format!("Values: {}. Columns: n.\n\n{}\n{summary}\n", figure.y, table(&ratios))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::measuring::sample::Sample;
    use crate::bench::measuring::series::{CALLS, STD};

    #[test]
    fn the_summary_is_of_our_ratios_alone() {
        let times = [
            ("a", 1024, OURS, 1.0),
            ("a", 1024, STD, 8.0),
            ("b", 20, OURS, 4.0),
            ("b", 20, STD, 2.0),
            ("b", 20, "peer", 18.0),
            ("b", 20, CALLS, 50.0),
        ];
        let samples = times.map(|(row, len, series, time)| Sample::new(row, len, series, 1, time));
        let table = of_ratios(&Figure::PAIRED, &samples.to_vec().into());
        let lines = table.lines().skip(2).map(|line| line.split_whitespace().join(" "));
        assert_eq!(
            lines.filter(|line| !line.contains("---")).collect_vec(),
            [
                "| | ours, 20 | ours, 2^10 | peer, 20 | peer, 2^10 |",
                "| a | – | 0.12 | – | – |",
                "| b | 2.00 | – | 9.00 | – |",
                "",
                "Geometric mean: 0.50. Worst: 2.00 (b; n = 20).",
            ]
        );
    }
}
