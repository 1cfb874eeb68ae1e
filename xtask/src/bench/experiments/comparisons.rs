//! The comparisons of the paper's three variants, on average and in the simulated worst case.

use anyhow::Result;
use bmqms::Bmqms;
use itertools::{Itertools, iproduct};
use mqms::Mqms;
use mqms_undersampled::MqmsUndersampled;
use qxsort_testkit::simulation::{Leaves, Paper, count};
use qxsort_testkit::{Shape, kappa};

use super::experiment::{Experiment, UP_TO_22};
use super::prelude::*;
use crate::bench::measuring::algorithms::VARIANTS;
use crate::bench::report::plot::panels;
use crate::bench::report::table::{self, MISSING, with_deviation};

pub(super) const SINGLE_LEAVES: &str = "merging down to single elements";
const SHIPPED_LEAVES: &str = "as shipped";

/// What follows a variant's name on average, and at worst.
const CASES: [&str; 2] = ["", WORST_CASE];

/// A κ from the paper's table, which is for n = 2^28.
pub(super) struct Published {
    pub(super) measured: f64,
    deviation: f64,
    pub(super) theory: Option<f64>,
}

/// Each variant's average and worst case.
pub(super) const PAPER: [(&str, [Published; 2]); 3] = {
    const fn row(measured: f64, deviation: f64, theory: Option<f64>) -> Published {
        Published { measured, deviation, theory }
    }
    [
        (BMQMS, [row(2.772, 0.02, None), row(13.05, 0.17, Some(13.8))]),
        (MQMS, [row(2.084, 0.001, Some(2.094)), row(4.220, 0.007, Some(4.57))]),
        (MQMS_11_5, [row(0.246, 0.01, Some(0.275)), row(1.218, 0.011, Some(1.59))]),
    ]
};

pub(super) const BY_SIZE: Experiment = Experiment {
    name: "comparisons",
    title: "Comparisons of the variants, on average and in the simulated worst case",
    sizes: UP_TO_22,
    paper_sizes: Some(10..=28),
    jobs,
    table: beside_the_paper,
    ..Experiment::COUNTED
};

pub(super) const LARGE: Experiment = Experiment {
    name: "comparisons-large",
    title: "Comparisons of the variants at the size of the paper's table",
    sizes: &[28],
    paper_sizes: None,
    is_on_request: true,
    draw: draw_beside_the_paper,
    brief: Some(beside_the_paper),
    ..BY_SIZE
};

fn jobs(plan: &Plan) -> Vec<Job> {
    let configurations = [(SINGLE_LEAVES, Leaves::Single), (SHIPPED_LEAVES, Leaves::Shipped)];
    let averages: [fn(&mut [u32], Leaves) -> u64; 3] = [
        |v, leaves| count(&Paper(Bmqms), v, leaves),
        |v, leaves| count(&Paper(Mqms), v, leaves),
        |v, leaves| count(&Paper(MqmsUndersampled::new()), v, leaves),
    ];
    let cases = iproduct!(plan.grid(), configurations, VARIANTS.into_iter().zip(averages));
    let jobs = cases.map(|((len, seed), (panel, leaves), ((name, worst), average))| {
        let sorts = if leaves == Leaves::Single { 11.0 } else { 7.0 };
        let description = describe(&format!("{name}, {panel}"), len, seed);
        Job::new(description, Cost::of(sorts, len, 8), move || {
            let keys = Shape::Permutation.keys(len, seed);
            let input = fingerprint(&keys);
            let sample = |series: &str, mut v: Vec<u32>, sort: &dyn Fn(&mut [u32]) -> u64| {
                let calls = sort(&mut v);
                check(series, &v, input, <[u32]>::is_sorted)?;
                anyhow::Ok(Sample::new(panel, len, series, seed, kappa(calls, len)))
            };
            Ok(vec![
                sample(name, keys.clone(), &|v| average(v, leaves))?,
                sample(&format!("{name}{WORST_CASE}"), keys, &|v| worst.count(v, leaves, seed))?,
            ])
        })
    });
    jobs.collect()
}

/// One size makes no lines. So each variant and case gets a row, with our counts and the paper's.
fn draw_beside_the_paper(title: &str, figure: &Figure, data: &Data) -> Result<String> {
    let len = data.largest_size().unwrap_or_default();
    let mut samples = Vec::new();
    for ((case, suffix), (name, published)) in iproduct!(CASES.into_iter().enumerate(), &PAPER) {
        let row = format!("{name}{suffix}");
        let ours =
            |panel| Some(data.panel(panel).point(&len.to_string(), &row, Statistic::Count)?.value);
        let values = [
            (AS_THE_PAPER_COUNTS, ours(SINGLE_LEAVES)),
            (AS_SHIPPED, ours(SHIPPED_LEAVES)),
            (PAPER_MEASURED, Some(published[case].measured)),
            (PAPER_THEORY, published[case].theory),
        ];
        let sample =
            |(series, value): (_, Option<_>)| Some(Sample::new("", &row, series, 0, value?));
        samples.extend(values.into_iter().filter_map(sample));
    }
    let notes = vec![format!("For n = {}, and 2^28 in the paper", size(len))];
    panels::draw(title, &Figure { x: Axis::Category, ..*figure }, &Data { notes, samples })
}

/// The paper's table, with ours at the largest size.
fn beside_the_paper(_: &Figure, data: &Data) -> String {
    let Some(len) = data.largest_size() else { return String::new() };
    let header = ["", AS_THE_PAPER_COUNTS, PAPER_MEASURED, PAPER_THEORY, AS_SHIPPED];
    let mut rows = vec![header.map(String::from).to_vec()];
    for (case, suffix) in CASES.into_iter().enumerate() {
        for (name, published) in &PAPER {
            let (series, paper) = (format!("{name}{suffix}"), &published[case]);
            let ours = |panel| {
                let point = data.panel(panel).point(&len.to_string(), &series, Statistic::Count);
                point.map_or(MISSING.into(), |point| with_deviation(point.value, point.deviation))
            };
            rows.push(vec![
                series.clone(),
                ours(SINGLE_LEAVES),
                with_deviation(paper.measured, paper.deviation),
                paper.theory.map_or(MISSING.into(), |theory| theory.to_string()),
                ours(SHIPPED_LEAVES),
            ]);
        }
    }
    let seeds = data.samples.iter().map(|sample| sample.seed).unique().count();
    let (size, table) = (size(len), table::markdown(rows));
    format!("κ ± its standard deviation, at n = {size}; seeds: {seeds}.\n\n{table}")
}
