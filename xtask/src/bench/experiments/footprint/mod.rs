//! What a sort costs besides time: machine code for each instantiation, and stack.

mod code;
mod stack;

use qxsort_testkit::{Element, Record1K, Shape};

use super::experiment::Experiment;
use super::selection;
use crate::bench::measuring::algorithms::*;
use crate::bench::measuring::job::{Cost, Job, Plan, describe};
use crate::bench::measuring::race::Entrant;
use crate::bench::measuring::sample::Sample;
use crate::bench::measuring::series::*;
use crate::bench::report::figure::Figure;
use crate::bench::report::table;

pub(super) const FOOTPRINT: Experiment = Experiment {
    name: "footprint",
    title: "Machine code for one instantiation, and peak stack",
    jobs,
    skipped: || {
        Vec::from_iter(stack::peak(|| ()).err().map(|error| format!("peak stack: {error}")))
    },
    figure: Figure::BY_ALGORITHM,
    table: table::of_panels,
    ..Experiment::COUNTED
};

/// Each algorithm's call, as a user writes it.
const CALLS: [(&str, &str); 11] = [
    (INTROSORT, "introsort_mqms::sort_by(v, Ord::cmp)"),
    (MQMS_11_5, "mqms_undersampled::sort_by(v, Ord::cmp)"),
    (MQMS, "mqms::sort_by(v, Ord::cmp)"),
    (BMQMS, "bmqms::sort_by(v, Ord::cmp)"),
    (HQMS, "hqms::sort_by(v, Ord::cmp)"),
    (PAGED, "paged_mergesort::sort_by(v, Ord::cmp)"),
    (SORT_UNSTABLE, "v.sort_unstable_by(Ord::cmp)"),
    (SORT, "v.sort_by(Ord::cmp)"),
    (SELECT, "mom_select::select_nth_by(v, k, Ord::cmp)"),
    (MEDIAN_OF_MEDIANS, "mom_select::median_of_medians::select_nth_by(v, k, Ord::cmp)"),
    (SELECT_UNSTABLE, "v.select_nth_unstable_by(k, Ord::cmp)"),
];

/// Compiling a call takes about as long as sorting this many integers.
const COMPILATION: usize = 1 << 25;

fn jobs(plan: &Plan) -> Vec<Job> {
    let mut jobs = Vec::new();
    let elements: &[_] = if plan.is_quick { &["u64"] } else { &["u64", "String"] };
    for element in elements {
        jobs.extend(CALLS.map(|(name, call)| {
            let panel = format!("code for {element}, in KiB");
            Job::new(format!("{panel}, {name}"), Cost::of(1.0, COMPILATION, 8), move || {
                Ok(vec![Sample::new(
                    &panel,
                    name,
                    name,
                    0,
                    code::size(element, call)? as f64 / 1024.0,
                )])
            })
        }));
    }
    if stack::peak(|| ()).is_ok() {
        jobs.push(stacks("stack for u64, in KiB", plan.largest(), 40.0, || {
            let selectors = selection::median().map(|selector| selector.entrant);
            workspace().into_iter().chain([sort()]).chain(selectors).collect()
        }));
        // As many bytes as the integers had, but enough elements to recurse.
        let len = (plan.largest() / 64).max(1 << 10);
        jobs.push(stacks::<Record1K>("stack for 1 KiB records, in KiB", len, 900.0, || {
            vec![introsort(), mqms_11_5(), paged(), sort_unstable()]
        }));
    }
    jobs
}

/// The deepest that each entrant's stack gets, on inputs that take different paths.
fn stacks<T: Element + 'static>(
    panel: &'static str,
    len: usize,
    sorts: f64,
    entrants: fn() -> Vec<Entrant<T>>,
) -> Job {
    Job::new(describe(panel, len, 1), Cost::of(sorts, len, 2 * size_of::<T>()), move || {
        let sample = |entrant: &Entrant<T>| {
            let mut bytes = 0;
            for shape in [Shape::Permutation, Shape::SeveralRuns, Shape::FewDistinct] {
                let mut v = shape.generate(len, 1);
                bytes = bytes.max(stack::peak(|| entrant.run_on(&mut v))?);
            }
            Ok(Sample::new(panel, &entrant.series, &entrant.series, 1, bytes as f64 / 1024.0))
        };
        entrants().iter().map(sample).collect()
    })
}
