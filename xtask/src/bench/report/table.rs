//! Markdown tables, aligned so that they also read well in a terminal.

use std::iter::once;

use itertools::Itertools;

use super::figure::{Axis, Figure};
use crate::bench::measuring::size;
use crate::bench::results::Data;

/// A table with more values of x than this shows an even selection. The CSV has them all.
const MAX_COLUMNS: usize = 10;

pub(crate) const MISSING: &str = "–";

/// The first row is the header.
pub(crate) fn markdown(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut rows = rows.into_iter().collect_vec();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max);
    let widths = (0..rows[0].len()).map(width).collect_vec();
    rows.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());
    let line = |row: &Vec<String>| {
        let mut cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
        format!("| {} |\n", cells.join(" | "))
    };
    rows.iter().map(line).collect()
}

/// The numbers in a figure: a table for each panel.
pub(crate) fn of_figure(figure: &Figure, data: &Data) -> String {
    let data = (figure.arrange)(data);
    let table = |title: &str| {
        let panel = data.panel(title);
        let (mut xs, series) = (panel.xs(), panel.series());
        let cell = |x, series| match panel.point(x, series, figure.statistic) {
            Some(point) if figure.has_error_bars => with_deviation(point.value, point.deviation),
            Some(point) => number(point.value),
            None => MISSING.into(),
        };
        if figure.x == Axis::Category {
            let header = once(title).chain(series.iter().copied()).map(String::from).collect();
            let row = |&x| once(String::from(x)).chain(series.iter().map(|s| cell(x, s))).collect();
            return markdown(once(header).chain(xs.iter().map(row)));
        }
        xs.sort_by(|a, b| position(a).total_cmp(&position(b)));
        let step = xs.len().div_ceil(MAX_COLUMNS);
        let xs = xs.into_iter().rev().step_by(step).rev().collect_vec();
        let label = |x: &&str| match figure.x {
            Axis::Size => size(position(x) as usize),
            _ => x.to_string(),
        };
        let header = once(title.into()).chain(xs.iter().map(label)).collect();
        let row = |&s| once(String::from(s)).chain(xs.iter().map(|x| cell(x, s))).collect();
        markdown(once(header).chain(series.iter().map(row)))
    };
    let columns = match figure.x {
        Axis::Size => "Columns: n.".into(),
        Axis::Linear(label) | Axis::Count(label) => format!("Columns: {label}."),
        Axis::Category => String::new(),
    };
    let values =
        if figure.y.is_empty() { String::new() } else { format!("Values: {}. ", figure.y) };
    let caption = Some(values + &columns).filter(|caption| !caption.is_empty());
    let caption = caption.map(|caption| format!("{}\n", caption.trim_end()));
    caption.into_iter().chain(data.panels().into_iter().map(table)).join("\n")
}

/// A row for each algorithm and a column for each panel, where `x` is the algorithm too.
pub(crate) fn of_panels(figure: &Figure, data: &Data) -> String {
    let header = once("").chain(data.panels()).map(String::from).collect();
    let row = |name: &str| {
        let point = |panel| data.panel(panel).point(name, name, figure.statistic);
        let cell = |panel| point(panel).map_or(MISSING.into(), |point| number(point.value));
        once(name.into()).chain(data.panels().into_iter().map(cell)).collect()
    };
    markdown(once(header).chain(data.xs().into_iter().map(row)))
}

/// The number in a sample's `x`.
pub(crate) fn position(x: &str) -> f64 {
    x.parse().unwrap_or(f64::NAN)
}

/// Three or four significant digits, for the sizes that occur.
pub(crate) fn number(value: f64) -> String {
    let decimals = [10.0, 100.0, 1000.0].iter().filter(|&&limit| value.abs() < limit).count();
    format!("{value:.decimals$}").replace('-', "−")
}

pub(crate) fn with_deviation(value: f64, deviation: f64) -> String {
    format!("{} ± {}", number(value), number(deviation))
}
