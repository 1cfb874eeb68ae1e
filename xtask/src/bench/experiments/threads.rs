//! The parallel sorts: their time on two threads.

use std::time::Instant;

use anyhow::Result;
use introsort_mqms as intro;
use itertools::iproduct;
use mqms_undersampled as mqms;
use qxsort::OrderBy;
use qxsort_testkit::Shape;
use rayon::ThreadPoolBuilder;
use rayon::slice::ParallelSliceMut;

use super::prelude::*;

const ALONE: &str = "one thread";
const PARALLEL: &str = "two threads";
/// No parallel sort can beat this by sharing its work, whatever the second core is worth just then.
const CEILING: &str = "two independent sorts";

type Sort = fn(&mut [u64]);

/// An algorithm, with its sequential and its parallel call.
type Pair = (&'static str, Sort, Sort);

const WITH_CLOSURE: [Pair; 3] = [
    (INTROSORT, |v| intro::sort_by(v, u64::cmp), |v| intro::par_sort_by(v, u64::cmp)),
    (MQMS_11_5, |v| mqms::sort_by(v, u64::cmp), |v| mqms::par_sort_by(v, u64::cmp)),
    (SORT_UNSTABLE, |v| v.sort_unstable_by(u64::cmp), |v| v.par_sort_unstable_by(u64::cmp)),
];

const PLAIN: [Pair; 3] = [
    (INTROSORT, intro::sort, intro::par_sort),
    (MQMS_11_5, mqms::sort, mqms::par_sort),
    (SORT_UNSTABLE, <[u64]>::sort_unstable, <[u64]>::par_sort_unstable),
];

const STABLE_BY: [Pair; 2] = [
    (STABLE, |v| v.order_with(u64::cmp).sort(), |v| v.order_with(u64::cmp).par_sort()),
    (SORT, |v| v.sort_by(u64::cmp), |v| v.par_sort_by(u64::cmp)),
];

const STABLE_BY_KEY: [Pair; 2] = [
    (STABLE, |v| v.order_by(|&x| x).sort(), |v| v.order_by(|&x| x).par_sort()),
    (SORT, |v| v.sort_by_key(|&x| x), |v| v.par_sort_by_key(|&x| x)),
];

pub(super) const THREADS: Experiment = Experiment {
    name: "threads",
    title: "Two threads on random u64, beside rayon's sorts",
    has_one_size: true,
    sizes: &[21],
    jobs: |plan| {
        let len = plan.largest();
        let calls: [(_, &[Pair]); 4] = [
            ("with a closure", &WITH_CLOSURE),
            ("plain u64", &PLAIN),
            ("stable, with a closure", &STABLE_BY),
            ("stable, by a key", &STABLE_BY_KEY),
        ];
        let job = |(seed, (panel, pairs))| {
            let race = Race::new::<u64>(plan, Shape::Random, len, seed);
            let run = move || Ok(on_two_threads(race, panel, pairs)?.samples);
            Job::new(describe(panel, len, seed), race.cost::<u64>(20.0), run)
        };
        iproduct!(1..=plan.seeds, calls).map(job).collect()
    },
    figure: Figure { x: Axis::Category, ..Figure::TIME },
    ..Experiment::TIMED
};

/// Races each algorithm in each mode, which becomes the samples' `x`. Times are for one sort.
fn on_two_threads(race: Race, panel: &str, pairs: &[Pair]) -> Result<Data> {
    let modes = &[ALONE, PARALLEL, CEILING];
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
