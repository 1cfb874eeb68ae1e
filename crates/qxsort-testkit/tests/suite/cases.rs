//! Inputs that broke other sorting libraries.
//!
//! Of the same kind, but checked elsewhere: runs, adversaries and partial sorts in `counts`, equal
//! keys and several ranks in `contract`, and special values in `primitives`.

use std::cmp::{Ordering, Reverse};

use mom_select::median_of_medians::MedianOfMedians;
use qxsort_testkit::{STACK_BYTES, Shape, count_comparisons, on_stack};

use crate::contract::all_subjects;
use crate::report::case;
use crate::subject::Subject;
use crate::trial::{Size, Trial};

fn check_median(keys: &[u32], median: u32) {
    let subjects = [
        Subject::SelectNth(50),
        Subject::SelectMany(&[50]),
        Subject::PartialSort(50, 50),
        Subject::MedianOfMedians(MedianOfMedians::ADAPTIVE, 50),
        Subject::MedianOfMedians(MedianOfMedians::NON_ADAPTIVE, 50),
    ];
    for subject in subjects {
        on_stack(format!("{subject:?}"), STACK_BYTES, || {
            let mut v = keys.to_vec();
            let calls = count_comparisons(|compare| subject.run(&mut v, compare));
            assert_eq!(v[(v.len() - 1) / 2], median);
            assert!(calls <= 5 * v.len() as u64, "{calls} calls");
        });
    }
}

#[test]
fn the_median_of_many_copies_takes_linear_time_and_little_stack() {
    check_median(&[1; 100_000], 1);
}

#[test]
fn the_median_of_many_zeros_and_a_one_takes_linear_time() {
    check_median(&[vec![0; 100_000], vec![1]].concat(), 0);
}

#[test]
fn nan_taken_as_equal_loses_no_element() {
    let sine = |i: u32| if i.is_multiple_of(7) { f64::NAN } else { (0.7 * f64::from(i)).sin() };
    let keys = Vec::from_iter((0..1000).map(sine));
    for subject in all_subjects() {
        Trial::new(subject, Size::Bytes8, keys.len())
            .answering(&mut |a, b| keys[a].partial_cmp(&keys[b]).unwrap_or(Ordering::Equal));
    }
}

#[test]
fn file_names_in_no_transitive_order_lose_no_element() {
    // By number where both names are numbers, or else as text: 9 < 10 < 10a < 9.
    let compare = |a: &str, b: &str| match (a.parse::<u32>(), b.parse::<u32>()) {
        (Ok(a), Ok(b)) => a.cmp(&b),
        _ => a.cmp(b),
    };
    let name = |&key: &u32| format!("{}{}", key / 3 * 3, ["", "0", "a"][key as usize % 3]);
    assert!([("9", "10"), ("10", "10a"), ("10a", "9")].iter().all(|(a, b)| compare(a, b).is_lt()));
    for seed in 0..50 {
        let names = Vec::from_iter(Shape::Permutation.keys(21, seed).iter().map(name));
        for subject in all_subjects() {
            Trial::new(subject, Size::Bytes8, names.len())
                .answering(&mut |a, b| compare(&names[a], &names[b]));
        }
    }
}

#[test]
fn a_reversed_comparator_sorts_in_reverse() {
    let reversed = |keys: &[u32]| Vec::from_iter(keys.iter().copied().map(Reverse));
    for subject in all_subjects() {
        for shape in [Shape::Permutation, Shape::Sorted, Shape::TwoRuns, Shape::FewDistinct] {
            let keys = shape.keys(3000, 1);
            let mut v = keys.clone();
            subject.run(&mut v, &mut |a, b| b.cmp(a));
            case((subject, shape), || subject.check_output(&reversed(&keys), &reversed(&v)));
        }
    }
}
