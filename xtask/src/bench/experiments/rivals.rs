//! The workspace's sorts against `sort_unstable`, beyond the paper's inputs.

use std::hint::black_box;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use anyhow::Result;
use introsort_mqms::{Introsort, Sorter};
use itertools::iproduct;
use qxsort_testkit::{Shape, kappa};

use super::experiment::Experiment;
use super::stoppers::ensure_stopped;
use crate::bench::measuring::algorithms::{Subject, workspace};
use crate::bench::measuring::job::{Cost, Job, describe, size};
use crate::bench::measuring::race::{Entrant, Race, by_size};
use crate::bench::measuring::sample::Sample;
use crate::bench::measuring::series::INTROSORT;
use crate::bench::report::figure::{Axis, Figure};

pub(super) const SHAPES: Experiment = Experiment {
    name: "shapes",
    title: "Time by input shape: u64 through sort_by",
    jobs: |plan| {
        let len = plan.largest();
        let job = |(seed, &shape): (u32, &Shape)| {
            let race = Race::new::<u64>(plan, shape, len, seed);
            let panel = format!("n = {}", size(len));
            Job::new(describe(shape.name(), len, seed), race.cost::<u64>(14.0), move || {
                race.run::<u64>(&panel, shape, &workspace())
            })
        };
        iproduct!(1..=plan.seeds, Shape::ALL).map(job).collect()
    },
    value: Figure::TIME.y,
    has_long_table: true,
    figure: Figure { x: Axis::Category, ..Figure::RATIO },
    ..Experiment::TIMED
};

pub(super) const KILLERS: Experiment = Experiment {
    name: "killers",
    title: "Each sort on its own killer from McIlroy's adversary: u64 through sort_by",
    sizes: &[14, 16, 18, 20],
    jobs: |plan| {
        let job = |&len| {
            let (seeds, cost) = (plan.seeds, 220.0 + 25.0 * f64::from(plan.seeds));
            Job::new(describe("killers", len, 1), Cost::of(cost, len, 80), move || {
                killers(len, seeds)
            })
        };
        plan.sizes.iter().map(job).collect()
    },
    has_long_table: true,
    figure: Figure::MIXED,
    ..Experiment::TIMED
};

/// A killer depends on no seed, so the seeds only repeat the race.
fn killers(len: usize, seeds: u32) -> Result<Vec<Sample>> {
    let (mut entrants, mut counts) = (Vec::new(), Vec::new());
    for (subject, entrant) in workspace::<Subject>().iter().zip(workspace::<Entrant<u64>>()) {
        let (series, attack) = (format!("{}, own killer", subject.name), subject.attack(len, 1));
        if subject.name == INTROSORT {
            let mut keys = attack.killer.clone();
            ensure_stopped(len, |spy| Introsort::with_stopper(spy).sort_by(&mut keys, u64::cmp))?;
        }
        counts.push(Sample::new(Figure::KAPPA.y, len, &series, 1, kappa(attack.calls, len)));
        entrants.push(entrant.named(&series).on_killer(&attack));
    }
    let mut samples = Vec::new();
    for seed in 1..=seeds {
        let race = Race { shape: Shape::Sorted, len, arrays: 1, seed };
        samples.extend(race.run(Figure::TIME.y, len, &entrants)?);
    }
    Ok([samples, counts].concat())
}

pub(super) const STRINGS: Experiment = Experiment {
    name: "strings",
    title: "Time on strings with a common prefix of 40 bytes",
    sizes: &[10, 12, 14, 16, 18],
    jobs: |plan| by_size::<String>(plan, "strings", Shape::Permutation, 500.0, |_| Ok(workspace())),
    value: Figure::TIME.y,
    figure: Figure::RATIO,
    ..Experiment::TIMED
};

pub(super) const COSTLY: Experiment = Experiment {
    name: "costly",
    title: "Time with a costly comparator",
    sizes: &[16],
    jobs: |plan| {
        let len = plan.largest();
        let job = |(seed, nanos): (u32, u32)| {
            let race = Race { shape: Shape::Permutation, len, arrays: 1, seed };
            let cost = race.cost::<u64>(9.0 * f64::from(nanos + 3));
            Job::new(describe(&format!("{nanos} ns"), len, seed), cost, move || {
                let entrants = workspace().into_iter().map(|subject| costly(subject, nanos));
                race.run(&format!("n = {}", size(len)), nanos, &Vec::from_iter(entrants))
            })
        };
        iproduct!(1..=plan.seeds, [0, 10, 25, 50, 100, 200, 400]).map(job).collect()
    },
    value: Figure::TIME.y,
    figure: Figure { x: Axis::Linear("time added to each comparison, in ns"), ..Figure::RATIO },
    ..Experiment::TIMED
};

/// `subject`, with a comparator that is called indirectly and then works for `nanos`.
fn costly(subject: Subject, nanos: u32) -> Entrant<u64> {
    static ROUNDS_PER_NANO: LazyLock<f64> = LazyLock::new(|| {
        // Short calls overlap in the processor, so the calibration uses short calls too.
        const ROUNDS: u32 = 50;
        const CALLS: u32 = 10_000;
        let time = |_| {
            let start = Instant::now();
            (0..CALLS).for_each(|call| work(call.into(), black_box(ROUNDS)));
            start.elapsed()
        };
        let best = (0..20).map(time).fold(Duration::MAX, Duration::min);
        f64::from(ROUNDS * CALLS) / best.as_nanos() as f64
    });
    let rounds = (f64::from(nanos) * *ROUNDS_PER_NANO).ceil() as u32;
    Entrant::new(subject.name, move |v| {
        (subject.run)(v, &mut |a, b| {
            work(a ^ b, rounds);
            a.cmp(b)
        });
    })
}

#[inline(never)]
fn work(seed: u64, rounds: u32) {
    black_box((0..rounds).fold(seed, |x, _| x.wrapping_mul(x).rotate_left(7)));
}
