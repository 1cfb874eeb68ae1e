//! Every time ratio and count that the workspace aims for, beside its target.

mod list;
mod target;

use self::target::{AT_LEAST, AT_MOST, COUNT, RATIO, Target};
use super::experiment::Experiment;
use super::vectors::missing_backends;
use crate::bench::measuring::job::{Cost, Job, Plan, size};
use crate::bench::measuring::sample::Sample;
use crate::bench::report::figure::{Axis, Figure};
use crate::bench::report::table::{self, MISSING, number};
use crate::bench::results::data::{Data, Statistic};

/// Marks a row that was measured on fewer elements than its target is for.
const SHRUNK: &str = " in place of ";

/// A target that costs this many runs of `sort_unstable` on 2^20 integers gets only a few seeds.
const HEAVY_SORTS: f64 = 20.0;
const HEAVY_SEEDS: u32 = 3;

pub(super) const TARGETS: Experiment = Experiment {
    name: "targets",
    title: "Time ratios and counts beside their targets",
    sizes: &[26],
    seeds: 5,
    jobs,
    skipped: missing_backends,
    value: "a time ratio or a count, or the target for it",
    figure: Figure {
        x: Axis::Category,
        y: "time ratio / its target: below 1 is met",
        arrange: shares_of_target,
        ..Figure::RATIO
    },
    table: beside_targets,
    ..Experiment::TIMED
};

fn jobs(plan: &Plan) -> Vec<Job> {
    let job = |target: Target| {
        let Target { section, what, kind, limit: (direction, limit), measure, .. } = target;
        let len = target.len.min(plan.largest());
        let mut row = format!("{what}, n = {}", size(len));
        if len < target.len {
            row += &format!("{SHRUNK}{}", size(target.len));
        }
        let is_heavy = target.sorts * len as f64 >= HEAVY_SORTS * f64::from(1 << 20);
        let seeds = match (target.is_exact, is_heavy) {
            (true, _) => 1,
            (false, true) => plan.seeds.min(HEAVY_SEEDS),
            (false, false) => plan.seeds,
        };
        let cost = Cost::of(target.sorts * f64::from(seeds), len, 20);
        Job::new(format!("{section}: {row} ({kind})"), cost, move || {
            let sample = |seed| Ok(Sample::new(section, &row, kind, seed, measure(len, seed)?));
            (1..=seeds)
                .map(sample)
                .chain([Ok(Sample::new(section, &row, direction, 0, limit))])
                .collect()
        })
    };
    list::all().into_iter().map(job).collect()
}

struct Row {
    section: String,
    what: String,
    value: f64,
    is_ratio: bool,
    limit: f64,
    is_upper_limit: bool,
}

/// The median of each time ratio, and the mean of each count.
fn rows(data: &Data) -> Vec<Row> {
    let row = |limit: &Sample| {
        let section = data.panel(&limit.panel);
        let ratio = section.point(&limit.x, RATIO, Statistic::Median);
        Some(Row {
            section: limit.panel.clone(),
            what: limit.x.clone(),
            value: ratio.or(section.point(&limit.x, COUNT, Statistic::Count))?.value,
            is_ratio: ratio.is_some(),
            limit: limit.value,
            is_upper_limit: limit.series == AT_MOST,
        })
    };
    data.samples
        .iter()
        .filter(|sample| [AT_MOST, AT_LEAST].contains(&&*sample.series))
        .filter_map(row)
        .collect()
}

fn beside_targets(_: &Figure, data: &Data) -> String {
    let line = |Row { section, what, value, limit, is_upper_limit, .. }| {
        let (sign, is_met) =
            if is_upper_limit { ('≤', value <= limit) } else { ('≥', value >= limit) };
        let verdict = match (what.contains(SHRUNK), is_met) {
            (true, _) => MISSING,
            (false, true) => "met",
            (false, false) => "**missed**",
        };
        let target = format!("{sign} {limit}").replace('-', "−");
        vec![section, what, number(value), target, verdict.into()]
    };
    let header = ["", "", "measured", "target", ""].map(String::from).to_vec();
    table::markdown([header].into_iter().chain(rows(data).into_iter().map(line)))
}

fn shares_of_target(data: &Data) -> Data {
    let share = |row: Row| {
        let share = if row.is_upper_limit { row.value / row.limit } else { row.limit / row.value };
        Sample::new("", format!("{}: {}", row.section, row.what), RATIO, 0, share)
    };
    Vec::from_iter(rows(data).into_iter().filter(|row| row.is_ratio).map(share)).into()
}
