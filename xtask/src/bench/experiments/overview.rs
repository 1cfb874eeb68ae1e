//! Every sorting crate on one scale: its time, and its comparisons on average and at worst.

use itertools::iproduct;
use qxsort_testkit::{Shape, kappa};

use super::prelude::*;
use crate::bench::measuring::algorithms::{Form, Subject, compact, stable, workspace};

pub(super) const TIME: &str = Figure::RATIO.y;
pub(super) const AVERAGE: &str = "κ on random keys";
pub(super) const ATTACKED: &str = "κ against adversaries";
pub(super) const BOUND: &str = "κ by max_comparisons";

/// A few bad pivots move HQMS's count a lot, so a mean takes more inputs than a time.
const COUNTS_PER_SEED: u32 = 3;

pub(super) const OVERVIEW: Experiment = Experiment {
    name: "overview",
    title: "Which sort to pick: u64 through sort_by",
    has_one_size: true,
    seeds: 5,
    jobs,
    figure: Figure { arrange: summary, ..Figure::BY_ALGORITHM },
    table,
    brief: Some(table),
    ..Experiment::TIMED
};

fn table(figure: &Figure, data: &Data) -> String {
    table::of_panels(figure, &summary(data))
}

/// One value for each panel and sort: the median of a time, and the mean of a κ.
pub(super) fn summary(data: &Data) -> Data {
    let value = |(panel, name)| {
        let statistic = if panel == TIME { Statistic::Median } else { Statistic::Count };
        Some(sample(panel, name, 0, data.panel(panel).point(name, name, statistic)?.value))
    };
    Vec::from_iter(iproduct!(data.panels(), data.series()).filter_map(value)).into()
}

fn sample(panel: &str, name: &str, seed: u32, value: f64) -> Sample {
    Sample::new(panel, name, name, seed, value)
}

fn sorts<F: Form>() -> Vec<F> {
    let mut sorts = workspace();
    let rival = sorts.pop();
    sorts.into_iter().chain([stable(), compact()]).chain(rival).collect()
}

fn jobs(plan: &Plan) -> Vec<Job> {
    let len = plan.largest();
    let times = |seed| {
        let race = Race::new::<u64>(plan, Shape::Permutation, len, seed);
        Job::new(describe("random, timed", len, seed), race.cost::<u64>(25.0), move || {
            let times = Data::from(race.run::<u64>("", len, &sorts())?).relative_to(SORT_UNSTABLE);
            let renamed = |time: &Sample| sample(TIME, &time.series, seed, time.value);
            Ok(times.samples.iter().map(renamed).collect())
        })
    };
    let counts = |seed| {
        Job::new(describe("random, counted", len, seed), Cost::of(45.0, len, 8), move || {
            let count = |subject: &Subject| {
                let calls = subject.calls(Shape::Permutation, len, seed, SORTED)?;
                Ok(sample(AVERAGE, subject.name, seed, kappa(calls, len)))
            };
            sorts().iter().map(count).collect()
        })
    };
    let worst = Job::new(describe("worst cases", len, 1), Cost::of(450.0, len, 40), move || {
        let mut samples = Vec::new();
        for subject in sorts::<Subject>() {
            let calls = subject.most_calls(len, HARD_TO_MERGE, &[1], SORTED)?;
            samples.push(sample(ATTACKED, subject.name, 1, kappa(calls, len)));
            let bound = Some((subject.max_comparisons)(len)).filter(|&bound| bound < u64::MAX);
            samples.extend(bound.map(|bound| sample(BOUND, subject.name, 1, kappa(bound, len))));
        }
        Ok(samples)
    });
    let counts = (1..=COUNTS_PER_SEED * plan.seeds).map(counts);
    (1..=plan.seeds).map(times).chain(counts).chain([worst]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_a_median_and_a_kappa_is_a_mean() {
        let samples = iproduct!([TIME, AVERAGE], [1.0, 2.0, 9.0])
            .map(|(panel, value)| sample(panel, "it", 1, value));
        let summary = summary(&Vec::from_iter(samples).into());
        assert_eq!(summary.samples, [sample(TIME, "it", 0, 2.0), sample(AVERAGE, "it", 0, 4.0)]);
    }
}
