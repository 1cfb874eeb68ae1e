//! The pivots, and the branches of the loop.

use core::cell::RefCell;
use std::vec::Vec;

use super::support::{Counter, shuffled};
use crate::kernels::scatter::Scatter;
use crate::{Kernels, Pivot, PivotRule, QuickMergesort, Sorter, quick_mergesort};

#[test]
fn a_pivot_keeps_its_promise() {
    let promise = |pivot: Pivot| (pivot.margin(), pivot.is_guaranteed());
    assert_eq!(promise(Pivot::hoped(3, 1, 7)), (7, false));
    assert_eq!(promise(Pivot::guaranteed(21, 10, 10)), (10, true));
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
fn the_loop_gathers_common_ties_of_a_guaranteed_pivot_and_of_a_second_miss() {
    assert_eq!(rounds(Pivot::guaranteed, &[0], 300), [(500, false)]);
    // With the margin met on both sides, the pivot's 200 ties leave the sort.
    let mut v =
        Vec::from_iter(shuffled(500).into_iter().map(|key| key.min(150).max(key - key.min(199))));
    let rule = Scripted { ranks: &[150], pivot: Pivot::guaranteed, rounds: RefCell::default() };
    quick_mergesort(&mut v, &rule, &mut Counter(0));
    assert!(v.is_sorted());
    assert_eq!(rule.rounds.into_inner()[..2], [(500, false), (150, false)]);
    assert_eq!(rounds(Pivot::hoped, &[0, 0], 101), [(500, false), (499, true)]);
    assert_eq!(rounds(Pivot::hoped, &[0, 0], 100), [(500, false), (499, true), (400, true)]);
}

#[test]
fn the_loop_stops_at_a_broken_guarantee() {
    let rule = Scripted { ranks: &[5], pivot: Pivot::guaranteed, rounds: RefCell::default() };
    quick_mergesort(&mut shuffled(500), &rule, &mut Counter(0));
    assert_eq!(rule.rounds.into_inner(), [(500, false)]);
}
