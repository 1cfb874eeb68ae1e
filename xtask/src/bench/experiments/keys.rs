//! Sorting by keys of every kind, stably and not, against the standard library and radix sorts.

use std::hash::Hash;
use std::net::IpAddr;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

use introsort_mqms::Total;
use qxsort::{Key, OrderBy};
use qxsort_testkit::{float, integer};
use rand_mt::Mt;
use rdst::RadixSort as _;
use voracious_radix_sort::{RadixSort as _, Radixable};

use super::prelude::*;
use crate::bench::measuring::elements::{Entry, Event, Id, Item, digest_of};
use crate::bench::measuring::texts::{self, PATHS, WORDS, shuffled};

pub(super) const RANDOM_KEYS: &str = "16 bytes, by a random u64";

pub(super) const KEYS: Experiment = Experiment {
    name: "keys",
    title: "Sorting by key, against std",
    short_lens: &[200],
    sizes: &[15, 20],
    seeds: 2,
    jobs: |plan| {
        let items = [items::<1>(), items::<3>(), items::<7>()].concat();
        pair::jobs(plan, &[items, numbers(), compounds(), strings()].concat())
    },
    skipped: texts::missing,
    ..Experiment::PAIRED
};

pub(super) const TASKS: Experiment = Experiment {
    name: "tasks",
    title: "A cached key, and several ranks at once, against std",
    short_lens: &[128, 1000, 100_000],
    sizes: &[],
    jobs: |plan| {
        let name = |bits| format!("{}_{}.txt", word(bits).to_uppercase(), word(hash(bits)));
        let rows = rows![
            Pair::on("file names by their lower case, sort_cached", random(name)).stable(
                |v| v.order_by(|name| name.to_lowercase()).sort_cached(),
                |v| v.sort_by_cached_key(|name| name.to_lowercase()),
                |v| v.is_sorted_by_key(|name| name.to_lowercase()),
            ),
            Pair::on("three quartiles of u32, select_many", random(integer::<u32>)).quartiles(),
        ];
        pair::jobs(plan, &rows)
    },
    ..Experiment::PAIRED
};

/// Two rows on one input. The second is for the stable sort.
fn twins<T: Hash + Clone + 'static>(name: &str, input: impl Input<T>) -> [Pair<T>; 2] {
    let input = Arc::new(input);
    [name, &format!("{name}, stable")].map(|name| {
        let input = input.clone();
        Pair::on(name, move |len, rng: &mut Mt| input(len, rng))
    })
}

fn ordered<T: Key + Ord + Hash + Clone + 'static>(name: &str, input: impl Input<T>) -> Vec<Row> {
    let [unstable, stable] = twins(name, input);
    rows![unstable.ordered(), stable.stable_ordered()]
}

fn items<const WORDS: usize>() -> Vec<Row> {
    let name = format!("{} bytes, by a random u64", size_of::<Item<WORDS>>());
    let [unstable, stable] = twins(&name, random(Item::<WORDS>::new));
    let unstable = unstable
        .sort_by_key(Item::key)
        .beside(RADSORT, |v| radsort::sort_by_key(v, Item::key))
        .beside(RDST, |v| v.radix_sort_unstable())
        .beside(VORACIOUS, |v| v.voracious_sort());
    rows![unstable, stable.stable_sort_by_key(Item::key)]
}

