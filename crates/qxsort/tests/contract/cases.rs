//! Inputs of the kinds that have broken sorting libraries.

use std::cell::Cell;

use qxsort::{NanLast, OrderBy, Total};
use qxsort_testkit::Shape;

use crate::common::action::Action;

/// Runs `action` by a key, and returns how often that was called for each element.
fn calls_for_each(v: &mut [f64], action: Action) -> f64 {
    let calls = Cell::new(0_u32);
    action.run(v.order_by(|&x| {
        calls.update(|calls| calls + 1);
        Total(x)
    }));
    f64::from(calls.get()) / v.len() as f64
}

#[test]
fn one_or_two_runs_take_linear_time() {
    for (shape, limit) in [(Shape::SortedPlusOne, 2.1), (Shape::TwoRuns, 4.5)] {
        for action in [Action::Sort, Action::SortUnstable] {
            let mut v = Vec::from_iter(shape.keys(100_000, 1).into_iter().map(f64::from));
            let calls = calls_for_each(&mut v, action.clone());
            assert!(v.is_sorted() && calls <= limit, "{action:?} on {shape}: {calls} calls");
        }
    }
}

#[test]
fn the_median_of_equal_keys_takes_linear_time() {
    for (most, last) in [(1.0, 1.0), (0.0, 1.0)] {
        let mut v = vec![most; 100_000];
        v.push(last);
        let calls = calls_for_each(&mut v, Action::SelectNth(50_000));
        assert!(v[50_000] == most && calls <= 6.0, "{calls} calls");
    }
}

#[test]
fn floats_keep_their_bit_patterns() {
    let payload = f64::from_bits(f64::NAN.to_bits() + 5);
    let edges = [f64::NAN, payload, f64::INFINITY, 1.0, 0.0].map(|x| [x, -x]).concat();
    let input = Vec::from_iter((0..1000).map(|i| edges[i * 7 % edges.len()]));
    let bits = |v: &[f64]| Vec::from_iter(v.iter().map(|x| x.to_bits()));

    let (mut v, mut expected) = (input.clone(), input.clone());
    calls_for_each(&mut v, Action::SortUnstable);
    expected.sort_by(f64::total_cmp);
    assert_eq!(bits(&v), bits(&expected));

    // As bare keys, NaNs of either sign come last, and a stable sort keeps their order.
    let mut v = input.clone();
    v.ordered().sort();
    expected.retain(|x| !x.is_nan());
    expected.extend(input.iter().filter(|x| x.is_nan()));
    assert_eq!(bits(&v), bits(&expected));

    // Without NaNs they can take the SIMD kernels, but not with a single one.
    for last in [f64::MIN, -f64::NAN] {
        let mut v = Vec::from_iter(input.iter().copied().filter(|x| !x.is_nan()).chain([last]));
        let mut expected = v.clone();
        v.ordered().sort();
        expected.sort_by_key(|&x| NanLast(x));
        assert_eq!(bits(&v), bits(&expected));
    }
}

#[test]
fn a_comparator_that_takes_nan_as_equal_loses_no_element() {
    let value = |i: u32| if i.is_multiple_of(7) { f64::NAN } else { (0.7 * f64::from(i)).sin() };
    for action in Action::all(1000, &mut qxsort_testkit::rng(1)) {
        let mut v = Vec::from_iter(0..1000);
        action.run(v.order_with(|&a, &b| {
            value(a).partial_cmp(&value(b)).unwrap_or(std::cmp::Ordering::Equal)
        }));
        v.sort_unstable();
        assert!(v.into_iter().eq(0..1000), "{action:?}");
    }
}

#[test]
fn an_end_and_a_restart_at_one_time_keep_their_order() {
    let mut events = Vec::from_iter((0..500_u32).rev().flat_map(|t| [(t, "end"), (t, "restart")]));
    events.order_by(|event| event.0).sort();
    assert!(events.into_iter().eq((0..500).flat_map(|t| [(t, "end"), (t, "restart")])));
}
