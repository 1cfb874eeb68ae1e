//! What each of the three common calls costs, the first time and each further time.

use anyhow::Result;
use itertools::{Itertools, iproduct};

use super::{code, firmware, stack};
use crate::bench::measuring::job::{Cost, Job, Plan, size};
use crate::bench::measuring::sample::Sample;
use crate::bench::measuring::series::{COMPACT, INTROSORT, SORT_UNSTABLE};

pub(crate) const HOST: [&str; 2] = ["code, in KiB", "compile time, in s"];
const FIRMWARE: [&str; 2] = ["thumbv7em: flash, in KiB", "thumbv7em: stack for 100 u32, in KiB"];

/// Each call's name and its arguments after the slice.
const CALLS: [(&str, &str); 3] =
    [("sort", ""), ("sort_by", "|a, b| a.cmp(b)"), ("sort_by_key", "|a| *a")];

#[derive(Clone, Copy)]
struct Library {
    series: &'static str,
    /// None is the standard library.
    package: Option<&'static str>,
    /// What it takes to compile a call, as a multiple of [`code::COST`].
    weight: f64,
    /// The [`CALLS`], for their stack on this machine.
    sorts: [fn(&mut [u64]); 3],
}

const LIBRARIES: [Library; 3] = [
    Library {
        series: INTROSORT,
        package: Some("introsort-mqms"),
        weight: 2.0,
        sorts: [
            introsort_mqms::sort,
            |v| introsort_mqms::sort_by(v, u64::cmp),
            |v| introsort_mqms::sort_by_key(v, |a| *a),
        ],
    },
    Library {
        series: COMPACT,
        package: Some("qxsort-compact"),
        weight: 0.3,
        sorts: [
            qxsort_compact::sort,
            |v| qxsort_compact::sort_by(v, u64::cmp),
            |v| qxsort_compact::sort_by_key(v, |a| *a),
        ],
    },
    Library {
        series: SORT_UNSTABLE,
        package: None,
        weight: 0.5,
        sorts: [
            <[u64]>::sort_unstable,
            |v| v.sort_unstable_by(u64::cmp),
            |v| v.sort_unstable_by_key(|a| *a),
        ],
    },
];

impl Library {
    /// The source of a call on `slice`.
    fn statement(self, (call, arguments): (&str, &str), slice: &str) -> String {
        match self.package {
            Some(package) => {
                format!("{}::{call}({slice}, {arguments});", package.replace('-', "_"))
            }
            None => format!("{slice}.{}({arguments});", call.replace("sort", "sort_unstable")),
        }
    }

    /// What `measure` finds for a call alone, and what a second one on another type adds to that.
    fn first_and_further(
        self,
        call: (&str, &str),
        measure: fn(&str) -> Result<[f64; 2]>,
    ) -> Result<[[f64; 2]; 2]> {
        let one = self.statement(call, "v");
        let (first, both) = (measure(&one)?, measure(&(one + &self.statement(call, "w")))?);
        Ok([first, [0, 1].map(|index| (both[index] - first[index]).max(0.0))])
    }

    fn samples(self, panels: &[&str], x: &str, values: [f64; 2]) -> Vec<Sample> {
        panels
            .iter()
            .zip(values)
            .map(|(panel, value)| Sample::new(panel, x, self.series, 0, value))
            .collect()
    }

    fn cost(self, calls: f64) -> Cost {
        Cost { work: code::COST.work * self.weight * calls, ..code::COST }
    }
}

pub(super) fn jobs(plan: &Plan) -> Vec<Job> {
    let len = plan.largest();
    let mut jobs = Vec::new();
    for library in LIBRARIES.into_iter().filter(|it| !plan.is_quick || it.series != INTROSORT) {
        let Library { series, package, .. } = library;
        for (call, sort) in CALLS.into_iter().zip(library.sorts) {
            let [first, further] = ["first", "further"].map(|which| format!("{}, {which}", call.0));
            let rows = [first.clone(), further.clone()];
            jobs.push(Job::new(
                format!("code of {}, {series}", call.0),
                library.cost(3.0),
                move || {
                    let values = library.first_and_further(call, code::added_by)?;
                    Ok([0, 1]
                        .map(|index| library.samples(&HOST, &rows[index], values[index]))
                        .concat())
                },
            ));
            if stack::peak(|| ()).is_ok() {
                let (panel, first) =
                    (format!("stack for {} u64, in KiB", size(len)), first.clone());
                jobs.push(Job::new(
                    format!("stack of {}, {series}", call.0),
                    Cost::of(10.0, len, 16),
                    move || {
                        Ok(vec![Sample::new(&panel, &first, series, 0, stack::deepest(len, sort)?)])
                    },
                ));
            }
            if !plan.is_quick
                && firmware::obstacle().is_none()
                && package.is_none_or(firmware::depends_on)
            {
                jobs.push(Job::new(
                    format!("thumbv7em: {}, {series}", call.0),
                    library.cost(4.0),
                    move || {
                        let [alone, added] = library.first_and_further(call, firmware::added_by)?;
                        Ok([
                            library.samples(&FIRMWARE, &first, alone),
                            library.samples(&FIRMWARE[..1], &further, added),
                        ]
                        .concat())
                    },
                ));
            }
        }
        jobs.push(Job::new(
            format!("code of eight sort_by, {series}"),
            library.cost(6.0),
            move || {
                let mut calls =
                    iproduct!(["v", "w", "x", "y"], ["|a, b| a.cmp(b)", "|a, b| b.cmp(a)"])
                        .map(|(slice, compare)| library.statement(("sort_by", compare), slice));
                Ok(library.samples(&HOST, "sort_by, eight", code::added_by(&calls.join(""))?))
            },
        ));
    }
    jobs
}
