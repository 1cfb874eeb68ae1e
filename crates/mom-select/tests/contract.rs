//! The contract, and ranks of every kind.

use mom_select::median_of_medians::MedianOfMedians;
use mom_select::{select_many_by, select_nth_by};
use qxsort_testkit::catalogue::{MedianOfMediansAt, SelectMany, SelectNth};
use qxsort_testkit::contract::{Subject, case, cases, check_refusal, check_settled};
use qxsort_testkit::{Compare, Shape, count_comparisons};

qxsort_testkit::contract! {
    adaptive_median_of_medians:
        [0, 15, 50, 90].map(|at| MedianOfMediansAt(MedianOfMedians::ADAPTIVE, at)),
    plain_median_of_medians:
        [5, 50, 100].map(|at| MedianOfMediansAt(MedianOfMedians::NON_ADAPTIVE, at)),
    select_nth: [0, 10, 50, 75, 100].map(SelectNth),
    select_many: [
        SelectMany(&[]),
        SelectMany(&[100, 50, 0, 50, 25]),
        SelectMany(&[1, 2, 4, 8, 16, 32, 64, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 98, 99]),
    ],
}

qxsort_testkit::contract_by_key! {
    select_nth_by_key: [SelectNth(50)],
}

#[test]
fn the_median_of_many_copies_takes_linear_time_and_little_stack() {
    let subjects: [Subject; 4] = [
        &SelectNth(50),
        &SelectMany(&[50]),
        &MedianOfMediansAt(MedianOfMedians::ADAPTIVE, 50),
        &MedianOfMediansAt(MedianOfMedians::NON_ADAPTIVE, 50),
    ];
    for subject in subjects {
        cases::the_median_of_many_copies_takes_linear_time_and_little_stack(subject);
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
