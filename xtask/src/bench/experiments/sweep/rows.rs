//! The product of calls, element types and shapes of input.

use std::cell::RefCell;
use std::hash::Hash;
use std::sync::Arc;

use qxsort::Key;
use qxsort_testkit::{Element, Shape, disorder};
use rand::RngExt;
use rand_mt::Mt;

use crate::bench::experiments::prelude::*;
use crate::bench::measuring::elements::{Entry, Item, digest_of};

/// Stands between the call, the type and the shape in a row's name.
pub(super) const JOINT: &str = "; ";

const BY_KEY: &str = "sort_unstable_by_key";
const STABLE_BY_KEY: &str = "stable sort_by_key";
pub(super) const MERGE: &str = "merge";
pub(super) const STABLE: &str = "stable";
pub(super) const RUNS: &str = "runs";

/// A name, and the keys for a length.
type Keys = (&'static str, fn(usize, &mut Mt) -> Vec<u32>);

const SHAPES: [Keys; 14] = [
    ("random", |len, rng| Shape::Random.draw(len, rng)),
    ("sorted", |len, rng| Shape::Sorted.draw(len, rng)),
    ("reversed", |len, rng| Shape::Reversed.draw(len, rng)),
    ("all equal", |len, rng| Shape::AllEqual.draw(len, rng)),
    ("95% equal", |len, rng| Shape::MostlyEqual.draw(len, rng)),
    ("rare outliers", |len, rng| each(len, || outlier(rng).unwrap_or(7))),
    ("4 distinct", |len, rng| each(len, || rng.random_range(0..4))),
    ("100 distinct", |len, rng| each(len, || rng.random_range(0..100) * 41_234_567)),
    ("two runs", |len, rng| Shape::TwoRuns.draw(len, rng)),
    ("2 to 8 uneven runs", |len, rng| {
        disorder::uneven_runs(len as u32, rng.random_range(2..=8), rng)
    }),
    ("2% exchanged", |len, rng| Shape::NearlySorted.draw(len, rng)),
    ("5% appended", |len, rng| Shape::SortedPlusRandom.draw(len, rng)),
    ("organ pipe", |len, rng| Shape::OrganPipe.draw(len, rng)),
    ("sawtooth", |len, rng| Shape::Sawtooth.draw(len, rng)),
];

fn outlier(rng: &mut Mt) -> Option<u32> {
    rng.random_ratio(1, 500).then(|| rng.next_u32())
}

fn each(len: usize, key: impl FnMut() -> u32) -> Vec<u32> {
    std::iter::repeat_with(key).take(len).collect()
}

/// Gives the two calls of a row to its input.
type Calls<T> = (&'static str, fn(Pair<T>) -> Pair<T>);

pub(crate) fn all() -> Vec<Row> {
    let fields = |key: u32, _| ((key >> 24) as i8 ^ i8::MIN, key >> 23 & 1 == 1, key);
    let tagged = |key: u32, _| (format!("{:07x}", key / 16), key % 16);
    let by_itself: [Calls<u32>; 2] = [
        (BY_KEY, |pair| pair.sort_by_key(|&key| key)),
        (STABLE_BY_KEY, |pair| pair.stable_sort_by_key(|&key| key)),
    ];
    let by_bytes = [("sort_by_bytes", Pair::sort_by_bytes as _)];
    [
        product("u32", |key, _| key, &[&by_order(), &by_itself]),
        records::<1>(),
        records::<3>(),
        records::<16>(),
        product("String", |key, _| format!("{key:08x}.txt"), &[&by_order(), &by_bytes, &by_key()]),
        product("(i8, bool, u32)", fields, &[&by_key()]),
        product("20-byte hash", |key, _| digest_of::<20>(u64::from_key(key)), &[&by_key()]),
        product("three fields", |key, _| Entry::new(u64::from_key(key)), &[&by_key()]),
        product("(String, u32)", tagged, &[&by_key()]),
    ]
    .concat()
}

fn records<const WORDS: usize>() -> Vec<Row> {
    let record = |key, place| Item(u64::from_key(key), [place; WORDS]);
    let by_integer: [Calls<_>; 2] = [
        (BY_KEY, |pair| pair.sort_by_key(Item::key)),
        (STABLE_BY_KEY, |pair| pair.stable_sort_by_key(Item::key)),
    ];
    product(&format!("{} bytes", size_of::<Item<WORDS>>()), record, &[&by_order(), &by_integer])
}

/// A row for each call and shape. `element` takes a key, whose order it keeps, and its position.
fn product<T: Hash + Clone + 'static>(
    name: &str,
    element: fn(u32, u64) -> T,
    calls: &[&[Calls<T>]],
) -> Vec<Row> {
    let row = |((call, with_calls), (shape, keys)): (Calls<T>, Keys)| {
        let input = move |len, rng: &mut Mt| {
            let mut keys = keys(len, rng);
            if call == MERGE {
                let (left, right) = keys.split_at_mut(mid(len));
                [left, right].into_iter().for_each(<[u32]>::sort_unstable);
            }
            keys.into_iter().zip(0..).map(|(key, place)| element(key, place)).collect()
        };
        Arc::new(with_calls(Pair::on(&[call, name, shape].join(JOINT), input))) as Row
    };
    itertools::iproduct!(calls.concat(), SHAPES).map(row).collect()
}

/// Where the second run of a merge starts.
fn mid(len: usize) -> usize {
    len * [50, 80, 20, 95][len % 4] / 100
}

fn by_order<T: Ord + Clone + 'static>() -> [Calls<T>; 9] {
    [
        ("sort_unstable", Pair::sort),
        ("sort_unstable_by", |pair| pair.sort_by(T::cmp)),
        ("stable sort", |pair| pair.stable(qxsort_stable::sort, <[T]>::sort, <[T]>::is_sorted)),
        ("stable sort_by", Pair::stable_sort_by),
        ("median", Pair::median),
        ("quartiles", Pair::quartiles),
        ("partial_sort", Pair::least_tenth),
        (MERGE, |pair| {
            pair.stable(|v| qxsort_stable::merge(v, mid(v.len())), <[T]>::sort, <[T]>::is_sorted)
        }),
        ("argsort", argsort),
    ]
}

fn by_key<T: Key + Ord + Clone + 'static>() -> [Calls<T>; 2] {
    [("ordered", Pair::ordered), ("stable ordered", Pair::stable_ordered)]
}

/// The slice stays as it is, so the check sorts its indices once more, in both ways.
fn argsort<T: Ord + Clone + 'static>(pair: Pair<T>) -> Pair<T> {
    thread_local!(static ORDER: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) });
    let ours = |v: &[T], order: &mut Vec<u32>| {
        order.resize(v.len(), 0);
        introsort_mqms::argsort(v, order);
    };
    let std = |v: &[T], order: &mut Vec<u32>| {
        order.clear();
        order.extend(0..v.len() as u32);
        order.sort_by_key(|&index| &v[index as usize]);
    };
    pair.calls(
        move |v| ORDER.with_borrow_mut(|order| ours(v, order)),
        move |v| ORDER.with_borrow_mut(|order| std(v, order)),
        move |v| {
            let (mut found, mut expected) = (Vec::new(), Vec::new());
            ours(v, &mut found);
            std(v, &mut expected);
            found == expected
        },
    )
}
