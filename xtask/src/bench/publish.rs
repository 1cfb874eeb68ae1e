//! Makes the figures and the page from the stored results.

use anyhow::{Context, Result, bail};
use itertools::Itertools;

use super::experiments::experiment::Experiment;
use super::experiments::{ALL, claims};
use super::report::page;
use super::results::data::{Data, Results};
use super::results::store::{self, Store};
use crate::checkout;

/// Draws the figure and updates the page. Returns the table.
pub(super) fn publish(experiment: &Experiment, data: &Data, store: &Store) -> Result<String> {
    let Experiment { name, title, figure, .. } = experiment;
    store::replace(&store.svg(name), &(experiment.draw)(title, figure, data)?)?;
    update_page(store)?;
    Ok((experiment.table)(figure, data))
}

/// Fills every block from the CSVs. A directory without a page takes the checkout's prose, but
/// for what that says of our own run.
pub(super) fn update_page(store: &Store) -> Result<()> {
    let mut results = Results::new();
    for experiment in ALL {
        results.extend(experiment.load(store)?.map(|data| (experiment.name, data)));
    }
    let (path, original) = (store.page(), checkout::root().join("docs/benchmarks.md"));
    let prose = store::read_if_present(&original)?.map(|text| page::without_our_run(&text));
    let text = store::read_if_present(&path)?.or(prose);
    let text = text.with_context(|| format!("{} does not exist", original.display()))?;
    let text = page::fill(&text, |name| block(name, &results));
    store::replace(&path, &text.with_context(|| format!("cannot update {}", path.display()))?)
}

fn block(name: &str, results: &Results) -> Result<String> {
    Ok(match (name, ALL.iter().find(|experiment| experiment.name == name)) {
        ("claims", _) => claims::table(results),
        ("machines", _) => machines(results),
        (_, Some(experiment)) => match results.get(name) {
            Some(data) => figure_and_table(experiment, data),
            None => format!("Not measured yet: run `cargo xtask bench {name}`."),
        },
        (_, None) => bail!("there is no block named {name:?}"),
    })
}

fn figure_and_table(experiment: &Experiment, data: &Data) -> String {
    let Experiment { name, title, .. } = experiment;
    let notes =
        data.notes.iter().filter(|note| note.starts_with("For n") || note.starts_with("Skipped"));
    format!(
        "![{title}](figures/{name}.svg)\n\n{}\n{}`cargo xtask bench {name}` writes [the samples](figures/{name}.csv).",
        (experiment.table)(&experiment.figure, data),
        notes.map(|note| format!("{note}.\n\n")).join(""),
    )
}

fn machines(results: &Results) -> String {
    let notes = ALL.iter().filter_map(|experiment| results.get(experiment.name));
    let machines =
        notes.flat_map(|data| &data.notes).filter_map(|note| note.strip_prefix("Machine: "));
    let list = machines.unique().map(|machine| format!("- {machine}")).join("\n");
    if list.is_empty() { "Nothing is measured yet.".into() } else { list }
}

#[cfg(test)]
mod tests {
    use super::page::BEGIN;
    use super::*;

    #[test]
    fn the_page_has_a_block_for_every_experiment() {
        let page = include_str!("../../../docs/benchmarks.md");
        for experiment in ALL {
            assert!(
                page.contains(&format!("{BEGIN}{} -->", experiment.name)),
                "{}",
                experiment.name
            );
        }
    }
}
