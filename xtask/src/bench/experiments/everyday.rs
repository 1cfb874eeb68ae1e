//! The element types and calls that programs have, against the standard library.

use std::cmp::Reverse;
use std::num::NonZeroU64;
use std::sync::LazyLock;
use std::time::Duration;

use qxsort_testkit::{Element, Record1K, Record44, Shape, float, integer};
use rand::RngExt;
use rand_mt::Mt;

use super::experiment::Experiment;
use crate::bench::measuring::inputs::{out_of, random, shaped, word};
use crate::bench::measuring::pair::{self, Pair, Row, hash, rows};

pub(super) const EVERYDAY: Experiment = Experiment {
    name: "everyday",
    title: "Everyday types and calls against the standard library",
    short_lens: &[20, 200, 2000],
    sizes: &[15, 20],
    jobs: |plan| pair::jobs(plan, &[numbers(), compounds(), owners(), selections()].concat()),
    ..Experiment::PAIRED
};

fn numbers() -> Vec<Row> {
    let letter = |bits| char::from_u32(0x20 + bits as u32 % 0x3000).expect("below the surrogates");
    rows![
        Pair::on("u8", random(integer::<u8>)).sort(),
        Pair::on("i16", random(integer::<i16>)).sort(),
        Pair::on("u32", random(integer::<u32>)).sort(),
        Pair::on("i64", random(integer::<i64>)).sort(),
        Pair::on("u128", random(integer::<u128>)).sort(),
        Pair::on("char", random(letter)).sort(),
        Pair::digesting("f32, sort_floats", random(float::<f32>), |x| hash(x.to_bits())).calls(
            introsort_mqms::sort_floats,
            |v| v.sort_unstable_by(f32::total_cmp),
            <[f32]>::is_sorted,
        ),
        Pair::digesting("f64, by total_cmp", random(float::<f64>), |x| hash(x.to_bits()))
            .sort_by(f64::total_cmp),
        Pair::on("u64, descending by a comparator", random(integer::<u64>))
            .sort_by(|a, b| b.cmp(a)),
        Pair::on("Reverse<u32>", random(|bits| Reverse(bits as u32))).sort(),
        Pair::on("a newtype of u64", random(Id)).sort(),
        Pair::on("u64, nearly sorted", shaped::<u64>(Shape::NearlySorted)).sort_by(Ord::cmp),
        // These have the layout of a pointer, and the second its values too.
        Pair::on("NonZeroU64 of 40 bits", random(|bits| non_zero(bits >> 24))).sort(),
        Pair::on("NonZeroU64 like addresses", random(|bits| non_zero(HEAP + (bits >> 32 << 4))))
            .sort(),
    ]
}

fn compounds() -> Vec<Row> {
    let column = &COLUMN[..];
    rows![
        Pair::on("Option<u64>", random(|bits| (bits % 10 > 0).then_some(bits))).sort(),
        Pair::on("an enum with fields", random(Event::new)).sort(),
        Pair::on("Duration", random(|bits| Duration::from_nanos(bits >> 16))).sort(),
        Pair::on("(u32, u32)", random(|bits| (integer::<u32>(bits), bits as u32))).sort(),
        Pair::on("[u32; 3], 1000 values in the first", random(triple)).sort(),
        Pair::on("[u8; 16]", random(|bits| integer::<u128>(bits).to_be_bytes())).sort(),
        Pair::on("(u64, u32), by key", random(|bits| (bits, bits as u32)))
            .sort_by_key(|pair| pair.0),
        Pair::on("three u64 and a bool, by key", random(Order::new)).sort_by_key(|order| order.id),
        Pair::digesting("(f32, u32), by total_cmp", random(scored), |x| hash((x.0.to_bits(), x.1)))
            .sort_by(|a, b| a.0.total_cmp(&b.0)),
        Pair::on("indices, by a column of u64", indices)
            .sort_by_key(move |&row| column[row as usize])
            .within(0..=COLUMN_LEN),
        Pair::on("44-byte records, 16 distinct", shaped::<Record44>(Shape::FewDistinct)).sort(),
        Pair::on("1 KiB records, nearly sorted", shaped::<Record1K>(Shape::NearlySorted))
            .sort()
            .within(0..=1 << 16),
    ]
}

fn owners() -> Vec<Row> {
    rows![
        Pair::on("String, short", random(word)).sort(),
        Pair::on("String, n / 4 distinct", out_of(|len| len / 4, word)).sort(),
        Pair::on("String, 16 distinct", out_of(|_| 16, word)).sort(),
        Pair::on("String, with a common prefix", random(|bits| String::from_key(bits as u32)))
            .sort(),
        Pair::on("Box<u64>", random(Box::new)).sort(),
        Pair::on("Box<[u32; 11]>", random(|bits| Box::new([bits as u32; 11]))).sort(),
    ]
}

fn selections() -> Vec<Row> {
    let on_u64 = |name| Pair::on(name, random(integer::<u64>));
    rows![
        on_u64("partial_sort_by, the least u64").partial_sort_by(|_| 1),
        on_u64("partial_sort_by, the least tenth").partial_sort_by(|len| len / 10),
        on_u64("select_nth_by, the median u64").medians_by(usize::MAX),
        on_u64("select_nth_by, the median of each 512").medians_by(512).within(512..=usize::MAX),
    ]
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Id(u64);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Event {
    Tick,
    Key(u32),
    Click(i16, i16),
}

impl Event {
    fn new(bits: u64) -> Self {
        match bits % 8 {
            0 => Self::Tick,
            1..4 => Self::Key(integer(bits)),
            _ => Self::Click(integer(bits), integer(bits << 16)),
        }
    }
}

#[derive(Clone, Copy, Hash)]
struct Order {
    id: u64,
    price: u64,
    time: u64,
    is_paid: bool,
}

impl Order {
    fn new(bits: u64) -> Self {
        Self { id: bits >> 24, price: bits % 100_000, time: bits, is_paid: bits % 2 == 1 }
    }
}

/// Where Linux puts the heap of a 64-bit process.
const HEAP: u64 = 0x5555_0000_0000;

fn non_zero(value: u64) -> NonZeroU64 {
    NonZeroU64::new(value).unwrap_or(NonZeroU64::MIN)
}

fn triple(bits: u64) -> [u32; 3] {
    [(bits % 1000) as u32, integer(bits), bits as u32]
}

fn scored(bits: u64) -> (f32, u32) {
    (float(bits), bits as u32)
}

const COLUMN_LEN: usize = 1 << 22;

/// Each array indexes a window of the column that starts at one of these many places.
const WINDOWS: u32 = 1 << 16;

static COLUMN: LazyLock<Vec<u64>> =
    LazyLock::new(|| Shape::Random.generate(COLUMN_LEN + WINDOWS as usize, 0));

fn indices(len: usize, rng: &mut Mt) -> Vec<u32> {
    (rng.random_range(0..WINDOWS)..).take(len).collect()
}
