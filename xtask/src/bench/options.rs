//! The command line, and the work that it asks for.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser};
use itertools::Itertools;
use regex_lite::Regex;

use super::experiments::ALL;
use super::experiments::experiment::Experiment;
use super::measuring::{Machine, Plan};
use super::results::Store;
use super::runner::Task;
use crate::checkout;

/// Keys are 32 bits wide, and below 2^4 elements no sort has begun to recurse.
const EXPONENTS: RangeInclusive<u32> = 4..=31;

const QUICK_EXPONENTS: [u32; 3] = [10, 12, 14];
const QUICK_SEEDS: u32 = 2;
const PAPER_SEEDS: u32 = 100;

/// The bytes that one measurement sorts at least.
const QUICK_BATCH: usize = 1 << 17;
const DEFAULT_BATCH: usize = 1 << 22;
const PAPER_BATCH: usize = 1 << 27;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The experiments to run. The results of the others are kept [default: all but
    /// comparisons-large, stable-shapes and targets]
    #[arg(value_name = "EXPERIMENT", value_parser = experiment_names())]
    pub(super) names: Vec<String>,

    /// Small sizes, for a check in a minute or two. Writes to target/bench unless --out is given
    #[arg(long)]
    quick: bool,

    /// The paper's scale for the paper's experiments: 2^10 to 2^28, 100 seeds, 128 MB a measurement
    #[arg(long, conflicts_with = "quick")]
    paper: bool,

    /// Write DIR/benchmarks.md and DIR/figures, and leave the checkout untouched
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Sizes as powers of two, such as 20 or 10,16,22 or 10..20. An experiment with one size takes
    /// the largest
    #[arg(long, value_name = "EXPONENTS", value_delimiter = ',', value_parser = exponents)]
    sizes: Vec<RangeInclusive<u32>>,

    /// Measure with the seeds 1 to COUNT
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..=1000))]
    seeds: Option<u32>,

    /// Measure only the cases whose description contains TEXT, and keep the others' results
    #[arg(long, value_name = "TEXT")]
    pub(super) cases: Option<String>,

    /// Measure only the cases whose description matches REGEX, print their table, and store nothing
    #[arg(long, value_name = "REGEX", conflicts_with_all = ["cases", "redraw"])]
    pub(super) only: Option<Regex>,

    /// Redraw the figures and tables from the CSVs, without measuring
    #[arg(long, conflicts_with_all = ["paper", "sizes", "seeds", "cases", "dry_run"])]
    pub(super) redraw: bool,

    /// State the expected duration and stop
    #[arg(long)]
    pub(super) dry_run: bool,
}

impl Options {
    pub(super) fn directory(&self) -> PathBuf {
        let default = if self.quick { "target/bench" } else { "docs" };
        self.out.clone().unwrap_or_else(|| checkout::root().join(default))
    }

    /// The experiments that were named, or else all of them.
    pub(super) fn experiments(&self) -> impl Iterator<Item = &'static Experiment> {
        let is_named = |name| self.names.is_empty() || self.names.iter().any(|given| given == name);
        ALL.iter().copied().filter(move |experiment| is_named(experiment.name))
    }

    /// Those that were asked for, and those whose results they reuse if there are none yet.
    fn to_measure(&self, store: &Store) -> Vec<&'static Experiment> {
        let asked = self.experiments().filter(|it| !it.is_on_request || !self.names.is_empty());
        let mut names = Vec::new();
        for experiment in asked {
            names.push(experiment.name);
            let source = experiment.summarises.map(|(source, _)| source.name);
            names.extend(source.filter(|name| !store.csv(name).exists()));
        }
        ALL.iter().copied().filter(|experiment| names.contains(&experiment.name)).collect()
    }

    pub(super) fn tasks(&self, store: &Store, machine: &Machine) -> Result<Vec<Task>> {
        let (mut tasks, text) = (Vec::new(), self.cases.as_deref().unwrap_or_default());
        for experiment in self.to_measure(store) {
            let plan = self.plan(experiment);
            let mut jobs = experiment.jobs(&plan, store);
            jobs.retain(|job| job.description.contains(text));
            jobs.retain(|job| self.only.as_ref().is_none_or(|it| it.is_match(&job.description)));
            if !jobs.is_empty() {
                tasks.push(Task::new(experiment, plan, jobs, store, machine)?);
            }
        }
        if let Some(only) = &self.only {
            ensure!(!tasks.is_empty(), "--only: no case's description matches \"{only}\"");
        }
        ensure!(!tasks.is_empty(), "--cases: no case's description contains {text:?}");
        Ok(tasks)
    }

    fn plan(&self, experiment: &Experiment) -> Plan {
        let short = experiment.short_lens;
        let (exponents, seeds, batch_bytes) = match &experiment.paper_sizes {
            Some(sizes) if self.paper => (sizes.clone().collect(), PAPER_SEEDS, PAPER_BATCH),
            _ if !self.quick => (experiment.sizes.to_vec(), experiment.seeds, DEFAULT_BATCH),
            _ if short.is_empty() => (QUICK_EXPONENTS.to_vec(), QUICK_SEEDS, QUICK_BATCH),
            _ => (Vec::new(), QUICK_SEEDS, QUICK_BATCH),
        };
        let len = |exponent: u32| 1 << exponent;
        let sizes = if self.sizes.is_empty() {
            short.iter().copied().chain(exponents.into_iter().map(len)).collect()
        } else {
            self.sizes.iter().cloned().flatten().sorted().dedup().map(len).collect()
        };
        Plan { sizes, seeds: self.seeds.unwrap_or(seeds), batch_bytes, is_quick: self.quick }
    }
}

fn experiment_names() -> PossibleValuesParser {
    ALL.iter().map(|experiment| PossibleValue::new(experiment.name).help(experiment.title)).into()
}

fn exponents(text: &str) -> Result<RangeInclusive<u32>, String> {
    let exponent = |text: &str| {
        text.parse().ok().filter(|exponent| EXPONENTS.contains(exponent)).ok_or_else(|| {
            let (least, most) = EXPONENTS.into_inner();
            format!("a size is an exponent from {least} to {most}: 20 means 2^20 elements")
        })
    };
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let range = exponent(first)?..=exponent(last)?;
    if range.is_empty() { Err("the range is empty".into()) } else { Ok(range) }
}
