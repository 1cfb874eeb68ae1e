//! Where the standard library is faster.

use itertools::Itertools;

use crate::bench::experiments::{compact, everyday, keys, order, rivals, stable};
use crate::bench::measuring::job::size;
use crate::bench::measuring::series::SORT_UNSTABLE;
use crate::bench::report::figure::Figure;
use crate::bench::report::grid::{Cell, Grid, quoted};
use crate::bench::report::table::markdown;
use crate::bench::results::data::{Results, Statistic};

/// A ratio up to this is within the noise of a run.
const LEVEL: f64 = 1.1;

/// Every cell above [`LEVEL`] in the experiments that are made of pairs.
pub(super) fn of_pairs(results: &Results) -> Option<String> {
    let names = [everyday::EVERYDAY, keys::KEYS, order::ORDER, stable::STABLE, compact::COMPACT]
        .map(|it| it.name);
    let line = |name| {
        let ratios = (Figure::PAIRED.arrange)(results.get(name)?);
        let grid = Grid::of(&ratios);
        let losses = grid.our_cells().into_iter().filter(|cell| cell.value > LEVEL).collect_vec();
        let row = |cells: &[Cell]| {
            let mut values =
                cells.iter().map(|cell| format!("{:.2} at {}", cell.value, size(cell.len)));
            format!("\n  - {}: {}", quoted(cells[0].row), values.join(", "))
        };
        let rows = losses.chunk_by(|a, b| a.row == b.row).map(row).join("");
        Some(format!("- `{name}`:{}", if rows.is_empty() { " none" } else { &rows }))
    };
    Some(names.into_iter().filter_map(line).join("\n")).filter(|list| !list.is_empty())
}

/// For each sort, its three worst shapes of input.
pub(super) fn by_shape(results: &Results) -> Option<String> {
    let ratios = results.get(rivals::SHAPES.name)?.relative_to(SORT_UNSTABLE);
    let row = |series: &str| {
        let ratio = |shape| Some((shape, ratios.point(shape, series, Statistic::Median)?.value));
        let worst = ratios.xs().into_iter().filter_map(ratio).sorted_by(|a, b| b.1.total_cmp(&a.1));
        vec![
            series.into(),
            worst.take(3).map(|(shape, ratio)| format!("{ratio:.2} on {shape}")).join(", "),
        ]
    };
    let header = vec![ratios.panels().join(", "), "highest ratios to sort_unstable".into()];
    let sorts = ratios.series().into_iter().filter(|&series| series != SORT_UNSTABLE);
    Some(markdown([header].into_iter().chain(sorts.map(row))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::measuring::sample::Sample;
    use crate::bench::measuring::series::{OURS, STD};

    #[test]
    fn only_our_cells_above_the_level_are_listed() {
        let times = [
            (20, OURS, 3.0),
            (20, STD, 2.0),
            (200, OURS, 2.1),
            (200, STD, 2.0),
            (200, "peer", 9.0),
        ];
        let samples = times.map(|(len, series, time)| Sample::new("row", len, series, 1, time));
        let results = Results::from([("keys", samples.to_vec().into())]);
        assert_eq!(of_pairs(&results).unwrap(), "- `keys`:\n  - row: 1.50 at 20");
    }
}
