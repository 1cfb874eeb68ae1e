//! Selection and partial sorting, against the standard library.

use std::iter::once;

use introsort_mqms::partial_sort_by;
use itertools::{Itertools, iproduct};
use mom_select::{median_of_medians, select_many_by, select_nth_by};
use qxsort_testkit::Shape;

use super::prelude::*;
use crate::bench::measuring::algorithms::*;

pub(super) const SELECTION: Experiment = Experiment {
    name: "selection",
    title: "Selection and partial sorting: u64 through a comparator",
    has_one_size: true,
    seeds: 5,
    jobs,
    figure: Figure { x: Axis::Category, is_logarithmic: true, ..Figure::MIXED },
    ..Experiment::TIMED
};

/// One algorithm for one task, in both forms.
pub(super) struct Selector {
    pub(super) entrant: Entrant<u64>,
    subject: Subject,
    promise: Promise,
}

macro_rules! selector {
    ($name:expr, $promise:expr, |$v:ident, $compare:ident| $call:expr) => {
        Selector {
            entrant: Entrant::new($name, |$v: &mut [u64]| {
                let $compare = u64::cmp;
                _ = $call;
            })
            .promising($promise),
            subject: Subject {
                name: $name,
                run: Box::new(|$v, $compare| _ = $call),
                max_comparisons: Box::new(|_| u64::MAX),
            },
            promise: $promise,
        }
    };
}

/// `select_nth`, the median of medians, and the standard library.
pub(super) fn median() -> [Selector; 3] {
    let promise: Promise = |v| holds_rank(v, v.len() / 2);
    [
        selector!(SELECT, promise, |v, compare| select_nth_by(v, v.len() / 2, compare)),
        selector!(MEDIAN_OF_MEDIANS, promise, |v, compare| {
            median_of_medians::select_nth_by(v, v.len() / 2, compare)
        }),
        selector!(SELECT_UNSTABLE, promise, |v, compare| v
            .select_nth_unstable_by(v.len() / 2, compare)),
    ]
}

fn five_quantiles() -> Selector {
    fn ranks(len: usize) -> [usize; 5] {
        [25, 50, 75, 90, 99].map(|percent| (len as u64 * percent / 100) as usize)
    }
    let promise: Promise = |v| ranks(v.len()).iter().all(|&rank| holds_rank(v, rank));
    selector!(SELECT, promise, |v, compare| select_many_by(v, &ranks(v.len()), compare))
}

fn every_hundredth_rank() -> Selector {
    let promise: Promise = |v| {
        let between = |(block, next): (&[u64], &[u64])| {
            block.iter().all(|x| (block[0]..=next[0]).contains(x))
        };
        v.chunks(100).tuple_windows().all(between)
    };
    selector!(SELECT, promise, |v, compare| {
        select_many_by(v, &(0..v.len()).step_by(100).collect_vec(), compare);
    })
}

fn first_fifth() -> Selector {
    let promise: Promise = |v| v[..v.len() / 5].is_sorted() && holds_rank(v, v.len() / 5 - 1);
    selector!(INTROSORT, promise, |v, compare| partial_sort_by(v, ..v.len() / 5, compare))
}

fn beside_a_sort(selector: Selector) -> Vec<Selector> {
    let sort = Selector { entrant: sort_unstable(), subject: sort_unstable(), promise: SORTED };
    once(selector).chain([sort]).collect()
}

fn jobs(plan: &Plan) -> Vec<Job> {
    const ON_KILLER: &str = "median, own killer";
    type Task = (&'static str, fn() -> Vec<Selector>);
    let tasks: [Task; 5] = [
        ("median", || median().into()),
        (ON_KILLER, || median().into()),
        ("five quantiles", || beside_a_sort(five_quantiles())),
        ("every 100th rank", || beside_a_sort(every_hundredth_rank())),
        ("first fifth, sorted", || beside_a_sort(first_fifth())),
    ];
    let len = plan.largest();
    let job = |(seed, (task, selectors)): (u32, Task)| {
        let race = Race::new::<u64>(plan, Shape::Permutation, len, seed);
        let sorts = if task == ON_KILLER { 200.0 } else { 9.0 };
        Job::new(describe(task, len, seed), race.cost::<u64>(sorts), move || {
            let (mut entrants, mut counts) = (Vec::new(), Vec::new());
            for Selector { mut entrant, subject, promise } in selectors() {
                let calls = if task == ON_KILLER {
                    let attack = subject.attack(len, 1);
                    entrant = entrant.on_killer(&attack);
                    attack.calls
                } else {
                    subject.calls(race.shape, len, seed, promise)?
                };
                let each = calls as f64 / len as f64;
                counts.push(Sample::new("comparisons / n", task, subject.name, seed, each));
                entrants.push(entrant);
            }
            let mut samples = race.run("time / n, in ns", task, &entrants)?;
            samples.iter_mut().for_each(|sample| sample.value *= n_log_n(len) / len as f64);
            Ok([samples, counts].concat())
        })
    };
    // A killer depends on no seed.
    let cases = iproduct!(1..=plan.seeds, tasks)
        .filter(|&(seed, (task, _))| seed == 1 || task != ON_KILLER);
    cases.map(job).collect()
}
