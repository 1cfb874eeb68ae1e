//! Each sort on the worst input that an adversary finds for it.

use anyhow::Result;
use introsort_mqms::{Introsort, Sorter};
use qxsort_testkit::{Shape, kappa};

use super::prelude::*;
use super::stoppers::ensure_stopped;
use crate::bench::measuring::algorithms::{Subject, workspace};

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
