//! The code and compile time of the three common calls: the first time, and each further time.

use anyhow::Result;
use itertools::{Itertools, iproduct};

use super::{code, firmware};
use crate::bench::experiments::prelude::*;

pub(crate) const HOST: [&str; 2] = ["code, in KiB", "compile time, in s"];
const FIRMWARE: [&str; 2] = ["thumbv7em: flash, in KiB", "thumbv7em: stack for 100 u32, in KiB"];

/// A series, the start of the path of its calls, and their compile time in [`code::COST`]s.
const LIBRARIES: [(&str, &str, f64); 3] = [
    (INTROSORT, "introsort_mqms::sort", 2.0),
    (COMPACT, "qxsort_compact::sort", 0.3),
    (SORT_UNSTABLE, "<[_]>::sort_unstable", 0.5),
];

/// A program that grows in steps, each with the name of its row. `$` stands for a library's path.
type Program = &'static [(&'static str, &'static str)];

const PROGRAMS: [Program; 4] = [
    &[("sort, first", "$(v);"), ("sort, further", "$(w);")],
    &[("sort_by, first", "$_by(v, |a, b| a.cmp(b));"), ("sort_by, further", "$_by(w, Ord::cmp);")],
    &[
        ("sort_by_key, first", "$_by_key(pairs, |a| a.0);"),
        ("sort_by_key, one more key", "$_by_key(pairs, |a| a.1);"),
        ("sort_by_key, one more type", "$_by_key(triples, |a| a[0]);"),
    ],
    &[(
        "sort_by, eight",
        "$_by(v, Ord::cmp); $_by(v, |a, b| b.cmp(a)); $_by(w, Ord::cmp); $_by(w, |a, b| b.cmp(a));
         $_by(x, Ord::cmp); $_by(x, |a, b| b.cmp(a)); $_by(y, Ord::cmp); $_by(y, |a, b| b.cmp(a));",
    )],
];

/// The two quantities that are measured of a program, and the way to measure them.
type Platform = ([&'static str; 2], fn(&str) -> Result<[f64; 2]>);

pub(super) fn jobs(plan: &Plan) -> Vec<Job> {
    let on_host = PROGRAMS.map(|program| ((HOST, code::added_by as _), program));
    let has_firmware = !plan.is_quick && firmware::obstacle().is_none();
    let on_firmware = PROGRAMS[..2].iter().map(|&it| ((FIRMWARE, firmware::added_by as _), it));
    let cases = on_host.into_iter().chain(on_firmware.filter(|_| has_firmware)).collect_vec();
    let libraries = LIBRARIES.into_iter().filter(|it| !plan.is_quick || it.0 != INTROSORT);
    let jobs = iproduct!(libraries, cases).map(|((series, path, weight), (platform, program))| {
        let ((panels, measure), work): (Platform, _) = (platform, 3.5 * weight * code::COST.work);
        let description = format!("{}: {}, {series}", panels[0], program[0].0);
        Job::new(description, Cost { work, ..code::COST }, move || {
            let (mut samples, mut source, mut before) = (Vec::new(), String::new(), [0.0; 2]);
            for (step, (row, statements)) in program.iter().enumerate() {
                source += &statements.replace('$', path);
                let after = measure(&source)?;
                // The stack of one call does not add to that of another.
                for index in 0..if panels == FIRMWARE && step > 0 { 1 } else { 2 } {
                    let added = (after[index] - before[index]).max(0.0);
                    samples.push(Sample::new(panels[index], row, series, 0, added));
                }
                before = after;
            }
            Ok(samples)
        })
    });
    jobs.collect()
}
