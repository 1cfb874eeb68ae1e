//! Comparators that fail, and ranks and ranges of every kind.

use std::cmp::Ordering;
use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::panic::{self, AssertUnwindSafe};

use introsort_mqms::{Introsort, Sorter, partial_sort_by};
use mom_select::median_of_medians::MedianOfMedians;
use mom_select::{select_many_by, select_nth_by};
use qxsort_testkit::{Compare, Shape, count_comparisons};

use crate::contract::all_subjects;
use crate::report::case;
use crate::subject::{Subject, check_settled};

type Fallible<'a> = &'a mut dyn FnMut(&u32, &u32) -> Result<Ordering, u64>;

/// Fails `try_sort` at the start, at the end and in between.
fn check_try_sort(try_sort: impl Fn(&mut [u32], Fallible) -> Result<(), u64>) {
    for len in [2, 20, 100, 3000] {
        let keys = Shape::Permutation.keys(len, 1);
        let run = |failing_call| {
            let (mut v, mut calls) = (keys.clone(), 0);
            let result = try_sort(&mut v, &mut |a, b| {
                calls += 1;
                if calls >= failing_call { Err(calls) } else { Ok(a.cmp(b)) }
            });
            check_settled(&keys, &v, result.ok().map(|()| 0..len));
            (result, calls)
        };
        let (result, total) = run(u64::MAX);
        assert_eq!(result, Ok(()));
        for call in (1..total).step_by(total.div_ceil(20) as usize).chain([total]) {
            assert_eq!(run(call), (Err(call), call), "length {len}");
        }
    }
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    for subject in all_subjects() {
        case(subject, || match subject {
            Subject::Sort(sorter) => check_try_sort(|v, compare| sorter.try_sort_by(v, compare)),
            Subject::Introsort(stopper) => {
                let sorter = Introsort::with_stopper(stopper);
                check_try_sort(|v, compare| sorter.try_sort_by(v, compare));
            }
            _ => {}
        });
    }
}

type Parts<'a> = (&'a mut [u32], &'a mut u32, &'a mut [u32]);
type Select = for<'a> fn(&'a mut [u32], usize, Compare<u32>) -> Parts<'a>;

const SELECTORS: [(&str, Select); 3] = [
    ("select_nth", |v, k, compare| select_nth_by(v, k, compare)),
    ("adaptive", |v, k, compare| MedianOfMedians::ADAPTIVE.select_nth_by(v, k, compare)),
    ("not adaptive", |v, k, compare| MedianOfMedians::NON_ADAPTIVE.select_nth_by(v, k, compare)),
];

const SHAPES: [Shape; 4] = [Shape::Permutation, Shape::FewDistinct, Shape::TwoRuns, Shape::Sorted];

#[test]
fn every_rank_is_selected_and_returned() {
    for len in (1..=70).chain([163, 600]) {
        for shape in SHAPES {
            let keys = shape.keys(len, 1);
            for (name, select) in SELECTORS {
                for k in 0..len {
                    let mut v = keys.clone();
                    let (before, nth, after) = select(&mut v, k, &mut u32::cmp);
                    assert_eq!(before.len(), k);
                    let parts = [before, &[*nth][..], after].concat();
                    assert_eq!(parts, v);
                    case((name, shape, len, k), || check_settled(&keys, &v, Some(k..k + 1)));
                }
            }
        }
    }
}

#[test]
fn any_ranks_are_selected_together() {
    for len in [1_usize, 2, 17, 100, 1000, 10_000] {
        for count in [0, 1, 2, 3, 10, 31, 100, 1000, 20_000] {
            // Scattered over the slice, or crowded into its start. Either way with repeats.
            for (shape, span) in SHAPES.into_iter().flat_map(|s| [(s, len), (s, len.div_ceil(9))]) {
                let ranks = Shape::Random.keys(count, len as u32);
                let ranks = Vec::from_iter(ranks.iter().map(|&rank| rank as usize % span));
                let keys = shape.keys(len, 1);
                let mut v = keys.clone();
                let calls = count_comparisons(|compare| select_many_by(&mut v, &ranks, compare));
                case((shape, len, count, span), || {
                    check_settled(&keys, &v, ranks.iter().map(|&k| k..k + 1));
                    assert!(calls <= mom_select::max_comparisons_many(len, count), "{calls} calls");
                });
            }
        }
    }
}

