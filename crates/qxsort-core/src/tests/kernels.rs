//! The small sorts and the medians.

use std::vec::Vec;

use super::support::{Counter, shuffled};
use crate::Kernels;
use crate::kernels::median::median_of_3;
use crate::kernels::{leaf, network, small_sort};
use crate::quickxsort::bound;

#[test]
fn leaves_take_exactly_the_worst_case_of_mergesort() {
    for len in 0..=leaf::MAX_LEN as u32 {
        let (mut v, mut counter) = (shuffled(len), Counter(0));
        leaf::sort(&mut v, &mut counter);
        assert!(v.into_iter().eq(0..len));
        assert_eq!(counter.0, bound::mergesort(len as usize));

        let mut large = Vec::from_iter(shuffled(len).into_iter().map(|key| [key; 40]));
        small_or_leaf(&mut large, &mut <[u32; 40]>::lt);
        assert!(large.into_iter().eq((0..len).map(|key| [key; 40])));
    }
}

fn small_or_leaf<T>(v: &mut [T], kernels: &mut impl Kernels<T>) {
    if v.len() <= small_sort::MAX_LEN { kernels.sort_small(v) } else { kernels.sort_leaf(v) }
}

#[test]
fn small_sorts_lose_nothing_to_a_liar() {
    for len in 2..=leaf::MAX_LEN as u32 {
        for period in 2..6 {
            let (mut v, mut calls) = (shuffled(len), 0);
            small_or_leaf(&mut v, &mut |_: &u32, _: &u32| {
                calls += 1;
                calls % period == 0
            });
            v.sort_unstable();
            assert!(v.into_iter().eq(0..len));
        }
    }
}

/// By the 0/1 principle. A network of more than 8 sorts its halves first, so those can be sorted.
#[test]
fn networks_sort_every_input_in_their_listed_comparisons() {
    for len in 0..=network::MAX_LEN {
        let inputs = (0..1_u32 << len).map(|bits| (0..len).map(move |i| bits >> i & 1));
        for input in inputs.filter(|input| {
            len <= 8 || input.clone().take(8).is_sorted() && input.clone().skip(8).is_sorted()
        }) {
            let (mut v, mut counter) = (Vec::from_iter(input), Counter(0));
            network::sort(&mut v, &mut counter);
            assert!(v.is_sorted());
            assert_eq!(counter.0, network::COMPARISONS[len].into());
        }
    }
}

#[test]
fn small_sorts_take_exactly_their_bound_on_words() {
    for len in 0..=small_sort::MAX_LEN {
        let (mut v, mut counter) = (shuffled(len as u32), Counter(0));
        counter.sort_small(&mut v);
        assert!(v.into_iter().eq(0..len as u32));
        assert_eq!(counter.0, small_sort::max_comparisons(len) as u64);
    }
}

#[test]
fn only_words_go_through_networks() {
    fn calls<T: Ord>(element: fn(u32) -> T) -> u64 {
        let (mut v, mut calls) = (Vec::from_iter(shuffled(32).into_iter().map(element)), 0);
        small_sort::sort(&mut v, &mut |a: &T, b: &T| {
            calls += 1;
            a < b
        });
        calls
    }
    assert_eq!([calls(u64::from), calls(u128::from), calls(std::boxed::Box::new)], [157, 129, 157]);
    assert_eq!(Counter(0).small_len(), 32);
}

#[test]
fn medians_of_every_column_come_to_the_first_row() {
    fn check<const ROWS: usize>(most_comparisons: u64) {
        let columns = 3_u32.pow(ROWS as u32);
        let column =
            |column: u32| Vec::from_iter((0..ROWS as u32).map(|row| column / 3_u32.pow(row) % 3));
        let mut rows: [_; ROWS] =
            core::array::from_fn(|row| Vec::from_iter((0..columns).map(|i| column(i)[row])));
        let mut counter = Counter(0);
        counter.medians(rows.each_mut().map(|row| &mut row[..]));
        assert!(counter.0 <= most_comparisons * u64::from(columns));
        for i in 0..columns {
            let (mut before, mut after) = (column(i), rows.each_ref().map(|row| row[i as usize]));
            before.sort_unstable();
            assert_eq!(after[0], before[ROWS / 2]);
            after.sort_unstable();
            assert_eq!(before, after);
        }
    }
    check::<3>(3);
    check::<5>(7);
    assert_eq!(median_of_3(&[5, 9, 1, 7], [1, 2, 3], &mut Counter(0)), 3);
}
