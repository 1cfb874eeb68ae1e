//! Comparisons that cost more than moves.

use std::hint::black_box;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use itertools::iproduct;
use qxsort_testkit::Shape;

use super::prelude::*;
use crate::bench::measuring::algorithms::{Subject, workspace};

pub(super) const STRINGS: Experiment = Experiment {
    name: "strings",
    title: "Time on strings with a common prefix of 40 bytes, through sort_by",
    sizes: &[10, 12, 14, 16],
    jobs: |plan| by_size::<String>(plan, "strings", Shape::Permutation, 500.0, |_| Ok(workspace())),
    value: Figure::TIME.y,
    figure: Figure::RATIO,
    ..Experiment::TIMED
};

pub(super) const COSTLY: Experiment = Experiment {
    name: "costly",
    title: "Time with a costly comparator: u64 through sort_by",
    sizes: &[15],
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
