//! Sorting by a key, a float, bytes or an index, against the standard library and radix sorts.

mod scalar;

use std::sync::Arc;

use introsort_mqms::Total;
use qxsort_testkit::{Shape, float};
use rand::RngExt;
use rand_mt::Mt;
use voracious_radix_sort::{Radixable, ska_sort};

use super::experiment::Experiment;
use crate::bench::measuring::digest::hash;
use crate::bench::measuring::elements::Item;
use crate::bench::measuring::inputs::{out_of, random, two_halves};
use crate::bench::measuring::pair::{self, Input, Pair, Row, rows};
use crate::bench::measuring::series::{RADSORT, SKA_SORT};
use crate::bench::measuring::texts::{self, PATHS, WORDS, shuffled};

pub(super) const RANDOM_KEYS: &str = "16 bytes, by a random u64";

/// Only elements of 16 bytes are measured beyond this length.
const MAX_LEN: usize = 1 << 22;

pub(super) const KEYS: Experiment = Experiment {
    name: "keys",
    title: "Sorting by key: introsort-mqms against std",
    short_lens: &[200],
    sizes: &[15, 20, 24],
    jobs: |plan| pair::jobs(plan, &[sixteen_bytes(), others(), strings()].concat()),
    skipped: texts::missing,
    ..Experiment::PAIRED
};

fn sixteen_bytes() -> Vec<Row> {
    fn by_key(name: &str, input: impl Input<Item<1>>) -> Pair<Item<1>> {
        Pair::on(name, input).sort_by_key(Item::key)
    }
    let skewed = |bits: u64| Item::new(bits >> (bits % 64));
    let clustered = |bits: u64| Item::new(hash(bits % 100) ^ bits >> 44);
    let nearly_sorted = |len, rng: &mut Mt| {
        let keys = Shape::NearlySorted.keys(len, rng.random());
        keys.into_iter().map(|key| Item::new(key.into())).collect()
    };
    let scored = |bits| (float::<f32>(bits), [bits as u32; 3]);
    rows![
        by_key(RANDOM_KEYS, random(Item::new))
            .beside(RADSORT, |v| radsort::sort_by_key(v, Item::key))
            .beside(SKA_SORT, |v| ska_sort(v, 8)),
        scalar::WithoutSimd,
        by_key("16 bytes, keys skewed", random(skewed)),
        by_key("16 bytes, keys in 100 clusters", random(clustered)),
        by_key("16 bytes, keys of 16 values", out_of(|_| 16, Item::new)),
        by_key("16 bytes, keys nearly sorted", nearly_sorted),
        by_key(
            "16 bytes, keys against the digits",
            random(|bits| Item::new(bits & 0x8080_8080_8080_8083))
        ),
        Pair::digesting("16 bytes, by Total(f32)", random(scored), |x| hash((x.0.to_bits(), x.1)))
            .sort_by_key(|item| Total(item.0)),
    ]
}

fn others() -> Vec<Row> {
    let lens = || 0..=MAX_LEN;
    rows![
        Pair::on("8 bytes, by a random u32", random(two_halves))
            .sort_by_key(|pair| pair.0)
            .within(lens()),
        Pair::on("32 bytes, by a random u64", random(Item::<3>::new))
            .sort_by_key(Item::key)
            .within(lens()),
        Pair::on("64 bytes, by a random u64", random(Item::<7>::new))
            .sort_by_key(Item::key)
            .within(lens()),
        Pair::indices_by_key("indices, by a column of u64"),
        Pair::digesting("the median f64, by Total", random(float::<f64>), |x| hash(x.to_bits()))
            .calls(
                |v| _ = mom_select::select_nth_by_key(v, v.len() / 2, |&x| Total(x)),
                |v| _ = v.select_nth_unstable_by(v.len() / 2, f64::total_cmp),
                |v| {
                    let (less, rest) = v.split_at(v.len() / 2);
                    less.iter().all(|x| *x <= rest[0]) && rest.iter().all(|x| *x >= rest[0])
                },
            )
            .within(lens()),
    ]
}

fn strings() -> Vec<Row> {
    let texts = [("shuffled words: n, or all", &WORDS), ("shuffled file paths: n, or all", &PATHS)];
    let mut rows = Vec::<Row>::new();
    for (name, text) in texts {
        if let Ok(lines) = &**text {
            rows.push(Arc::new(
                Pair::on(name, shuffled(lines)).sort_by_bytes().within(0..=MAX_LEN),
            ));
        }
    }
    rows
}

impl Radixable<u64> for Item<1> {
    type Key = u64;

    fn key(&self) -> u64 {
        self.0
    }
}