type Bounds = (Bound<usize>, Bound<usize>);

fn partial_sort(v: &mut [u32], bounds: Bounds, compare: Compare<u32>) {
    partial_sort_by(v, bounds, compare);
}

#[test]
fn every_range_is_sorted() {
    for (len, step) in (0..=40).map(|len| (len, 1)).chain([(1000, 50), (1000, 333)]) {
        for shape in SHAPES {
            let keys = shape.keys(len, 1);
            for start in (0..=len).step_by(step) {
                for end in (start..=len).step_by(step).chain([len.min(start + 7)]) {
                    let mut v = keys.clone();
                    partial_sort(&mut v, (Included(start), Excluded(end)), &mut u32::cmp);
                    let settled = Some(start..end).filter(|range| !range.is_empty());
                    case((shape, len, start..end), || check_settled(&keys, &v, settled));
                }
            }
        }
    }
}

#[test]
fn every_kind_of_bound_means_what_it_does_for_slices() {
    let keys = Shape::Permutation.keys(1000, 1);
    for (start, first) in [(Unbounded, 0), (Included(500), 500), (Excluded(500), 501)] {
        for (end, after) in [(Unbounded, 1000), (Included(503), 504), (Excluded(503), 503)] {
            let mut v = keys.clone();
            partial_sort(&mut v, (start, end), &mut u32::cmp);
            case((start, end), || check_settled(&keys, &v, Some(first..after)));
        }
    }
}

/// Checks that `call` panics with `culprit` and the length in its message, and does nothing else.
fn check_refusal(len: usize, culprit: impl ToString, call: impl FnOnce(&mut [u32], Compare<u32>)) {
    let keys = Shape::Permutation.keys(len, 1);
    let mut v = keys.clone();
    let calls = count_comparisons(|compare| {
        let payload = panic::catch_unwind(AssertUnwindSafe(|| call(&mut v, compare))).unwrap_err();
        let message = payload.downcast::<String>().unwrap();
        assert!(message.contains(&culprit.to_string()), "{message}");
        assert!(message.contains(&format!("length {len}")), "{message}");
    });
    assert_eq!((calls, v), (0, keys));
}

#[test]
fn a_rank_out_of_bounds_is_named_before_anything_moves() {
    for (len, k) in [(0, 0), (100, 100), (100, 777), (100, usize::MAX)] {
        let culprit = format!("rank {k}");
        for (_, select) in SELECTORS {
            check_refusal(len, &culprit, |v, compare| {
                select(v, k, compare);
            });
        }
        check_refusal(len, &culprit, |v, compare| select_many_by(v, &[len / 2, k, 0], compare));
    }
}

#[test]
fn a_range_out_of_bounds_is_named_before_anything_moves() {
    let beyond_usize = usize::MAX as u128 + 1;
    let ranges = [
        ((Included(3), Excluded(101)), "3..101".to_owned()),
        ((Included(7), Excluded(3)), "7..3".to_owned()),
        ((Included(101), Unbounded), "101..".to_owned()),
        ((Unbounded, Included(100)), "..101".to_owned()),
        ((Unbounded, Included(usize::MAX)), format!("..{beyond_usize}")),
        ((Excluded(usize::MAX), Unbounded), format!("{beyond_usize}..")),
    ];
    for (bounds, culprit) in ranges {
        check_refusal(100, culprit, |v, compare| partial_sort(v, bounds, compare));
    }
}
