//! Samples as a grid: a row for each panel and series, and a column for each length.

use std::iter::once;

use itertools::{Itertools, iproduct};

use super::figure::Figure;
use super::table::{MISSING, markdown, position};
use crate::bench::measuring::series::OURS;
use crate::bench::measuring::size;
use crate::bench::results::{Data, Statistic};

pub(crate) struct Grid<'a> {
    pub(crate) lens: Vec<usize>,
    pub(crate) rows: Vec<Row<'a>>,
}

pub(crate) struct Row<'a> {
    /// The panel's name, or for a later series of a panel that of the series.
    pub(crate) label: String,
    pub(crate) series: &'a str,
    /// The median at each length.
    pub(crate) values: Vec<Option<f64>>,
}

impl<'a> Grid<'a> {
    pub(crate) fn of(data: &'a Data) -> Self {
        let lens = data.xs().into_iter().map(|x| position(x) as usize).sorted().collect_vec();
        let mut rows = Vec::new();
        for name in data.panels() {
            let panel = data.panel(name);
            let series = data.samples.iter().filter(|sample| sample.panel == name);
            for (index, series) in series.map(|sample| &*sample.series).unique().enumerate() {
                let median = |len: &usize| {
                    Some(panel.point(&len.to_string(), series, Statistic::Median)?.value)
                };
                let label = if index == 0 { name.into() } else { format!("the same by {series}") };
                rows.push(Row { label, series, values: lens.iter().map(median).collect() });
            }
        }
        Self { lens, rows }
    }

    /// The geometric mean of our cells, without the peers', and the worst of them.
    pub(crate) fn summary(&self) -> Option<String> {
        let places = iproduct!(self.rows.iter().filter(|it| it.series == OURS), 0..self.lens.len());
        let cells =
            places.filter_map(|(row, at)| Some((row.values[at]?, &row.label, self.lens[at])));
        let cells = cells.collect_vec();
        let &(value, row, len) = cells.iter().max_by(|a, b| a.0.total_cmp(&b.0))?;
        let mean = (cells.iter().map(|cell| cell.0.ln()).sum::<f64>() / cells.len() as f64).exp();
        Some(format!("Geometric mean: {mean:.2}. Worst: {value:.2} ({row}; n = {}).", size(len)))
    }
}

/// As code if Markdown would take a type's parameter for a tag.
fn quoted(name: &str) -> String {
    if name.contains('<') { format!("`{name}`") } else { name.into() }
}

pub(crate) fn cell(value: Option<f64>) -> String {
    value.map_or(MISSING.into(), |value| format!("{value:.2}"))
}

pub(crate) fn table(data: &Data) -> String {
    let grid = Grid::of(data);
    let header = once(String::new()).chain(grid.lens.iter().copied().map(size)).collect();
    let row =
        |row: &Row| once(quoted(&row.label)).chain(row.values.iter().copied().map(cell)).collect();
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
                "| | 20 | 2^10 |",
                "| a | – | 0.12 |",
                "| b | 2.00 | – |",
                "| the same by peer | 9.00 | – |",
                "",
                "Geometric mean: 0.50. Worst: 2.00 (b; n = 20).",
            ]
        );
    }
}
