//! Large inputs: the time should stay level, and the memory should be the input's.

use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};
use qxsort_testkit::Shape;

use super::prelude::*;
use crate::bench::measuring::algorithms::*;

/// Where Linux says how much memory a process has.
const STATUS: &str = "/proc/self/status";

pub(super) const SCALING: Experiment = Experiment {
    name: "scaling",
    title: "Time and memory on large inputs: random u32 through sort_by",
    sizes: &[19, 22, 25],
    seeds: 1,
    jobs,
    skipped: || Vec::from_iter(status("VmHWM").err().map(|error| format!("peak memory: {error}"))),
    figure: Figure::MIXED,
    ..Experiment::TIMED
};

fn entrants() -> Vec<Entrant<u32>> {
    vec![introsort(), mqms_11_5(), paged(), stable(), sort_unstable(), sort()]
}

fn jobs(plan: &Plan) -> Vec<Job> {
    let mut jobs = by_size(plan, Figure::TIME.y, Shape::Random, 12.0, |_| Ok(entrants()));
    let memory = |&len: &usize| {
        Job::new(describe("peak memory", len, 1), Cost::of(12.0, len, 8), move || {
            let sample = |Entrant { series, .. }: Entrant<u32>| {
                let mebibytes = in_a_fresh_process(&series, len)? / 1024.0;
                Ok(Sample::new("peak memory over the input, in MiB", len, &series, 1, mebibytes))
            };
            entrants().into_iter().map(sample).collect()
        })
    };
    if status("VmHWM").is_ok() {
        jobs.extend(plan.sizes.iter().map(memory));
    }
    jobs
}

fn in_a_fresh_process(algorithm: &str, len: usize) -> Result<f64> {
    let arguments = ["sort-once", algorithm, &len.to_string()];
    let output = tools::run(Command::new(env::current_exe()?).args(arguments))?;
    Ok(String::from_utf8(output.stdout)?.trim().parse()?)
}

#[derive(clap::Args)]
pub(crate) struct SortOnce {
    algorithm: String,
    len: u32,
}

impl SortOnce {
    /// Prints the KiB by which sorting raised the peak of resident memory.
    pub(crate) fn run(&self) -> Result<()> {
        let entrant = entrants().into_iter().find(|entrant| entrant.series == self.algorithm);
        let entrant = entrant.with_context(|| format!("no sort is named {:?}", self.algorithm))?;
        let mut v = Shape::Random.keys(self.len as usize, 1);
        let (input, before) = (fingerprint(&v), status("VmRSS")?);
        entrant.run_on(&mut v);
        println!("{}", status("VmHWM")?.saturating_sub(before));
        check(&self.algorithm, &v, input, <[u32]>::is_sorted)
    }
}

/// A field of [`STATUS`], in KiB.
fn status(field: &str) -> Result<u64> {
    let text = fs::read_to_string(STATUS).with_context(|| format!("cannot read {STATUS}"))?;
    let line = text.lines().find_map(|line| line.strip_prefix(field));
    let value = line.and_then(|line| line.split_whitespace().nth(1)?.parse().ok());
    value.with_context(|| format!("{STATUS} has no {field}"))
}
