//! Every kind of order, with every action, against the standard sort.
//!
//! The inputs are seeded. To try ten times as many, set `EFFORT=10`.

mod check;
#[path = "../common/mod.rs"]
mod common;
mod elements;

use std::cmp::Reverse;
use std::sync::Arc;

use qxsort::{NanLast, OrderBy};

use crate::check::{check, check_with_threads};
use crate::common::values::strings;
use crate::elements::{List, Row};

#[test]
fn bytes() {
    check(|v: &mut [i8]| v.ordered(), i8::cmp);
}

#[test]
fn integers() {
    check(|v: &mut [u32]| v.ordered().descending().descending(), u32::cmp);
}

#[test]
fn integers_descending() {
    check_with_threads(|v: &mut [i64]| v.ordered().descending(), |a, b| b.cmp(a));
}

#[test]
fn floats_descending() {
    check_with_threads(
        |v: &mut [f32]| v.ordered().descending(),
        |&a, &b| NanLast(b).cmp(&NanLast(a)),
    );
}

#[test]
fn strings_that_are_the_elements() {
    check(|v: &mut [Arc<[u8]>]| v.ordered(), Arc::cmp);
}

#[test]
fn lists_of_optional_strings() {
    check(|v: &mut [List]| v.ordered().descending(), |a, b| b.cmp(a));
}

#[test]
fn one_narrow_key() {
    check(|v: &mut [(u32, u32)]| v.order_by(|pair| pair.0), |a, b| a.0.cmp(&b.0));
}

#[test]
fn strings_that_live_elsewhere() {
    let rng = &mut qxsort_testkit::rng(1);
    let names = Vec::from_iter((0..20).flat_map(|_| strings(1000, rng)));
    let name = |pair: &(u32, u32)| names[pair.0 as usize % names.len()].as_slice();
    check(|v| v.order_by(name).descending(), |a, b| name(b).cmp(name(a)));
}

#[test]
fn numbers_that_straddle_two_words() {
    let key = |row: &Row| (row.team, Reverse(NanLast(row.score)), row.time);
    check(
        |v: &mut [Row]| {
            v.order_by(|r| r.team).then_by(|r| r.score).descending().then_by(|r| r.time)
        },
        |a, b| key(a).cmp(&key(b)),
    );
}

#[test]
fn a_string_between_two_numbers() {
    check_with_threads(
        |v: &mut [Row]| {
            v.order_by(|r| r.team).then_by_ref(|r| &r.name).descending().then_by(|r| r.time as i8)
        },
        |a, b| (a.team, &b.name, a.time as i8).cmp(&(b.team, &a.name, b.time as i8)),
    );
}

#[test]
fn a_comparator_between_two_keys() {
    check(
        |v: &mut [Row]| {
            let by_name = v.order_by(|r| r.team).descending().then_with(|a, b| a.name.cmp(&b.name));
            by_name.descending().then_by(|r| r.time)
        },
        |a, b| (b.team, &b.name, a.time).cmp(&(a.team, &a.name, b.time)),
    );
}

#[test]
fn a_comparator_first() {
    check_with_threads(
        |v: &mut [(u32, u32)]| {
            v.order_with(|a, b| (a.0 % 7).cmp(&(b.0 % 7))).descending().then_by(|pair| pair.0)
        },
        |a, b| (b.0 % 7, a.0).cmp(&(a.0 % 7, b.0)),
    );
}

#[test]
fn large_elements() {
    check(
        |v: &mut [Row<70>]| v.order_by_ref(|r| &r.time).descending().then_by_ref(|r| &r.name[..]),
        |a, b| (b.time, &a.name).cmp(&(a.time, &b.name)),
    );
}
