//! The README's figure: our time against the standard library's, for the main kinds of work.

use anyhow::Result;
use itertools::Itertools;

use crate::bench::experiments::prelude::*;
use crate::bench::experiments::sweep::cells::{self, Cells};
use crate::bench::experiments::{everyday, keys, killers, order, stable, sweep};
use crate::bench::report::plot::bars;

pub(crate) const NAME: &str = "switch";

/// A bar shows this length, or else the longest below it that is measured.
const LEN: usize = 1 << 20;

/// Each bar's experiment and row, and its call if the row's name does not say it.
const PAIRS: [(&str, &str, &str); 7] = [
    (everyday::EVERYDAY.name, everyday::INTEGERS, ": sort"),
    (keys::KEYS.name, keys::RANDOM_KEYS, ": sort_by_key"),
    (everyday::EVERYDAY.name, everyday::FLOATS, ": sort_by_key"),
    (everyday::EVERYDAY.name, everyday::STRINGS, ""),
    (order::ORDER.name, order::NEARLY_SORTED, ": sort_by"),
    (order::ORDER.name, order::RANDOM, ": sort_by"),
    (stable::STABLE.name, stable::RANDOM, ": stable sort_by"),
];

/// The SVG, unless none of its experiments is measured.
pub(crate) fn draw(results: &Results) -> Result<Option<String>> {
    let bar = |label: &str, experiment, panel, ours: &str, std: &str| {
        let ratios = results.get(experiment)?.panel(panel).relative_to(std);
        let lens = ratios.xs().into_iter().filter_map(|x| x.parse::<usize>().ok());
        let len = lens.filter(|&len| len <= LEN).max()?;
        Some((labelled(label, len), ratios.point(&len.to_string(), ours, Statistic::Median)?.value))
    };
    let of_row = |(name, row, call)| bar(&format!("{row}{call}"), name, row, OURS, STD);
    let mut bars = Vec::from_iter(PAIRS.into_iter().filter_map(of_row));
    let [ours, std] = [INTROSORT, SORT_UNSTABLE].map(|name| format!("{name}, own killer"));
    let label = "u64, each sort's own worst input: sort_by";
    bars.extend(bar(label, killers::KILLERS.name, Figure::TIME.y, &ours, &std));
    if let Some(cells) = results.get(sweep::SWEEP.name).and_then(Cells::of) {
        let label = format!("sweep: geometric mean of {} cases", cells.count());
        bars.push((label, cells.geometric_mean()));
        bars.push((format!("its worst: {}", cells::label(cells.worst())), cells.worst().value));
    }
    let notes = PAIRS.iter().filter_map(|it| results.get(it.0)).flat_map(|data| &data.notes);
    let set = notes.filter_map(|note| widest_instruction_set(note)).unique().join(", ");
    let title = "Our time as a share of the standard library's: shorter is faster";
    let footnote = format!("Instruction set: {set}. n = {} unless stated.", size(LEN));
    (!bars.is_empty()).then(|| bars::draw(title, &bars, "std = 1", &footnote)).transpose()
}

/// The calls take the widest, which a machine's description lists last.
fn widest_instruction_set(note: &str) -> Option<&str> {
    note.strip_prefix("Machine: ")?.split_once("), ")?.0.rsplit([' ', '(']).next()
}

fn labelled(label: &str, len: usize) -> String {
    if len == LEN { label.into() } else { format!("{label} (n = {})", size(len)) }
}
