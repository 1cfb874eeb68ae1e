//! The loops under the worst pivots that their rules allow.

use std::cell::Cell;
use std::fmt::Debug;

use bmqms::Bmqms;
use hqms::Hqms;
use mom_select::internal::{Group, SelectRule};
use mom_select::median_of_medians::{self, MedianOfMedians};
use mqms::Mqms;
use mqms_undersampled::MqmsUndersampled;
use qxsort_core::{Kernels, Pivot, PivotRule, Sorter, quick_mergesort};
use qxsort_testkit::{End, Shape, kappa, rng};
use rand::seq::SliceRandom;

use crate::case;
use crate::pivots::one_round;
use crate::subject::{check_settled, delta, theta};

/// Which rank to force on a pivot.
#[derive(Clone, Copy, Debug)]
enum Aim {
    /// Just on its margin.
    Edge(End),
    /// As far out as it can be: past the margin, where that is only hoped for.
    Extreme(End),
    /// The median, which leaves the most for later rounds.
    Middle,
}

/// Puts the element of `rank` at `index` of a sample of the least and the greatest elements, and
/// shuffles the rest.
fn plant_sample<T>(
    v: &mut [T],
    sample_len: usize,
    index: usize,
    rank: usize,
    kernels: &mut impl Kernels<T>,
) {
    Mqms.sort_with(v, kernels);
    v.swap(index, rank);
    v[index + 1..].reverse();
    v[sample_len..].shuffle(&mut rng(1));
}

/// The most that it can cost to find `count` pseudomedians, and to select from them.
fn worst_sampling(group: Group, count: usize) -> u64 {
    (group.comparisons() * count) as u64 + worst_selection(count)
}

/// The closed form, but the recurrence of `mom-select`'s tests for the samples of short slices,
/// whose bound is exact.
fn worst_selection(len: usize) -> u64 {
    if !(17..=64).contains(&len) {
        return median_of_medians::max_comparisons(len);
    }
    let count = len / 9;
    let margin = Group::Nine.margin(count, count / 2);
    let (rest, ties) = (len - 1 - margin, margin + margin / 16 + 5);
    (12 * count + len - count + ties) as u64 + worst_selection(count) + worst_selection(rest)
}

/// The natural order, counted in `calls`.
fn counting(calls: &Cell<u64>) -> impl FnMut(&u32, &u32) -> bool {
    |a, b| {
        calls.update(|calls| calls + 1);
        a < b
    }
}

/// A permutation in which each key comes `copies` times.
fn keys_with_copies(len: usize, copies: usize) -> Vec<u32> {
    Shape::Permutation.keys(len, 1).iter().map(|key| key / copies as u32).collect()
}

/// A rule that is as bad as `rule` may be.
///
/// It lets `rule` choose, to learn its sample's length and its margin, and charges the most that
/// this can cost. Then, free of charge, it sets up a sample round a pivot of the rank it aims at.
struct Worst<'a, R> {
    rule: &'a R,
    group: Group,
    aim: Aim,
    calls: &'a Cell<u64>,
}

impl<R: PivotRule> PivotRule for Worst<'_, R> {
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], after_miss: bool, kernels: &mut K) -> Pivot {
        let (len, before) = (v.len(), self.calls.get());
        let pivot = self.rule.choose(v, after_miss, kernels);
        let chosen = self.calls.get();
        let margin = pivot.margin();
        let index = if pivot.is_guaranteed() { margin / self.group.weight() } else { 1 };
        let sample_len = 2 * index + 1;

        let (end, distance) = match self.aim {
            Aim::Middle => (End::Low, len / 2),
            Aim::Extreme(end) if !pivot.is_guaranteed() => (end, index),
            Aim::Edge(end) | Aim::Extreme(end) => (end, margin.clamp(index, len / 2)),
        };
        let rank = if end == End::Low { distance } else { len - 1 - distance };
        plant_sample(v, sample_len, index, rank, kernels);

        if !pivot.is_guaranteed() {
            self.calls.set(chosen);
            return Pivot::hoped(sample_len, index, margin);
        }
        let charge = worst_sampling(self.group, sample_len);
        assert!(chosen - before <= charge);
        self.calls.set(before + charge);
        Pivot::guaranteed(sample_len, index, margin)
    }
}

