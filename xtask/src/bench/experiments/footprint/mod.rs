//! What a sort costs besides time: machine code, compile time and stack.

mod calls;
mod code;
mod firmware;
mod stack;

use itertools::Itertools;
use qxsort_testkit::{Element, Record1K};

pub(super) use self::calls::HOST;
use super::prelude::*;
use super::selection;
use crate::bench::measuring::algorithms::*;

const CODE: &str = "code of sort_by on u64, in KiB";

/// The calls whose code the manual has a table of, and the sorts whose stack.
const BRIEF: [&str; 5] = [
    "sort, first",
    "sort_by, first",
    "sort_by, eight",
    "sort_by_key, one more key",
    "sort_by_key, one more type",
];

const BRIEF_SORTS: [&str; 4] = [INTROSORT, STABLE, COMPACT, SORT_UNSTABLE];

pub(super) const FOOTPRINT: Experiment = Experiment {
    name: "footprint",
    title: "Machine code, compile time and peak stack",
    jobs,
    skipped: || {
        let stack = stack::peak(|| ()).err().map(|error| format!("peak stack: {error}"));
        stack.into_iter().chain(firmware::obstacle()).collect()
    },
    figure: Figure::BY_ALGORITHM,
    table: tables,
    brief: Some(|figure, data| {
        let stacks =
            data.filter(|it| it.panel.starts_with("stack of") && BRIEF_SORTS.contains(&&*it.x));
        tables(figure, &data.filter(|it| BRIEF.contains(&&*it.x))) + "\n" + &tables(figure, &stacks)
    }),
    ..Experiment::TIMED
};

/// Each algorithm's call, as a user writes it.
const CALLS: [(&str, &str); 13] = [
    (INTROSORT, "introsort_mqms::sort_by(v, Ord::cmp)"),
    (MQMS_11_5, "mqms_undersampled::sort_by(v, Ord::cmp)"),
    (MQMS, "mqms::sort_by(v, Ord::cmp)"),
    (BMQMS, "bmqms::sort_by(v, Ord::cmp)"),
    (HQMS, "hqms::sort_by(v, Ord::cmp)"),
    (PAGED, "paged_mergesort::sort_by(v, Ord::cmp)"),
    (STABLE, "qxsort_stable::sort_by(v, Ord::cmp)"),
    (COMPACT, "qxsort_compact::sort_by(v, Ord::cmp)"),
    (SORT_UNSTABLE, "v.sort_unstable_by(Ord::cmp)"),
    (SORT, "v.sort_by(Ord::cmp)"),
    (SELECT, "mom_select::select_nth_by(v, k, Ord::cmp)"),
    (MEDIAN_OF_MEDIANS, "mom_select::median_of_medians::select_nth_by(v, k, Ord::cmp)"),
    (SELECT_UNSTABLE, "v.select_nth_unstable_by(k, Ord::cmp)"),
];

fn jobs(plan: &Plan) -> Vec<Job> {
    let mut jobs = Vec::from(CALLS.map(|(name, call)| {
        Job::new(format!("{CODE}, {name}"), code::COST, move || {
            Ok(vec![Sample::new(CODE, name, name, 0, code::added_by(call)?[0])])
        })
    }));
    if stack::peak(|| ()).is_ok() {
        jobs.push(stacks("u64", plan.largest(), 70.0, || {
            let selectors = selection::median().map(|selector| selector.entrant);
            let mut sorts = vec![introsort(), mqms_11_5(), mqms(), bmqms(), hqms(), paged()];
            sorts.extend([stable(), compact(), Entrant::new(SORT, |v| v.sort_by(Ord::cmp))]);
            sorts.push(Entrant::new(SORT_UNSTABLE, |v| v.sort_unstable_by(Ord::cmp)));
            sorts.push(Entrant::new("Introsort, through sort", introsort_mqms::sort));
            sorts.into_iter().chain(selectors).collect()
        }));
        // As many bytes as the integers had, but enough elements to recurse.
        let len = (plan.largest() / 64).max(1 << 10);
        jobs.push(stacks::<Record1K>("records of 1 KiB", len, 1100.0, || {
            let std = Entrant::new(SORT_UNSTABLE, |v| v.sort_unstable_by(Ord::cmp));
            vec![introsort(), mqms_11_5(), paged(), stable(), std]
        }));
    }
    jobs.extend(calls::jobs(plan));
    jobs
}

fn stacks<T: Element + 'static>(
    elements: &str,
    len: usize,
    sorts: f64,
    entrants: fn() -> Vec<Entrant<T>>,
) -> Job {
    let panel = format!("stack of sort_by for {} {elements}, in KiB", size(len));
    Job::new(panel.clone(), Cost::of(sorts, len, 2 * size_of::<T>()), move || {
        let sample = |entrant: &Entrant<T>| {
            let depth = stack::deepest(len, |v| entrant.run_on(v))?;
            Ok(Sample::new(&panel, &entrant.series, &entrant.series, 1, depth))
        };
        entrants().iter().map(sample).collect()
    })
}

/// A table with a row for each algorithm, and one with a row for each call.
fn tables(figure: &Figure, data: &Data) -> String {
    let algorithms = data.filter(|sample| sample.x == sample.series);
    let calls = data.filter_map(|sample| {
        let name = format!("{}: {}", sample.series, sample.x);
        let renamed = Sample { x: name.clone(), series: name, ..sample.clone() };
        (sample.x != sample.series).then_some(renamed)
    });
    let parts = [algorithms, calls].into_iter().filter(|part| !part.samples.is_empty());
    parts.map(|part| table::of_panels(figure, &part)).join("\n")
}
