//! The element types and calls that programs have, against the standard library.

use std::cmp::Reverse;
use std::num::NonZeroU64;
use std::time::Duration;

use introsort_mqms::Total;
use qxsort_testkit::{Element, Record1K, Record44, Shape, float, integer};

use super::prelude::*;
use crate::bench::measuring::elements::{Event, Id};

pub(super) const INTEGERS: &str = "u32";
pub(super) const FLOATS: &str = "f64, by Total";
pub(super) const STRINGS: &str = "String, short, sort_by_bytes";

pub(super) const EVERYDAY: Experiment = Experiment {
    name: "everyday",
    title: "Everyday types and calls: introsort-mqms against std",
    short_lens: &[20, 200, 2000],
    sizes: &[15, 20],
    jobs: |plan| pair::jobs(plan, &[numbers(), compounds(), owners(), selections()].concat()),
    ..Experiment::PAIRED
};

fn numbers() -> Vec<Row> {
    rows![
        Pair::on("u8", random(integer::<u8>)).sort(),
        Pair::on("i16", random(integer::<i16>)).sort(),
        Pair::on(INTEGERS, random(integer::<u32>)).sort(),
        Pair::on("i64", random(integer::<i64>)).sort(),
        Pair::on("u128", random(integer::<u128>)).sort(),
        Pair::on("char", random(letter)).sort(),
        Pair::digesting("f32, sort_floats", random(float::<f32>), |x| hash(x.to_bits())).calls(
            introsort_mqms::sort_floats,
            |v| v.sort_unstable_by(f32::total_cmp),
            <[f32]>::is_sorted,
        ),
        Pair::digesting(FLOATS, random(float::<f64>), |x| hash(x.to_bits()))
            .sort_by_key(|&x| Total(x)),
        Pair::on("u64, descending by Reverse", random(integer::<u64>)).sort_by_key(|&x| Reverse(x)),
        Pair::on("Reverse<u32>", random(|bits| Reverse(bits as u32))).sort(),
        Pair::on("a newtype of u64, by key", random(Id)).sort_by_key(|id| id.0),
        Pair::on("u64, nearly sorted", shaped::<u64>(Shape::NearlySorted)).sort(),
        // These have the layout of a pointer, and the second its values too.
        Pair::on("NonZeroU64 of 40 bits", random(|bits| non_zero(bits >> 24))).sort(),
        Pair::on("NonZeroU64 like addresses", random(|bits| non_zero(HEAP + (bits >> 32 << 4))))
            .sort(),
    ]
}

fn compounds() -> Vec<Row> {
    rows![
        Pair::on("Option<u64>", random(|bits| (bits % 10 > 0).then_some(bits))).sort(),
        Pair::on("an enum with fields", random(Event::new)).sort(),
        Pair::on("Duration", random(|bits| Duration::from_nanos(bits >> 16))).sort(),
        Pair::on("(u32, u32)", random(two_halves)).sort(),
        Pair::on("[u32; 3], 1000 values in the first", random(triple)).sort(),
        Pair::on("[u8; 16], by key as u128", random(|bits| integer::<u128>(bits).to_be_bytes()))
            .sort_by_key(|&bytes| u128::from_be_bytes(bytes)),
        Pair::on("(u64, u32), by key", random(|bits| (bits, bits as u32)))
            .sort_by_key(|pair| pair.0),
        Pair::on("three u64 and a bool, by key", random(Order::new)).sort_by_key(|order| order.id),
        Pair::digesting("(f32, u32), by Total", random(scored), |x| hash((x.0.to_bits(), x.1)))
            .sort_by_key(|pair| Total(pair.0)),
        Pair::argsort("indices of u64, argsort"),
        Pair::on("44-byte records, 16 distinct, by key", shaped::<Record44>(Shape::FewDistinct))
            .sort_by_key(Record44::key),
        Pair::on("three u64 and a bool, sort_by on 5 values", random(Order::new))
            .sort_by(|a, b| (a.price / 20_000).cmp(&(b.price / 20_000))),
        Pair::on("1 KiB records, nearly sorted", shaped::<Record1K>(Shape::NearlySorted))
            .sort()
            .within(0..=1 << 16),
    ]
}

fn owners() -> Vec<Row> {
    let prefixed = |bits| String::from_key(bits as u32);
    rows![
        Pair::on(STRINGS, random(word)).sort_by_bytes(),
        Pair::on("String, n / 4 distinct", out_of(|len| len / 4, word)).sort(),
        Pair::on("String, 16 distinct, sort_by_bytes", out_of(|_| 16, word)).sort_by_bytes(),
        Pair::on("String, common prefix, sort_by_bytes", random(prefixed)).sort_by_bytes(),
        Pair::on("&str, 5 distinct", random(weekday)).sort(),
        Pair::on("Box<u64>, by key", random(Box::new)).sort_by_key(|boxed| **boxed),
        Pair::on("Box<[u32; 11]>", random(|bits| Box::new([bits as u32; 11]))).sort(),
        // These hold a pointer that the comparator never follows, so a prefetch would be wasted.
        Pair::on("String, sort_by on its length", random(word))
            .sort_by(|a, b| a.len().cmp(&b.len())),
        Pair::on("(String, u64), sort_by on the number", random(|bits| (word(bits), bits)))
            .sort_by(|a, b| a.1.cmp(&b.1)),
        Pair::on("(u64, Box), sort_by on the number", random(|bits| (bits, Box::new(bits))))
            .sort_by(|a, b| a.0.cmp(&b.0)),
        // Here the lengths seem to be the key, so the pointer is taken for one that is not
        // followed.
        Pair::on("String, runs of one letter", random(|bits| "a".repeat(bits as usize % 40)))
            .sort(),
    ]
}

fn selections() -> Vec<Row> {
    let on_u64 = |name| Pair::on(name, random(integer::<u64>));
    rows![
        on_u64("partial_sort_by, the least u64").calls(
            |v| introsort_mqms::partial_sort_by(v, ..1, u64::cmp),
            |v| _ = v.select_nth_unstable_by(0, u64::cmp),
            |v| holds_rank(v, 0),
        ),
        on_u64("partial_sort, the least tenth").least_tenth(),
        on_u64("select_nth, the median u64").median(),
        on_u64("select_nth_by, the median of each 512").medians_by(512).within(512..=usize::MAX),
    ]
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

fn weekday(bits: u64) -> &'static str {
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"][bits as usize % 5]
}

fn triple(bits: u64) -> [u32; 3] {
    [(bits % 1000) as u32, integer(bits), bits as u32]
}
