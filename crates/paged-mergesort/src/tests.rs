//! The steps of the proof of `max_comparisons`, and inputs that come as close to it as they can.

extern crate std;

use std::vec::Vec;

use qxsort_core::internal::runs::prefix;
use qxsort_testkit::{Shape, count_comparisons, kappa};

use crate::layout::{Layout, MAX_LEAF_LEN};
use crate::{leaves, max_comparisons, pages, runs, sort_in_pages};

/// The first length with 32 pages. The induction starts here.
const LONG: usize = 4590;

/// The stride with which `short` spare elements are merged into `long` others.
fn stride(short: usize, long: usize) -> usize {
    1 << (long / short).max(1).ilog2()
}

/// The worst case of each phase, added up.
fn recurrence(len: usize) -> u128 {
    if len <= MAX_LEAF_LEN {
        return leaves::max_comparisons(len).into();
    }
    let layout = Layout::of(len);
    let (short, long) = (layout.spare_len(), len - layout.spare_len());
    let (leaves, stride) = (long / layout.leaf_len, stride(short, long));
    let merges = long as u128 * u128::from(leaves.ilog2()) - (leaves as u128 - 1);
    let insertions = short as u128 * u128::from(stride.ilog2() + 1) + (long / stride) as u128;
    leaves as u128 * recurrence(layout.leaf_len) + merges + recurrence(short) + insertions
}

/// The same after a scan that found no prefix to keep. Saturates.
fn after_scan(len: usize) -> u64 {
    prefix::max_comparisons(len, recurrence(len).try_into().unwrap_or(u64::MAX))
}

/// Lengths from `LONG` to the greatest, about 0.1% apart.
fn long_lengths() -> impl Iterator<Item = usize> {
    core::iter::successors(Some(LONG), |len| len.checked_add(len / 1024)).chain([usize::MAX])
}

#[test]
fn the_induction_has_its_base_cases() {
    for len in 1..LONG {
        let formula = len as f64 * ((len as f64).log2() - 1.25) + 48.0;
        assert!(recurrence(len) as f64 <= formula, "{len}");
        assert!(after_scan(len) <= max_comparisons(len), "{len}");
    }
}

#[test]
fn the_induction_has_its_premises() {
    for len in 127..=MAX_LEAF_LEN {
        assert!(kappa(leaves::max_comparisons(len) - 1, len) <= -1.303, "{len}");
    }
    for len in long_lengths() {
        let layout = Layout::of(len);
        let long = len - layout.spare_len();
        assert_eq!(long, layout.pages * layout.page_len, "{len}");
        assert!((long / layout.leaf_len).is_power_of_two(), "{len}");
        assert!(layout.leaf_len >= 127, "{len}");
        assert!(layout.spare_len() as f64 <= 0.071 * long as f64, "{len}");
    }
}

#[test]
fn the_bound_covers_the_recurrence() {
    for len in long_lengths() {
        assert!(after_scan(len) <= max_comparisons(len), "{len}");
    }
}

#[test]
fn a_leaf_whose_searches_all_go_right_takes_exactly_its_bound() {
    for len in 2..=MAX_LEAF_LEN {
        let mut calls = 0;
        leaves::sort_each(&mut [0; MAX_LEAF_LEN][..len], len, &mut |_: &u8, _: &u8| {
            calls += 1;
            true
        });
        assert_eq!(calls, leaves::max_comparisons(len), "{len}");
    }
}

/// Arranges sorted keys so that every merge alternates to its end, and every stride is taken.
fn hard_input(sorted: &[u32]) -> Vec<u32> {
    if sorted.len() <= MAX_LEAF_LEN {
        return deal(sorted, sorted.len());
    }
    let layout = Layout::of(sorted.len());
    let spare_len = layout.spare_len();
    // One spare key after each whole number of strides, with room left for the last searches.
    let long_len = sorted.len() - spare_len;
    let stride = stride(spare_len, long_len);
    let strides = long_len / stride - 1;
    let mut places = (0..spare_len).map(|i| i + (i + 1) * strides / spare_len * stride).peekable();
    let (short, long): (Vec<_>, Vec<_>) =
        (0..sorted.len()).partition(|rank| places.next_if_eq(rank).is_some());
    let [short, long] = [short, long].map(|ranks| Vec::from_iter(ranks.iter().map(|&i| sorted[i])));

    // A trial with numbered spare elements shows where the merges leave each of them.
    let mut input = Vec::from_iter((0..spare_len as u32).chain(deal(&long, layout.leaf_len)));
    let mut trial = input.clone();
    runs::form(&mut trial[layout.remainder..], layout, &mut u32::lt);
    pages::merge_runs(&mut trial[layout.remainder..], layout, &mut u32::lt);
    for (&origin, key) in trial.iter().zip(hard_input(&short)) {
        input[origin as usize] = key;
    }
    input
}

/// Deals sorted keys to two halves in turn, down to leaves, which it shuffles.
fn deal(sorted: &[u32], leaf_len: usize) -> Vec<u32> {
    if sorted.len() == leaf_len {
        return Shape::Permutation.keys(leaf_len, 1).iter().map(|&i| sorted[i as usize]).collect();
    }
    let half = |first: usize| Vec::from_iter(sorted[first..].iter().copied().step_by(2));
    [deal(&half(0), leaf_len), deal(&half(1), leaf_len)].concat()
}

/// How many comparisons the hard input stays below the recurrence.
fn shortfall(len: usize) -> u128 {
    let sorted = Vec::from_iter(0..len as u32);
    let mut v = hard_input(&sorted);
    let calls = count_comparisons(|compare| {
        sort_in_pages(&mut v, &mut |a: &u32, b: &u32| compare(a, b).is_lt());
    });
    assert_eq!(v, sorted);
    recurrence(len).checked_sub(calls.into()).expect("the recurrence is a bound")
}

#[test]
fn alternating_merges_stay_within_the_recurrence() {
    for len in [255, 600, 2360, LONG, 5000, 8192, 16_830, 40_000, 65_536] {
        // The leaves are only shuffled, which saves them up to 0.1 for each element.
        assert!(shortfall(len) < len as u128 / 10, "{len}");
    }
}

#[test]
fn alternating_merges_all_but_reach_the_recurrence() {
    // Every order of 170 elements takes the same count, and these lengths have no other leaves.
    for len in [4 * 170, 34 * 170, 132 * 170] {
        assert_eq!(Layout::of(len).leaf_len, 170);
        assert!(shortfall(len) <= 3, "{len}");
    }
}
