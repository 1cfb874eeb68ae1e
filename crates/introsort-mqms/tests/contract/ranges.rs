//! `partial_sort` on ranges of every kind.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use introsort_mqms::partial_sort_by;
use qxsort_testkit::contract::{case, check_refusal, check_settled};
use qxsort_testkit::{Compare, Shape};

const SHAPES: [Shape; 4] = [Shape::Permutation, Shape::FewDistinct, Shape::TwoRuns, Shape::Sorted];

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