fn numbers() -> Vec<Row> {
    let by_key = |name, key: fn(u64) -> u64| {
        Pair::on(name, random(move |bits| Item::<1>::new(key(bits)))).sort_by_key(Item::key)
    };
    let hits = |name| Pair::digesting(name, random(scored), |x| hash((x.0.to_bits(), x.1)));
    let compare = |a: &(f32, u32), b: &(f32, u32)| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1));
    let is_done = move |v: &[_]| v.is_sorted_by(|a, b| compare(a, b).is_le());
    let floats = |name, value: fn(u64) -> f64| {
        let (pair, key) =
            (Pair::digesting(name, random(value), |x| x.to_bits()), |x: &_| Total(*x));
        let is_done = move |v: &[f64]| v.is_sorted_by_key(key);
        pair.stable(|v| v.ordered().sort(), move |v| v.sort_by_key(key), is_done)
    };
    rows![
        floats("f64, stable", float),
        floats("f64 with NaNs, stable", |bits| if bits % 100 > 0 { float(bits) } else { f64::NAN }),
        by_key("16 bytes, keys skewed", |bits| bits >> (bits % 64)),
        by_key("16 bytes, keys in 100 clusters", |bits| hash(bits % 100) ^ bits >> 44),
        by_key("16 bytes, keys against the digits", |bits| bits & 0x8080_8080_8080_8083),
        Pair::on("8 bytes, by a random u32", random(two_halves)).sort_by_key(|pair| pair.0),
        Pair::digesting("the median f64, by Total", random(float::<f64>), |x| hash(x.to_bits()))
            .calls(
                |v| _ = mom_select::select_nth_by_key(v, v.len() / 2, |&x| Total(x)),
                |v| _ = v.select_nth_unstable_by(v.len() / 2, f64::total_cmp),
                |v| holds_rank(v, v.len() / 2),
            ),
        hits("a descending f32, then a u32").calls(
            |v| v.order_by(|hit| hit.0).descending().then_by(|hit| hit.1).sort_unstable(),
            move |v| v.sort_unstable_by(compare),
            is_done,
        ),
        hits("a descending f32, then a u32, stable").stable(
            |v| v.order_by(|hit| hit.0).descending().then_by(|hit| hit.1).sort(),
            move |v| v.sort_by(compare),
            is_done,
        ),
    ]
}

fn compounds() -> Vec<Row> {
    let fields = |bits| (integer::<i8>(bits), bits >> 32 & 1 == 1, bits as u32);
    let address = |bits| match bits % 4 {
        0 => IpAddr::from(digest_of::<16>(bits)),
        _ => IpAddr::from(digest_of::<4>(bits)),
    };
    [
        ordered("(i8, bool, u32)", random(fields)),
        ordered("Option<u32>", random(|bits| (bits % 10 > 0).then_some(integer::<u32>(bits)))),
        ordered("20-byte hashes", random(digest_of::<20>)),
        ordered("32-byte hashes", random(digest_of::<32>)),
        ordered("a newtype of u64", random(Id)),
        ordered("three fields, 1024 values in the first", random(Entry::new)),
        ordered("two u64, n / 4 distinct", out_of(|len| len / 4, |bits| (bits, hash(bits)))),
        ordered("IP addresses, a quarter of them v6", random(address)),
        ordered("an enum with fields", random(Event::new)),
    ]
    .concat()
}

fn strings() -> Vec<Row> {
    static NAMES: LazyLock<Vec<String>> =
        LazyLock::new(|| (0..17 << 16).map(hash).map(word).collect());
    let names = &NAMES[..];
    let name = move |&row: &u32| names[row as usize].as_str();
    let is_done = move |v: &[u32]| v.is_sorted_by_key(name);
    let [unstable, stable] =
        twins("indices, by a column of strings", indices).map(|it| it.within(0..=1 << 20));
    let mut rows = rows![
        unstable.calls(
            move |v| v.order_by(name).sort_unstable(),
            move |v| v.sort_unstable_by_key(name),
            is_done
        ),
        stable.stable(move |v| v.order_by(name).sort(), move |v| v.sort_by_key(name), is_done),
    ];
    let tagged = |bits| (word(hash(bits % 50_000)), integer::<u32>(bits));
    rows.extend(ordered("(String, u32), of 50,000 strings", random(tagged)));
    if let Ok(words) = &*WORDS {
        rows.extend(ordered("shuffled words: n, or all", shuffled::<String>(words)));
    }
    if let Ok(paths) = &*PATHS {
        rows.extend(ordered("shuffled paths as String: n, or all", shuffled::<String>(paths)));
        rows.extend(ordered("shuffled PathBuf: n, or all", shuffled::<PathBuf>(paths)));
    }
    rows
}

impl<const WORDS: usize> Radixable<u64> for Item<WORDS> {
    type Key = u64;

    fn key(&self) -> u64 {
        self.0
    }
}

impl<const WORDS: usize> rdst::RadixKey for Item<WORDS> {
    const LEVELS: usize = 8;

    fn get_level(&self, level: usize) -> u8 {
        (self.0 >> (8 * level)) as u8
    }
}
