//! Input that is partly in order, through `sort_by`.

use std::hash::Hash;
use std::sync::Arc;

use qxsort_core::internal::kernels::Scatter;
use qxsort_testkit::{Shape, count_comparisons, disorder};
use rand::RngExt;
use rand_mt::Mt;

use super::prelude::*;
use crate::bench::measuring::texts::{self, PATHS, WORDS, consecutive};

pub(super) const NEARLY_SORTED: &str = "u64, sorted, 1% replaced";
pub(super) const RANDOM: &str = "u64, random";
const WORD_LIST: &str = "the word list: n lines, or all";

pub(super) const ORDER: Experiment = Experiment {
    name: "order",
    title: "Partly ordered input: introsort-mqms against std, through sort_by",
    short_lens: &[2000],
    sizes: &[15, 20],
    jobs: |plan| pair::jobs(plan, &rows()),
    skipped: texts::missing,
    table: |figure, data| {
        let ratios = grid::of_ratios(figure, data);
        let calls = grid::table(&data.filter(|sample| sample.series == CALLS));
        format!("{ratios}\nIntrosort's comparator calls for each element:\n\n{calls}")
    },
    ..Experiment::PAIRED
};

fn rows() -> Vec<Row> {
    let on_u64 = |name, shape| counted::<u64>(name, shaped(shape));
    let mut rows = rows![
        on_u64(NEARLY_SORTED, Shape::FewReplaced),
        on_u64("u64, sorted, 10% replaced", Shape::ManyReplaced),
        on_u64("u64, reversed, 1% replaced", Shape::ReversedFewReplaced),
        on_u64("u64, reversed, 10% replaced", Shape::ReversedManyReplaced),
        on_u64("u64, up to 4 places late", Shape::LateBy4),
        on_u64("u64, up to 32 places late", Shape::LateBy32),
        on_u64("u64, 12 runs, uneven, up and down", Shape::UnevenRuns),
        counted("u64, 16 runs", keyed(|n, rng| disorder::runs(n, 16, rng))),
        on_u64(RANDOM, Shape::Random),
        counted("u64, made to look nearly sorted", keyed(decoy)),
        counted::<String>("String, 32 runs", shaped(Shape::ManyRuns)),
    ];
    for (name, text) in [(WORD_LIST, &WORDS), ("file paths, case ignored: n, or all", &PATHS)] {
        if let Ok(lines) = &**text {
            rows.push(Arc::new(counted(name, consecutive(lines))));
        }
    }
    rows
}

/// Random keys that look nearly sorted: at their start, and wherever Introsort samples for a trend.
fn decoy(n: u32, rng: &mut Mt) -> Vec<u32> {
    let mut keys = Shape::Permutation.keys(n as usize, rng.random());
    let start = disorder::late(n / 20, 200, rng);
    keys[..start.len()].copy_from_slice(&start);
    let stretches = (keys.len().isqrt() / 2).clamp(12, 64) + 1;
    let (stride, mut offsets) = (keys.len() / stretches, Scatter::new());
    for place in (0..stretches).map(|stretch| stretch * stride + offsets.next_below(stride)) {
        keys[place] = place as u32;
    }
    keys
}

fn counted<T: Ord + Hash + Clone + 'static>(name: &str, input: impl Input<T>) -> Pair<T> {
    let count = |v: &mut [T]| count_comparisons(|compare| introsort_mqms::sort_by(v, compare));
    Pair::on(name, input).sort_by(Ord::cmp).counting(count)
}
