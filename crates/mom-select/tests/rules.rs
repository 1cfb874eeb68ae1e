//! The pivot rules: which pivot each takes, and what it promises.

use mom_select::internal::{Group, SelectRule};
use mom_select::median_of_medians::MedianOfMedians;
use qxsort_core::Pivot;
use qxsort_core::internal::quickxsort::split;

/// The keys `0..len` in a fixed, scrambled order.
fn shuffled(len: usize, seed: usize) -> Vec<usize> {
    let mut keys = Vec::from_iter(0..len);
    let mix = |x: u32| (x ^ x >> 15).wrapping_mul(0x9E37_79B9);
    keys.sort_by_key(|&key| mix(mix(mix((key + (seed << 20)) as u32))));
    keys
}

/// Selects with `select`, checks the result, and returns the comparisons for each element.
fn cost(mut v: Vec<usize>, k: usize, select: fn(&mut [usize], usize, Compare)) -> f64 {
    let mut calls = 0;
    select(&mut v, k, &mut |a, b| {
        calls += 1;
        a.cmp(b)
    });
    assert!(v[..k].iter().all(|&key| key <= v[k]) && v[k..].iter().all(|&key| key >= v[k]));
    f64::from(calls) / v.len() as f64
}

type Compare<'a> = &'a mut dyn FnMut(&usize, &usize) -> std::cmp::Ordering;

fn sampling(v: &mut [usize], k: usize, compare: Compare) {
    mom_select::select_nth_by(v, k, compare);
}

fn adaptive(v: &mut [usize], k: usize, compare: Compare) {
    mom_select::median_of_medians::select_nth_by(v, k, compare);
}

#[test]
fn groups_have_their_weights_and_costs() {
    for group in [Group::Three, Group::Nine, Group::Fifteen] {
        let (size, mut lightest, mut costliest) = (group.size(), usize::MAX, 0);
        for seed in 0..400 {
            let (mut v, mut calls) = (shuffled(size, seed), 0);
            group.gather(&mut v, 1, &mut |a: &usize, b: &usize| {
                calls += 1;
                a < b
            });
            lightest = lightest.min(v[0] + 1).min(size - v[0]);
            costliest = costliest.max(calls);
        }
        assert_eq!((lightest, costliest), (group.weight(), group.comparisons()), "{group:?}");
    }
    assert_eq!([0, 2, 3].map(|index| Group::Nine.margin(5, index)), [3, 11, 7]);
}

#[test]
fn a_guaranteed_pivot_takes_the_fewest_groups_for_its_margin() {
    for (group, len, wanted, expected) in [
        (Group::Fifteen, 330, 29, Pivot::guaranteed(9, 4, 29)),
        (Group::Fifteen, 330, 30, Pivot::guaranteed(11, 5, 30)),
        (Group::Fifteen, 330, 66, Pivot::guaranteed(21, 10, 65)), // There is no 23rd group.
        (Group::Three, 100, 34, Pivot::guaranteed(33, 16, 33)),
    ] {
        let mut v = shuffled(len, 1);
        let pivot = group.pivot(&mut v, wanted, &mut usize::lt);
        assert_eq!(pivot, expected);
        let place = split(&mut v, pivot, None, &mut usize::lt).start;
        assert_eq!(v[place], place);
        assert!(place.min(len - 1 - place) >= pivot.margin());
    }
}

#[test]
fn the_rounds_are_those_of_the_derivation() {
    let figures = |group: Group, share| {
        group.rounds(share).map(|round| {
            [round.cost, round.surcharge, round.buffer[0], round.buffer[1]]
                .map(|x| (x * 1000.0).round())
        })
    };
    assert_eq!(
        figures(Group::Fifteen, 1.0 / 11.0),
        [[2307.0, 93_250.0, 91.0, 500.0], [2403.0, 93_250.0, 91.0, 182.0]]
    );
    assert_eq!(figures(Group::Three, 1.0 / 3.0)[1], [9396.0, 55_250.0, 143.0, 500.0]);
}

#[test]
fn the_adaptive_pivot_is_the_nearest_that_covers_the_rank() {
    for (k, index) in
        [(0, 0), (3, 0), (4, 1), (199, 49), (450, 50), (703, 50), (704, 51), (895, 98), (899, 99)]
    {
        for (mut rule, index) in
            [(MedianOfMedians::ADAPTIVE, index), (MedianOfMedians::NON_ADAPTIVE, 50)]
        {
            let pivot = rule.choose(&mut shuffled(900, 1), k, &mut usize::lt);
            assert_eq!(pivot, Pivot::guaranteed(100, index, 199), "{rule:?}, {k}");
        }
    }
}

#[test]
fn every_rank_of_short_slices_is_found() {
    for len in [1, 2, 3, 16, 17, 18, 40, 70] {
        for k in 0..len {
            for select in [sampling, adaptive] {
                cost(shuffled(len, k), k, select);
                cost(shuffled(len, k).iter().map(|key| key % 3).collect(), k, select);
            }
        }
    }
}

#[test]
fn sampling_takes_little_more_than_the_shorter_side_twice() {
    const LEN: usize = 20_000;
    let inputs = [1, 2, 3].map(|seed| shuffled(LEN, seed));
    for k in [0, 1, LEN / 10, LEN / 3, LEN / 2, LEN - LEN / 10, LEN - 1] {
        let least = 1.0 + k.min(LEN - k) as f64 / LEN as f64;
        // One pivot in a hundred falls short, so the typical input decides.
        let is_cheap = |keys: &&Vec<usize>| cost(keys.to_vec(), k, sampling) < least + 0.3;
        assert!(inputs.iter().filter(is_cheap).count() >= 2, "{k}");
    }
    let [keys, ..] = inputs;
    assert!(cost(keys.clone(), 0, sampling) < 1.0 && cost(keys, LEN - 1, sampling) < 1.0);
    assert!(cost(vec![1; LEN], LEN / 2, sampling) < 2.1);
    assert!(cost(vec![1; LEN], LEN / 2, adaptive) < 3.5);
}

#[test]
fn the_median_of_medians_has_the_documented_bound() {
    assert_eq!([16, 18].map(mom_select::median_of_medians::max_comparisons), [49, 398]);
}

#[test]
fn a_liar_gets_few_comparisons() {
    for (select, most) in [(sampling as fn(&mut [usize], usize, Compare), 8000), (adaptive, 4000)] {
        let mut calls = 0;
        select(&mut shuffled(1000, 1), 500, &mut |_, _| {
            calls += 1;
            std::cmp::Ordering::Less
        });
        assert!(calls < most, "{calls}");
    }
}
