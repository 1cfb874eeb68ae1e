//! The parallel sorts: their time on two threads.

use std::time::Instant;

use anyhow::Result;
use itertools::iproduct;
use qxsort_testkit::Shape;
use rayon::ThreadPoolBuilder;
use rayon::slice::ParallelSliceMut;

use super::experiment::Experiment;
use crate::bench::measuring::job::{Job, describe};
use crate::bench::measuring::race::{Entrant, Race};
use crate::bench::measuring::sample::Sample;
use crate::bench::measuring::series::{INTROSORT, MQMS_11_5, SORT_UNSTABLE};
use crate::bench::report::figure::{Axis, Figure};
use crate::bench::results::data::Data;

const ALONE: &str = "one thread";
const PARALLEL: &str = "two threads";
/// No parallel sort can beat this by sharing its work, whatever the second core is worth just then.
const CEILING: &str = "two independent sorts";

type Sort = fn(&mut [u64]);

/// An algorithm, with its sequential and its parallel call.
type Pair = (&'static str, Sort, Sort);

const WITH_CLOSURE: [Pair; 3] = [
    (
        INTROSORT,
        |v| introsort_mqms::sort_by(v, u64::cmp),
        |v| introsort_mqms::par_sort_by(v, u64::cmp),
    ),
    (
        MQMS_11_5,
        |v| mqms_undersampled::sort_by(v, u64::cmp),
        |v| mqms_undersampled::par_sort_by(v, u64::cmp),
    ),
    (SORT_UNSTABLE, |v| v.sort_unstable_by(u64::cmp), |v| v.par_sort_unstable_by(u64::cmp)),
];

const PLAIN: [Pair; 3] = [
    (INTROSORT, introsort_mqms::sort, introsort_mqms::par_sort),
    (MQMS_11_5, mqms_undersampled::sort, mqms_undersampled::par_sort),
    (SORT_UNSTABLE, <[u64]>::sort_unstable, <[u64]>::par_sort_unstable),
];

pub(super) const THREADS: Experiment = Experiment {
    name: "threads",
    title: "Two threads on random u64, beside rayon's par_sort_unstable",
    has_one_size: true,
    sizes: &[22],
    jobs: |plan| {
        let len = plan.largest();
        let calls = [("with a closure", WITH_CLOSURE), ("plain u64", PLAIN)];
        let job = |(seed, (panel, pairs)): (u32, (&'static str, [Pair; 3]))| {
            let race = Race::new::<u64>(plan, Shape::Random, len, seed);
            Job::new(describe(panel, len, seed), race.cost::<u64>(20.0), move || {
                Ok(on_two_threads(race, panel, &pairs, &[ALONE, PARALLEL, CEILING])?.samples)
            })
        };
        iproduct!(1..=plan.seeds, calls).map(job).collect()
    },
    figure: Figure { x: Axis::Category, ..Figure::TIME },
    ..Experiment::TIMED
};

/// Races each algorithm in each mode, which becomes the samples' `x`. Times are for one sort.
fn on_two_threads(race: Race, panel: &str, pairs: &[Pair], modes: &[&str]) -> Result<Data> {
    let entrant = |(&mode, &(name, sort, par_sort)): (&&str, &Pair)| {
        let series = format!("{name}, {mode}");
        match mode {
            ALONE => Entrant::new(&series, sort),
            PARALLEL => Entrant::new(&series, par_sort),
            _ => Entrant::with_oracle(&series, move |v| {
                // The copy is made and freed off the clock.
                let start = Instant::now();
                let mut copy = v.to_vec();
                let copying = start.elapsed();
                rayon::join(|| sort(v), || sort(&mut copy));
                let sorted = Instant::now();
                drop(copy);
                copying + sorted.elapsed()
            }),
        }
    };
    let pool = ThreadPoolBuilder::new().num_threads(2).build()?;
    let times = pool
        .install(|| race.run(panel, "", &Vec::from_iter(iproduct!(modes, pairs).map(entrant))))?;
    Ok(Data::from(times).filter_map(|time| {
        let (name, mode) = time.series.split_once(", ").filter(|(_, mode)| modes.contains(mode))?;
        let sorts = if mode == CEILING { 2.0 } else { 1.0 };
        Some(Sample::new(panel, mode, name, time.seed, time.value / sorts))
    }))
}
