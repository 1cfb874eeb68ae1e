//! The parallelism of the threaded sorts, counted in comparisons.

use anyhow::Result;
use itertools::iproduct;
use qxsort_testkit::Shape;
use qxsort_testkit::span::Meter;

use super::prelude::*;

const WORK: &str = "work / (n log₂ n)";
const SPAN_SHARE: &str = "span / n";
const PARALLELISM: &str = "parallelism = work / span";

pub(super) const SPAN: Experiment = Experiment {
    name: "span",
    title: "Work and span of the parallel sorts, in comparisons",
    sizes: &[16, 18, 20, 22, 26],
    seeds: 1,
    jobs: |plan| {
        let job = |((len, seed), name): ((usize, u32), &'static str)| {
            Job::new(describe(name, len, seed), Cost::of(3.0, len, 4), move || {
                let meter = metered(name, len, seed)?;
                let (work, span) =
                    (meter.work() as f64 / len as f64, meter.span() as f64 / len as f64);
                let values = [
                    (WORK, work / (len as f64).log2()),
                    (SPAN_SHARE, span),
                    (PARALLELISM, meter.parallelism()),
                ];
                Ok(values.map(|(panel, value)| Sample::new(panel, len, name, seed, value)).into())
            })
        };
        iproduct!(plan.grid(), [INTROSORT, MQMS_11_5]).map(job).collect()
    },
    figure: Figure { is_logarithmic: true, ..Figure::MIXED },
    ..Experiment::COUNTED
};

/// The work and span of Introsort or of MQMS 11/5, on random keys.
fn metered(name: &str, len: usize, seed: u32) -> Result<Meter> {
    let (mut v, meter) = (Shape::Random.keys(len, seed), Meter::default());
    let input = fingerprint(&v);
    match name {
        INTROSORT => introsort_mqms::par_sort_with(&mut v, meter.kernels(), &meter),
        _ => mqms_undersampled::par_sort_with(&mut v, meter.kernels(), &meter),
    }
    check(name, &v, input, <[u32]>::is_sorted)?;
    Ok(meter)
}
