//! What the manual says in short, made from the stored results of the experiments.

mod headline;
mod losses;
pub(crate) mod switch;
mod verdicts;

use crate::bench::results::Results;

/// The text of a block, unless its experiments are not measured yet.
type Summary = fn(&Results) -> Option<String>;

/// Each block, by its name on the pages.
pub(crate) const BLOCKS: &[(&str, Summary)] = &[
    ("headline", headline::table),
    ("losses", losses::of_stand_ins),
    ("paged-or-hqms", verdicts::paged_or_hqms),
    ("heapsort", verdicts::heapsort),
];
