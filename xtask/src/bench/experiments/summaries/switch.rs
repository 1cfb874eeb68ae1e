//! The README's figure: our time against the standard library's, for the main kinds of work.

use anyhow::Result;

use crate::bench::experiments::{everyday, keys, killers, order, stable};
use crate::bench::measuring::job::size;
use crate::bench::measuring::series::{INTROSORT, OURS, SORT_UNSTABLE, STD};
use crate::bench::report::figure::Figure;
use crate::bench::report::grid::Grid;
use crate::bench::report::plot::bars;
use crate::bench::results::data::{Results, Statistic};

pub(crate) const NAME: &str = "switch";

/// A bar shows this length, or else the longest below it that is measured.
const LEN: usize = 1 << 20;

/// Each bar's label, experiment and row.
const PAIRS: [(&str, &str, &str); 7] = [
    ("integers: sort on u32", everyday::EVERYDAY.name, everyday::INTEGERS),
    ("16-byte structs: sort_by_key", keys::KEYS.name, keys::RANDOM_KEYS),
    ("floats: f64 by Total", everyday::EVERYDAY.name, everyday::FLOATS),
    ("short strings: sort_by_bytes", everyday::EVERYDAY.name, everyday::STRINGS),
    ("nearly sorted u64: sort_by", order::ORDER.name, order::NEARLY_SORTED),
    ("random u64: sort_by", order::ORDER.name, order::RANDOM),
    ("stable, with no allocation: sort_by on u64", stable::STABLE.name, stable::RANDOM),
];

/// The SVG, unless none of its experiments is measured.
pub(crate) fn draw(results: &Results) -> Result<Option<String>> {
    let bar = |label: &str, experiment, panel, ours: &str, std: &str| {
        let ratios = results.get(experiment)?.panel(panel).relative_to(std);
        let lens = ratios.xs().into_iter().filter_map(|x| x.parse::<usize>().ok());
        let len = lens.filter(|&len| len <= LEN).max()?;
        Some((labelled(label, len), ratios.point(&len.to_string(), ours, Statistic::Median)?.value))
    };
    let mut bars = Vec::from_iter(
        PAIRS.into_iter().filter_map(|(label, name, row)| bar(label, name, row, OURS, STD)),
    );
    let [ours, std] = [INTROSORT, SORT_UNSTABLE].map(|name| format!("{name}, own killer"));
    bars.extend(bar(
        "each sort on its own killer input",
        killers::KILLERS.name,
        Figure::TIME.y,
        &ours,
        &std,
    ));
    if let Some(ratios) = results.get(everyday::EVERYDAY.name).map(Figure::PAIRED.arrange)
        && let Some(worst) = Grid::of(&ratios).worst()
    {
        bars.push((
            labelled(&format!("worst everyday case: {}", worst.row), worst.len),
            worst.value,
        ));
    }
    let title = "Our time as a share of the standard library's: shorter is faster";
    let rivals = "introsort-mqms against sort_unstable, and qxsort-stable against sort";
    let footnote = format!("n = {} unless stated. {rivals}.", size(LEN));
    (!bars.is_empty()).then(|| bars::draw(title, &bars, "std = 1", &footnote)).transpose()
}

fn labelled(label: &str, len: usize) -> String {
    if len == LEN { label.into() } else { format!("{label} (n = {})", size(len)) }
}
