//! Comparators that broke other sorting libraries.

use std::cmp::{Ordering, Reverse};

use super::algorithm::Subject;
use super::report::case;
use super::settled::check_settled;
use super::trial::{Size, Trial};
use crate::{STACK_BYTES, Shape, count_comparisons, on_stack};

/// `partial_cmp`, with `Equal` where it has no answer.
pub fn nan_taken_as_equal_loses_no_element(subject: Subject) {
    let sine = |i: u32| if i.is_multiple_of(7) { f64::NAN } else { (0.7 * f64::from(i)).sin() };
    let keys = Vec::from_iter((0..1000).map(sine));
    Trial::new(subject, Size::Bytes8, keys.len())
        .answering(&mut |a, b| keys[a].partial_cmp(&keys[b]).unwrap_or(Ordering::Equal));
}

/// A natural order of file names that has cycles.
pub fn file_names_in_no_transitive_order_lose_no_element(subject: Subject) {
    // By number where both names are numbers, or else as text: 9 < 10 < 10a < 9.
    let compare = |a: &str, b: &str| match (a.parse::<u32>(), b.parse::<u32>()) {
        (Ok(a), Ok(b)) => a.cmp(&b),
        _ => a.cmp(b),
    };
    let name = |&key: &u32| format!("{}{}", key / 3 * 3, ["", "0", "a"][key as usize % 3]);
    assert!([("9", "10"), ("10", "10a"), ("10a", "9")].iter().all(|(a, b)| compare(a, b).is_lt()));
    for seed in 0..50 {
        let names = Vec::from_iter(Shape::Permutation.keys(21, seed).iter().map(name));
        Trial::new(subject, Size::Bytes8, names.len())
            .answering(&mut |a, b| compare(&names[a], &names[b]));
    }
}

/// The comparator alone decides the order, though the keys are plain numbers.
pub fn a_reversed_comparator_sorts_in_reverse(subject: Subject) {
    let reversed = |keys: &[u32]| Vec::from_iter(keys.iter().copied().map(Reverse));
    for shape in [Shape::Permutation, Shape::Sorted, Shape::TwoRuns, Shape::FewDistinct] {
        let keys = shape.keys(3000, 1);
        let mut v = keys.clone();
        subject.run_on(&mut v, &mut |a, b| b.cmp(a));
        case(shape, || check_settled(&reversed(&keys), &reversed(&v), subject.settled(v.len())));
    }
}

/// For a selection of the median: 100,000 equal keys, alone and before a greater one.
pub fn the_median_of_many_copies_takes_linear_time_and_little_stack(subject: Subject) {
    for (mut v, median) in [(vec![1_u32; 100_000], 1), ([vec![0; 100_000], vec![1]].concat(), 0)] {
        on_stack(format!("{subject:?}"), STACK_BYTES, || {
            let calls = count_comparisons(|compare| subject.run_on(&mut v, compare));
            assert_eq!(v[(v.len() - 1) / 2], median);
            assert!(calls <= 5 * v.len() as u64, "{calls} calls");
        });
    }
}
