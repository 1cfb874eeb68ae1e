//! `co_sort` and `sort_indexed`. The workspace's contract suite covers single slices.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use qxsort_compact::{Sortable, co_sort, co_sort_by, sort_indexed};
use qxsort_testkit::{Shape, count_comparisons};

/// Fails unless `origins` is a permutation that says where in `input` each of `keys` came from.
fn check_pairs(input: &[u32], keys: &[u32], origins: impl IntoIterator<Item = usize>) {
    let mut origins = Vec::from_iter(origins);
    assert!(origins.iter().map(|&origin| &input[origin]).eq(keys));
    origins.sort_unstable();
    assert!(origins.into_iter().eq(0..input.len()));
}

#[test]
fn small_and_large_values_follow_their_keys() {
    for len in (0..=70).chain([1000]) {
        for shape in Shape::ALL {
            let input = shape.keys(len, 1);

            let (mut keys, mut origins) = (input.clone(), Vec::from_iter(0..len));
            co_sort(&mut keys, &mut origins);
            assert!(keys.is_sorted(), "{shape} at length {len}");
            check_pairs(&input, &keys, origins);

            let (mut keys, mut rows) = (input.clone(), Vec::from_iter((0..len).map(|i| [i; 9])));
            co_sort_by(&mut keys, &mut rows, |a, b| b.cmp(a));
            assert!(keys.iter().rev().is_sorted(), "{shape} at length {len}");
            check_pairs(&input, &keys, rows.iter().map(|row| row[8]));
        }
    }
}

#[test]
fn a_panic_at_any_call_leaves_the_pairs_together() {
    let input = Shape::Permutation.keys(40, 1);
    let total = count_comparisons(|compare| co_sort_by(&mut input.clone(), &mut [(); 40], compare));
    for good_calls in 0..total {
        let (mut keys, mut origins) = (input.clone(), Vec::from_iter(0..40));
        let mut calls = 0..good_calls;
        let result = catch_unwind(AssertUnwindSafe(|| {
            co_sort_by(&mut keys, &mut origins, |a, b| match calls.next() {
                Some(_) => a.cmp(b),
                None => resume_unwind(Box::new(())),
            });
        }));
        assert!(result.is_err());
        check_pairs(&input, &keys, origins);
    }
}

#[test]
fn different_lengths_panic_with_the_cause_before_anything_moves() {
    type CoSort = fn(&mut [u32], &mut [u32]);
    let sorts: [CoSort; 2] = [co_sort, |k, v| co_sort_by(k, v, u32::cmp)];
    for sort in sorts {
        for (key_count, value_count) in [(3, 2), (2, 3), (0, 1)] {
            let (mut keys, mut values) = ([3, 2, 1], [6, 5, 4]);
            let run = || sort(&mut keys[..key_count], &mut values[..value_count]);
            let panic = catch_unwind(AssertUnwindSafe(run)).unwrap_err();
            let message = panic.downcast_ref::<String>().map(String::as_str);
            let message = message.or(panic.downcast_ref::<&str>().copied()).unwrap();
            assert!(message.starts_with("keys and values differ in length"), "{message}");
            assert_eq!((keys, values), ([3, 2, 1], [6, 5, 4]));
        }
    }
}

#[test]
fn zero_sized_keys_return_at_once() {
    co_sort_by(&mut [(); usize::MAX], &mut [(); usize::MAX], |(), ()| panic!("compared"));
}

struct Ring(VecDeque<u32>);

impl Sortable for Ring {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn is_less(&mut self, i: usize, j: usize) -> bool {
        self.0[i] < self.0[j]
    }

    fn swap(&mut self, i: usize, j: usize) {
        self.0.swap(i, j);
    }
}

#[test]
fn a_ring_that_wraps_round_is_sorted_directly_and_through_dyn() {
    let sorts: [fn(&mut Ring); 2] = [sort_indexed, |ring| sort_indexed::<dyn Sortable>(ring)];
    for sort in sorts {
        for len in (2..=70).chain([1000]) {
            for shape in Shape::ALL {
                let mut keys = shape.keys(len, 1);
                let mut ring = Ring(VecDeque::with_capacity(len));
                ring.0.extend(&keys[1..]);
                ring.0.push_front(keys[0]);
                assert!(!ring.0.as_slices().1.is_empty());
                sort(&mut ring);
                keys.sort_unstable();
                assert_eq!(ring.0, keys, "{shape}");
            }
        }
    }
}
