//! The summary of the stored sweep, beside the limits that the workspace aims to stay within.

use itertools::Itertools;

use super::prelude::*;
use super::sweep::SWEEP;
use super::sweep::cells::{CALL, Cells, SLOW, label};
use crate::bench::report::table::{self, MISSING, number};

/// The series: what was measured, and what it should be. Only older CSVs have lower limits.
const RATIO: &str = "time ratio";
const COUNT: &str = "count";
const AT_MOST: &str = "at most";
const AT_LEAST: &str = "at least";

/// In older CSVs, marks a row that was measured on fewer elements than its target is for.
const SHRUNK: &str = " in place of ";

pub(super) const TARGETS: Experiment = Experiment {
    name: "targets",
    title: "The summary of the sweep, beside its targets",
    is_on_request: true,
    summarises: Some((&SWEEP, summary)),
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

fn summary(sweep: &Data) -> Vec<Sample> {
    let Some(all) = Cells::of(sweep) else { return Vec::new() };
    let mut samples = Vec::new();
    let mut add = |section: &str, what: &str, kind, value, limit: Option<f64>| {
        samples.push(Sample::new(section, what, kind, 0, value));
        samples.extend(limit.map(|limit| Sample::new(section, what, AT_MOST, 0, limit)));
    };
    add("all", "geometric mean", RATIO, all.geometric_mean(), Some(0.72));
    add("all", &format!("worst: {}", label(all.worst())), RATIO, all.worst().value, Some(2.0));
    if let Some(worst) = all.long_runs().as_ref().map(Cells::worst) {
        add("long runs", &format!("worst: {}", label(worst)), RATIO, worst.value, Some(SLOW));
    }
    let calls = all.by(CALL);
    for (call, cells) in [("all".into(), all)].iter().chain(&calls) {
        add(call, "% of cells over 1.25", COUNT, cells.percent_over(SLOW), Some(5.0));
        add(call, "% of cells over 1", COUNT, cells.percent_over(1.0), None);
    }
    samples
}

/// For each row: its section, its name, and the value of each series.
fn rows(data: &Data) -> impl Iterator<Item = (&str, &str, [Option<f64>; 4])> {
    data.samples.iter().map(|sample| (&*sample.panel, &*sample.x)).unique().map(
        |(section, what)| {
            let value = |series| {
                let statistic = if series == COUNT { Statistic::Count } else { Statistic::Median };
                Some(data.panel(section).point(what, series, statistic)?.value)
            };
            (section, what, [RATIO, COUNT, AT_MOST, AT_LEAST].map(value))
        },
    )
}

fn beside_targets(_: &Figure, data: &Data) -> String {
    let lines = rows(data).map(|(section, what, [ratio, count, most, least])| {
        let value = ratio.or(count);
        let is_met = value.and_then(|it| most.map(|most| it <= most).or(least.map(|l| it >= l)));
        let verdict = is_met.filter(|_| !what.contains(SHRUNK));
        let verdict = verdict.map_or(MISSING, |is_met| if is_met { "met" } else { "**missed**" });
        let target = most.map(|most| format!("≤ {most}")).or(least.map(|it| format!("≥ {it}")));
        let target = target.map_or(MISSING.into(), |target| target.replace('-', "−"));
        let value = value.map_or("not measured".into(), number);
        vec![section.into(), what.into(), value, target, verdict.into()]
    });
    let header = ["", "", "measured", "target", ""].map(String::from).to_vec();
    table::markdown([header].into_iter().chain(lines))
}

fn shares_of_target(data: &Data) -> Data {
    let shares = rows(data).filter_map(|(section, what, [ratio, _, most, least])| {
        let share = if let Some(most) = most { ratio? / most } else { least? / ratio? };
        Some(Sample::new("", format!("{section}: {what}"), RATIO, 0, share))
    });
    Vec::from_iter(shares).into()
}
