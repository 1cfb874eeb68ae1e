//! Every time ratio and count that the workspace aims for, beside its target.
//!
//! The values are the stored results of the other experiments.

mod list;
mod target;

use self::target::{AT_LEAST, AT_MOST, COUNT, RATIO, Target};
use super::experiment::{Experiment, Reuse};
use crate::bench::measuring::job::{Cost, Job};
use crate::bench::measuring::sample::Sample;
use crate::bench::report::figure::{Axis, Figure};
use crate::bench::report::table::{self, MISSING, number};
use crate::bench::results::data::{Data, Statistic};
use crate::bench::results::store::Store;

/// In a CSV of release 0.1.0, marks a row that was measured on fewer elements than its target is
/// for.
const SHRUNK: &str = " in place of ";

pub(super) const TARGETS: Experiment = Experiment {
    name: "targets",
    title: "Time ratios and counts beside their targets",
    is_on_request: true,
    reuse: Some(Reuse {
        sources: || list::all().iter().map(|target| target.source.name).collect(),
        jobs,
    }),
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

/// A job reads its source when it runs, so it sees what the same command has just measured.
fn jobs(store: &Store) -> Vec<Job> {
    let job = |target: Target| {
        let (section, row, store) = (target.source.name, target.describe(), store.clone());
        Job::new(format!("{section}: {row} ({})", target.kind), Cost::default(), move || {
            let sample = |series, value| Sample::new(section, &row, series, 0, value);
            let worst = target.source.load(&store)?.and_then(|data| target.worst(&data));
            let measured = worst.map(|value| sample(target.kind, value));
            Ok(measured.into_iter().chain([sample(target.limit.0, target.limit.1)]).collect())
        })
    };
    list::all().into_iter().map(job).collect()
}

struct Row {
    section: String,
    what: String,
    value: Option<f64>,
    is_ratio: bool,
    limit: f64,
    is_upper_limit: bool,
}

/// The median of each time ratio, and the mean of each count.
fn rows(data: &Data) -> Vec<Row> {
    let row = |limit: &Sample| {
        let section = data.panel(&limit.panel);
        let ratio = section.point(&limit.x, RATIO, Statistic::Median);
        Row {
            section: limit.panel.clone(),
            what: limit.x.clone(),
            value: ratio
                .or(section.point(&limit.x, COUNT, Statistic::Count))
                .map(|point| point.value),
            is_ratio: ratio.is_some(),
            limit: limit.value,
            is_upper_limit: limit.series == AT_MOST,
        }
    };
    data.samples
        .iter()
        .filter(|sample| [AT_MOST, AT_LEAST].contains(&&*sample.series))
        .map(row)
        .collect()
}

fn beside_targets(_: &Figure, data: &Data) -> String {
    let line = |Row { section, what, value, limit, is_upper_limit, .. }| {
        let sign = if is_upper_limit { '≤' } else { '≥' };
        let is_met =
            value.map(|value| if is_upper_limit { value <= limit } else { value >= limit });
        let verdict = match (what.contains(SHRUNK), is_met) {
            (true, _) | (_, None) => MISSING,
            (false, Some(true)) => "met",
            (false, Some(false)) => "**missed**",
        };
        let target = format!("{sign} {limit}").replace('-', "−");
        vec![section, what, value.map_or("not measured".into(), number), target, verdict.into()]
    };
    let header = ["", "", "measured", "target", ""].map(String::from).to_vec();
    table::markdown([header].into_iter().chain(rows(data).into_iter().map(line)))
}

fn shares_of_target(data: &Data) -> Data {
    let share = |row: Row| {
        let share =
            if row.is_upper_limit { row.value? / row.limit } else { row.limit / row.value? };
        Some(Sample::new("", format!("{}: {}", row.section, row.what), RATIO, 0, share))
    };
    Vec::from_iter(rows(data).into_iter().filter(|row| row.is_ratio).filter_map(share)).into()
}
