//! Makes the figures and the pages from the stored results.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use itertools::Itertools;

use super::experiments::experiment::Experiment;
use super::experiments::summaries::{self, switch};
use super::experiments::{ALL, claims};
use super::report::page;
use super::results::{Data, Results, Store, store};
use crate::checkout;

/// The pages of the manual that hold results.
const PAGES: [&str; 4] = ["choosing.md", "measurements.md", "paper.md", "benchmarks.md"];

/// Draws the figure and updates the pages. Returns the table.
pub(super) fn publish(experiment: &Experiment, data: &Data, store: &Store) -> Result<String> {
    let Experiment { name, title, figure, .. } = experiment;
    store::replace(&store.svg(name), &(experiment.draw)(title, figure, data)?)?;
    update_pages(store)?;
    Ok((experiment.table)(figure, data))
}

/// Fills every block from the CSVs, and draws the figure that sums them up.
pub(super) fn update_pages(store: &Store) -> Result<()> {
    let mut results = Results::new();
    for experiment in ALL {
        results.extend(experiment.load(store)?.map(|data| (experiment.name, data)));
    }
    for (path, text) in pages(store)? {
        let text = page::fill(&text, |name| block(name, &results, is_manual(store)));
        store::replace(&path, &text.with_context(|| format!("cannot update {}", path.display()))?)?;
    }
    switch::draw(&results)?.map_or(Ok(()), |svg| store::replace(&store.svg(switch::NAME), &svg))
}

fn is_manual(store: &Store) -> bool {
    store.root() == checkout::root().join("docs")
}

/// The pages to fill. In the checkout they are the manual's and the README. Any other directory
/// has one page, which starts as the manual's prose, but for what that says of our own run.
fn pages(store: &Store) -> Result<Vec<(PathBuf, String)>> {
    let docs = checkout::root().join("docs");
    let read = |path: &Path| {
        store::read_if_present(path)?.with_context(|| format!("{} does not exist", path.display()))
    };
    if is_manual(store) {
        let paths = PAGES.into_iter().map(|file| docs.join(file));
        let paths = paths.chain([checkout::root().join("README.md")]);
        return paths.map(|path| Ok((path.clone(), read(&path)?))).collect();
    }
    if let Some(text) = store::read_if_present(&store.page())? {
        return Ok(vec![(store.page(), text)]);
    }
    let prose = |file| anyhow::Ok((file, page::without_our_run(&read(&docs.join(file))?)));
    let prose: Vec<_> = PAGES.into_iter().map(prose).try_collect()?;
    Ok(vec![(store.page(), page::joined(&prose))])
}

fn block(name: &str, results: &Results, is_brief: bool) -> Result<String> {
    if let Some((_, summary)) = summaries::BLOCKS.iter().find(|(block, _)| *block == name) {
        return Ok(summary(results).unwrap_or("Not measured yet: run `cargo xtask bench`.".into()));
    }
    Ok(match (name, ALL.iter().find(|experiment| experiment.name == name)) {
        ("claims", _) => claims::table(results),
        ("machines", _) => machines(results),
        (_, Some(experiment)) => match results.get(name) {
            Some(data) => figure_and_table(experiment, data, is_brief),
            None => format!("Not measured yet: run `cargo xtask bench {name}`."),
        },
        (_, None) => bail!("there is no block named {name:?}"),
    })
}

fn figure_and_table(experiment: &Experiment, data: &Data, is_brief: bool) -> String {
    let Experiment { name, title, figure, table, brief, .. } = experiment;
    let table = if is_brief { *brief } else { Some(*table) }.map(|table| table(figure, data));
    // The figure has its own note of the size.
    let is_needed = |note: &&String| {
        note.starts_with("Skipped") || table.is_some() && note.starts_with("For n")
    };
    let notes = data.notes.iter().filter(is_needed).map(|note| format!("{note}. ")).join("");
    let table = table.map(|table| table + "\n").unwrap_or_default();
    let source = format!("`cargo xtask bench {name}` writes [the samples](figures/{name}.csv).");
    format!("![{title}](figures/{name}.svg)\n\n{table}{notes}{source}")
}

fn machines(results: &Results) -> String {
    let notes = ALL.iter().filter_map(|experiment| results.get(experiment.name));
    let machines =
        notes.flat_map(|data| &data.notes).filter_map(|note| note.strip_prefix("Machine: "));
    let list = machines.unique().map(|machine| format!("- {machine}")).join("\n");
    if list.is_empty() { "Nothing is measured yet.".into() } else { list }
}
