//! Input that is partly in order, through `sort_by`.

use std::fs;
use std::hash::Hash;
use std::sync::Arc;

use itertools::iproduct;
use qxsort_testkit::{Shape, count_comparisons, disorder, elements};
use rand::RngExt;
use rand_mt::Mt;

use super::experiment::Experiment;
use crate::bench::measuring::inputs::shaped;
use crate::bench::measuring::job::{Job, Plan, describe};
use crate::bench::measuring::pair::{self, Contest, Input, Pair, Row, rows};
use crate::bench::measuring::sample::Sample;
use crate::bench::measuring::series::{CALLS, DMSORT, INTROSORT, OURS, SORT, SORT_UNSTABLE, STD};
use crate::bench::report::figure::{Axis, Figure};
use crate::bench::report::grid;

const WORD_LIST: &str = "/usr/share/dict/american-english";

pub(super) const ORDER: Experiment = Experiment {
    name: "order",
    title: "Partly ordered input against sort_unstable: Introsort through sort_by",
    short_lens: &[2000],
    sizes: &[15, 20],
    seeds: 3,
    jobs: |plan| pair::jobs(plan, &rows()),
    skipped: || Vec::from_iter(words().err()),
    table: |figure, data| {
        let calls = grid::table(&data.filter(|sample| sample.series == CALLS));
        let ratios = grid::of_ratios(figure, data);
        format!("{ratios}\nIntrosort's comparator calls for each element:\n\n{calls}")
    },
    ..Experiment::PAIRED
};

fn rows() -> Vec<Row> {
    let on_u64 = |name, shape| counted::<u64>(name, shaped(shape));
    let mut rows = rows![
        on_u64("u64, sorted, 1% replaced", Shape::FewReplaced),
        on_u64("u64, sorted, 10% replaced", Shape::ManyReplaced),
        on_u64("u64, reversed, 1% replaced", Shape::ReversedFewReplaced),
        on_u64("u64, reversed, 10% replaced", Shape::ReversedManyReplaced),
        on_u64("u64, up to 4 places late", Shape::LateBy4),
        on_u64("u64, up to 32 places late", Shape::LateBy32),
        counted("u64, 9 runs", keyed(|n, rng| disorder::runs(n, 9, rng))),
        on_u64("u64, 12 runs, uneven, up and down", Shape::UnevenRuns),
        counted("u64, 16 runs", keyed(|n, rng| disorder::runs(n, 16, rng))),
        on_u64("u64, random", Shape::Random),
        counted::<String>("String, 32 runs", shaped(Shape::ManyRuns)),
    ];
    if let Ok(words) = words() {
        let lines = move |len: usize, rng: &mut Mt| {
            let len = len.min(words.len());
            words[rng.random_range(0..=words.len() - len)..][..len].to_vec()
        };
        rows.push(Arc::new(counted("the word list: n lines, or all", lines)));
    }
    rows
}

fn counted<T: Ord + Hash + Clone + 'static>(name: &str, input: impl Input<T>) -> Pair<T> {
    let count = |v: &mut [T]| count_comparisons(|compare| introsort_mqms::sort_by(v, compare));
    Pair::on(name, input).sort_by(Ord::cmp).counting(count)
}

fn keyed(keys: impl Fn(u32, &mut Mt) -> Vec<u32> + Send + Sync + 'static) -> impl Input<u64> {
    move |len, rng: &mut Mt| elements(&keys(len as u32, rng))
}

fn words() -> Result<Vec<String>, String> {
    let text = fs::read_to_string(WORD_LIST).ok().filter(|text| !text.is_empty());
    let text = text.ok_or(format!("the word list: {WORD_LIST} is missing (Debian's wamerican)"))?;
    Ok(text.lines().map(String::from).collect())
}

pub(super) const DISORDER: Experiment = Experiment {
    name: "disorder",
    title: "Time as disorder grows: u64 through sort_by",
    has_one_size: true,
    jobs: curves,
    value: pair::VALUE,
    figure: Figure { x: Axis::Count("the amount of disorder"), ..Figure::RATIO },
    ..Experiment::TIMED
};

/// A kind of disorder: its name, its amounts, and the keys for a length and an amount.
type Curve = (&'static str, [u32; 10], fn(u32, u32, &mut Mt) -> Vec<u32>);

const CURVES: [Curve; 3] = [
    ("keys replaced, in 1000", [1, 3, 10, 30, 100, 150, 200, 300, 500, 1000], |n, amount, rng| {
        disorder::replaced(n, f64::from(amount) / 1000.0, rng)
    }),
    ("places late, at most", [2, 4, 8, 16, 32, 64, 256, 1024, 4096, 65_536], disorder::late),
    ("runs", [2, 4, 8, 12, 16, 32, 64, 256, 1024, 16_384], disorder::runs),
];

fn curves(plan: &Plan) -> Vec<Job> {
    let len = plan.largest();
    let job = |(seed, (panel, amounts, keys), point): (u32, Curve, usize)| {
        let amount = amounts[point];
        let pair = Pair::on(panel, keyed(move |n, rng| keys(n, amount, rng)))
            .sort_by(Ord::cmp)
            .beside(SORT, |v| v.sort_by(Ord::cmp))
            .beside(DMSORT, |v| dmsort::sort_by(v, Ord::cmp));
        let (arrays, cost) = pair.batch(plan, len)?;
        let on_curve = move |sample: Sample| {
            let series = match &*sample.series {
                OURS => INTROSORT,
                STD => SORT_UNSTABLE,
                peer => peer,
            };
            Sample::new(panel, amount, series, seed, sample.value)
        };
        Some(Job::new(describe(&format!("{panel}: {amount}"), len, seed), cost, move || {
            Ok(pair.run(len, arrays, seed)?.into_iter().map(on_curve).collect())
        }))
    };
    iproduct!(1..=plan.seeds, CURVES, 0..10).filter_map(job).collect()
}
