//! benchmarks.md: prose that is kept, round blocks that are regenerated.

use std::collections::HashMap;

use anyhow::{Context, Result, bail};
use itertools::Itertools;

use super::claims;
use super::data::Data;
use super::experiment::Experiment;
use super::experiments::ALL;
use super::store::{self, Store};
use crate::workspace_root;

const BEGIN: &str = "<!-- generated: ";
const END: &str = "<!-- end -->";

/// The stored results of each experiment, by its name.
pub(super) type Results = HashMap<&'static str, Data>;

/// Fills every block from the CSVs. A directory without a page takes the prose from the checkout.
pub(super) fn update(store: &Store) -> Result<()> {
    let mut results = Results::new();
    for experiment in ALL {
        results.extend(store.load(experiment)?.map(|data| (experiment.name, data)));
    }
    let (path, original) = (store.page(), workspace_root().join("docs/benchmarks.md"));
    let page = store::read_if_present(&path)?.or(store::read_if_present(&original)?);
    let page = page.with_context(|| format!("{} does not exist", original.display()))?;
    let page = fill(&page, |name| block(name, &results));
    store::replace(&path, &page.with_context(|| format!("cannot update {}", path.display()))?)
}

fn fill(page: &str, block: impl Fn(&str) -> Result<String>) -> Result<String> {
    let mut parts = page.split(BEGIN);
    let mut filled = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let name = part.split_whitespace().next().unwrap_or_default();
        let (_, prose) = part.split_once(END).with_context(|| format!("{name} lacks its {END}"))?;
        filled += &format!("{BEGIN}{name} -->\n\n{}\n\n{END}{prose}", block(name)?.trim_end());
    }
    Ok(filled)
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
    let skipped = data.notes.iter().filter(|note| note.starts_with("Skipped"));
    format!(
        "![{title}](figures/{name}.svg)\n\n{}\n{}`cargo xtask bench {name}` writes [the samples](figures/{name}.csv).",
        (experiment.table)(experiment, data),
        skipped.map(|note| format!("{note}.\n\n")).join(""),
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
    use super::*;

    #[test]
    fn blocks_are_replaced_and_prose_is_kept() {
        let page = |block| format!("before\n{BEGIN}a -->\n\n{block}\n\n{END}\nafter\n");
        assert_eq!(fill(&page("old"), |name| Ok(name.repeat(2))).unwrap(), page("aa"));
    }

    #[test]
    fn a_block_without_an_end_is_an_error() {
        let page = format!("{BEGIN}a -->\nprose\n{BEGIN}b -->\n{END}");
        let error = fill(&page, |_| Ok(String::new())).unwrap_err();
        assert_eq!(error.to_string(), "a lacks its <!-- end -->");
    }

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
