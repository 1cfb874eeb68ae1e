//! The small sorts, the medians and the loop's branches. The test kit checks the whole contract.

use core::cell::RefCell;
use std::vec::Vec;

use crate::internal::{Scatter, median_of_3};
use crate::test_support::{Counter, shuffled};
use crate::{Kernels, Pivot, PivotRule, QuickMergesort, Sorter};
use crate::{bound, leaf, network, quick_mergesort, small_sort};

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
        assert_eq!(counter.0, small_sort::max_comparisons(len));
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
fn a_pivot_keeps_its_promise() {
    let promise = |pivot: Pivot| (pivot.margin(), pivot.is_guaranteed());
    assert_eq!(promise(Pivot::hoped(3, 1, 7)), (7, false));
    assert_eq!(promise(Pivot::guaranteed(21, 10, 10)), (10, true));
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

#[test]
fn scattered_places_are_spread_evenly() {
    let mut scatter = Scatter::new();
    let mut places = Vec::from_iter((0..27).map(|_| scatter.next_below(1000)));
    assert_eq!(places[..3], [118, 500, 881]);
    places.sort_unstable();
    assert!(places.windows(2).all(|pair| (380 / 27..2000 / 27).contains(&(pair[1] - pair[0]))));
}

#[test]
fn the_median_of_three_splits_sorted_input_evenly() {
    let mut v = Vec::from_iter(0..1000);
    assert_eq!(QuickMergesort.choose(&mut v, false, &mut Counter(0)), Pivot::hoped(3, 1, 63));
    assert_eq!(v[..3], [250, 500, 750]);
    assert_eq!([4, 64, 100].map(|len| QuickMergesort.max_comparisons(len)), [5, 321, 5100]);
}

/// Takes pivots of the listed ranks with a margin of 100, and then medians. Notes each call.
struct Scripted<'a> {
    ranks: &'a [u32],
    pivot: fn(usize, usize, usize) -> Pivot,
    rounds: RefCell<Vec<(usize, bool)>>,
}

impl PivotRule for Scripted<'_> {
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], after_miss: bool, kernels: &mut K) -> Pivot {
        let mut rounds = self.rounds.borrow_mut();
        let rank = self.ranks.get(rounds.len()).map_or(v.len() / 2, |&rank| rank as usize);
        let margin = if rounds.len() < self.ranks.len() { 100 } else { 1 };
        rounds.push((v.len(), after_miss));
        let mut places = Vec::from_iter(0..v.len());
        QuickMergesort.sort_by_less(&mut places, |&a, &b| kernels.is_less(&v[a], &v[b]));
        v.swap(0, places[rank]);
        (self.pivot)(1, 0, margin)
    }
}

/// The length of each of the first rounds, and whether it followed a miss, on 500 keys of which the
/// least `ties` are equal.
fn rounds(pivot: fn(usize, usize, usize) -> Pivot, ranks: &[u32], ties: u32) -> Vec<(usize, bool)> {
    let mut v = Vec::from_iter(shuffled(500).into_iter().map(|key| key.max(ties - 1)));
    let rule = Scripted { ranks, pivot, rounds: RefCell::default() };
    quick_mergesort(&mut v, &rule, &mut Counter(0));
    assert!(v.into_iter().eq((0..500).map(|key| key.max(ties - 1))));
    rule.rounds.into_inner().into_iter().take(ranks.len() + 1).collect()
}

#[test]
fn the_loop_goes_on_with_the_smaller_side_unless_that_misses_the_margin() {
    assert_eq!(rounds(Pivot::hoped, &[100], 1), [(500, false), (100, false)]);
    assert_eq!(rounds(Pivot::hoped, &[399], 1), [(500, false), (100, false)]);
    assert_eq!(rounds(Pivot::hoped, &[99], 1), [(500, false), (400, true)]);
    assert_eq!(rounds(Pivot::hoped, &[400], 1), [(500, false), (400, true)]);
}

#[test]
fn a_rule_never_sees_a_leaf() {
    for (len, rounds) in [(64, 0), (65, 1)] {
        let rule = Scripted { ranks: &[], pivot: Pivot::hoped, rounds: RefCell::default() };
        quick_mergesort(&mut shuffled(len), &rule, &mut Counter(0));
        assert_eq!(rule.rounds.into_inner().len(), rounds);
    }
}

#[test]
fn the_loop_gathers_ties_when_a_guarantee_fails_or_hope_fails_twice() {
    assert_eq!(rounds(Pivot::guaranteed, &[0], 100), [(500, false)]);
    // With its margin just met, the pivot's 200 ties stay where they are.
    let mut v = Vec::from_iter(shuffled(300).into_iter().map(|key| key.min(100)));
    let rule = Scripted { ranks: &[100], pivot: Pivot::guaranteed, rounds: RefCell::default() };
    quick_mergesort(&mut v, &rule, &mut Counter(0));
    assert_eq!(rule.rounds.into_inner(), [(300, false), (100, false)]);
    assert_eq!(rounds(Pivot::hoped, &[0, 0], 101), [(500, false), (499, true)]);
    assert_eq!(rounds(Pivot::hoped, &[0, 0], 100), [(500, false), (499, true), (400, true)]);
}

#[test]
fn the_loop_stops_at_a_broken_guarantee() {
    let rule = Scripted { ranks: &[5], pivot: Pivot::guaranteed, rounds: RefCell::default() };
    quick_mergesort(&mut shuffled(500), &rule, &mut Counter(0));
    assert_eq!(rule.rounds.into_inner(), [(500, false)]);
}