/// The most calls that any aim draws from `sorter`, on keys that come in `copies`.
fn worst_calls<S: Sorter + PivotRule>(sorter: &S, group: Group, len: usize, copies: usize) -> u64 {
    let keys = keys_with_copies(len, copies);
    let aims = End::BOTH.into_iter().flat_map(|end| [Aim::Edge(end), Aim::Extreme(end)]);
    let calls = aims.chain([Aim::Middle]).map(|aim| {
        let (calls, mut v) = (Cell::new(0), keys.clone());
        let rule = Worst { rule: sorter, group, aim, calls: &calls };
        quick_mergesort(&mut v, &rule, &mut counting(&calls));
        case(aim, || check_settled(&keys, &v, Some(0..len)));
        calls.get()
    });
    calls.max().unwrap()
}

/// Checks `sorter` against its bound, and returns how far below the bound's κ it stayed
/// on the longest slice.
fn check_worst_pivots(sorter: impl Sorter + PivotRule + Debug, group: Group) -> f64 {
    let mut slack = f64::MAX;
    for len in (65..200).step_by(3).chain([500, 1111, 4000, 20_000]) {
        let bound = sorter.max_comparisons(len);
        slack = f64::MAX;
        let (margin, _) = one_round(&sorter, &mut Shape::Sorted.keys(len, 0), &mut u32::cmp);
        // With about a margin of copies, the pivot's ties are just too few to be a buffer, or enough.
        for copies in [1, 7, (margin - 1).max(1), margin + 1] {
            let name = (&sorter, len, copies);
            let calls = case(name, || worst_calls(&sorter, group, len, copies));
            assert!(calls <= bound, "{name:?}: {calls} calls exceed {bound}");
            slack = slack.min(kappa(bound, len) - kappa(calls, len));
        }
    }
    println!("{sorter:?} stays {slack:.3} n below its bound");
    slack
}

#[test]
fn the_worst_pivots_come_close_to_the_bounds_and_stay_within() {
    assert!(check_worst_pivots(Bmqms, Group::Three) < 1.1);
    assert!(check_worst_pivots(Mqms, Group::Fifteen) < 0.3);
    assert!(check_worst_pivots(MqmsUndersampled::new(), Group::Fifteen) < 0.3);
    assert!(check_worst_pivots(Hqms::new(), Group::Fifteen) < 1.3);
}

#[test]
fn the_worst_pivots_stay_within_the_bounds_for_any_theta() {
    for sorter in [theta(31, 30), theta(9, 2), theta(40, 1)] {
        check_worst_pivots(sorter, Group::Fifteen);
    }
}

#[test]
fn the_worst_pivots_stay_within_the_bounds_for_any_delta() {
    for sorter in [delta(1, 2), delta(1, 5), delta(1, 200)] {
        check_worst_pivots(sorter, Group::Fifteen);
    }
}

/// The median of medians, with each pivot as near to one end as its pseudomedians allow.
struct WorstSelection<'a> {
    selector: MedianOfMedians,
    end: End,
    calls: &'a Cell<u64>,
}

impl SelectRule for WorstSelection<'_> {
    fn choose<T, K: Kernels<T>>(&mut self, v: &mut [T], k: usize, kernels: &mut K) -> Pivot {
        let (len, before) = (v.len(), self.calls.get());
        let pivot = self.selector.choose(v, k, kernels);
        let count = len / Group::Nine.size();
        let index = self.selector.pivot_index(len, count, k);
        let rank = match self.end {
            End::Low => Group::Nine.weight() * (index + 1) - 1,
            End::High => len - Group::Nine.weight() * (count - index),
        };
        plant_sample(v, count, index, rank, kernels);
        self.calls.set(before + worst_sampling(Group::Nine, count));
        pivot
    }
}

#[test]
fn the_worst_pivots_keep_selection_right_and_within_its_bound() {
    let mut closest = 0.0_f64;
    for len in (1..=130).chain([500, 3000]) {
        let bound = median_of_medians::max_comparisons(len);
        for k in (0..len).step_by(1 + len / 12).chain([len - 1]) {
            for copies in [1, 3, 1 + len / 5] {
                let keys = keys_with_copies(len, copies);
                for selector in [MedianOfMedians::ADAPTIVE, MedianOfMedians::NON_ADAPTIVE] {
                    for end in End::BOTH {
                        let (calls, mut v) = (Cell::new(0), keys.clone());
                        let mut rule = WorstSelection { selector, end, calls: &calls };
                        rule.quickselect(&mut v, k, &mut counting(&calls));
                        case((selector, end, len, k, copies), || {
                            check_settled(&keys, &v, Some(k..k + 1));
                            assert!(calls.get() <= bound, "{calls:?} calls exceed {bound}");
                        });
                        closest = closest.max(calls.get() as f64 / len as f64);
                    }
                }
            }
        }
    }
    println!("selection takes up to {closest:.3} n");
    assert!(closest > 19.0, "these pivots are not the worst");
}
