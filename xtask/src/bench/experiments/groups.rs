//! The paper's first open problem: pivots from other groups than fifteen.

use qxsort_core::Sorter;
use qxsort_testkit::simulation::{Forced, Grouped, Leaves, WorstCase, count};
use qxsort_testkit::{Shape, kappa};

use super::prelude::*;

pub(super) const GROUPS: Experiment = Experiment {
    name: "groups",
    title: "Undersampled QuickMergesort on groups of 9, 15 and 25",
    has_one_size: true,
    jobs,
    figure: Figure { statistic: Statistic::Count, ..Figure::BY_ALGORITHM },
    table: table::of_panels,
    brief: Some(table::of_panels),
    ..Experiment::TIMED
};

fn name(sort: Grouped) -> String {
    format!("groups of {}", sort.group_size())
}

fn jobs(plan: &Plan) -> Vec<Job> {
    let len = plan.largest();
    let job = |seed| {
        let race = Race::new::<u32>(plan, Shape::Permutation, len, seed);
        Job::new(describe("groups", len, seed), Cost::of(70.0, len, 12), move || {
            let entrant = |sort| Entrant::new(&name(sort), move |v| sort.sort_by_less(v, u32::lt));
            let times = race.run::<u32>(Figure::TIME.y, "", &Grouped::all().map(entrant))?;
            let times = times.into_iter().map(|time| Sample { x: time.series.clone(), ..time });
            let counts = Grouped::all().into_iter().map(|sort| counts(sort, len, seed));
            Ok(counts.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().chain(times).collect())
        })
    };
    (1..=plan.seeds).map(job).collect()
}

fn counts(sort: Grouped, len: usize, seed: u32) -> anyhow::Result<[Sample; 4]> {
    let (name, keys) = (name(sort), Shape::Permutation.keys(len, seed));
    let checked = |run: &dyn Fn(&mut [u32]) -> u64| {
        let mut v = keys.clone();
        let calls = run(&mut v);
        check(&name, &v, fingerprint(&keys), <[u32]>::is_sorted).map(|()| calls)
    };
    let worst = |forced| checked(&|v| WorstCase::of(sort, forced).count(v, Leaves::Single, seed));
    let calls = [
        ("κ, bound on distinct keys", sort.max_on_distinct_keys(len)),
        ("κ, bound with ties", sort.max_comparisons(len)),
        ("κ, simulated worst case", worst(Forced::Median)?.max(worst(Forced::Extreme)?)),
        ("κ, mean", checked(&|v| count(&sort, v, Leaves::Single))?),
    ];
    Ok(calls.map(|(panel, calls)| Sample::new(panel, &name, &name, seed, kappa(calls, len))))
}
