//! The README's limits: where the standard library is faster, or smaller.

use crate::bench::experiments::footprint::{FOOTPRINT, HOST};
use crate::bench::experiments::prelude::*;
use crate::bench::experiments::sweep::SWEEP;
use crate::bench::experiments::sweep::cells::{BAND, CALL, Cells, SHAPE, SLOW, TYPE, label};

/// What it costs to switch from the standard library: time on some inputs, code and compile time.
pub(super) fn of_stand_ins(results: &Results) -> Option<String> {
    let lines = [time(results), code(results, "sort"), code(results, "sort_by")];
    lines.into_iter().flatten().reduce(|all, line| all + "\n" + &line)
}

fn time(results: &Results) -> Option<String> {
    let cells = Cells::of(results.get(SWEEP.name)?)?;
    let most_often = |aspect| {
        let shares = cells.by(aspect).into_iter().map(|(name, it)| (name, it.percent_over(1.0)));
        let (name, share) = shares.max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(format!("`{name}` ({share:.0}%)"))
    };
    let [call, element, shape, band] = [CALL, TYPE, SHAPE, BAND].map(most_often);
    let [slower, slow] = [1.0, SLOW].map(|ratio| cells.percent_over(ratio));
    let (count, worst, label) = (cells.count(), cells.worst().value, label(cells.worst()));
    Some(format!(
        "- Of the {count} cases in `sweep`, {slower:.0}% are slower than std's call, and \
        {slow:.1}% take over {SLOW} times as long.\n  \
        The worst takes {worst:.2} times as long: `{label}`.\n\
        - We lose most often in the call {}, on the elements {}, on the input {} and at {}.",
        call?, element?, shape?, band?
    ))
}

fn code(results: &Results, call: &str) -> Option<String> {
    let (data, row) = (results.get(FOOTPRINT.name)?, format!("{call}, first"));
    let cost = |series| {
        let [code, time] = HOST.map(|it| data.panel(it).point(&row, series, Statistic::Median));
        Some(format!("{:.1} KiB and {:.2} s", code?.value, time?.value))
    };
    let (ours, std) = (cost(INTROSORT)?, cost(SORT_UNSTABLE)?);
    Some(format!(
        "- In code and compile time, the first `{call}` on `u64` adds {ours}; std's adds {std}."
    ))
}
