//! How many comparisons the algorithms take. Counts are exact, so these tests cannot be flaky.

use std::cell::Cell;

use introsort_mqms::{Heapsort, Introsort, Sorter};
use mom_select::median_of_medians::MedianOfMedians;
use qxsort_testkit::{
    Adversary, Compare, End, STACK_BYTES, Shape, count_comparisons, kappa, on_stack,
};

use crate::subject::Subject::{PartialSort, SelectMany, SelectNth, Sort};
use crate::subject::all_subjects;
use crate::subject::{Basic, HYBRID, INTROSORT, Subject, UNDERSAMPLED};

/// The length for which the targets are stated.
const LEN: usize = 1 << 20;

/// The length for sweeps over many inputs.
const SWEEP_LEN: usize = 1 << 16;

/// Counts on a small stack, since these are the longest slices in the suite.
fn calls_on(subject: Subject, shape: Shape, len: usize, seed: u32) -> u64 {
    let (keys, mut calls) = (shape.keys(len, seed), 0);
    let mut v = keys.clone();
    on_stack(format!("{subject:?} on {shape}"), STACK_BYTES, || {
        calls = count_comparisons(|compare| subject.run(&mut v, compare));
    });
    subject.check_output(&keys, &v);
    assert!(calls <= subject.max_comparisons(len), "{subject:?} on {shape}: {calls} calls");
    calls
}

pub(crate) fn mean_calls(subject: Subject, seeds: u32) -> u64 {
    (1..=seeds).map(|seed| calls_on(subject, Shape::Permutation, LEN, seed)).sum::<u64>()
        / u64::from(seeds)
}

/// The most calls that any of the adversaries draws.
fn calls_against(subject: Subject, len: usize, adversaries: &[Adversary]) -> u64 {
    let attack = |it: &Adversary| it.attack::<u32>(len, |v, compare| subject.run(v, compare)).calls;
    let calls = adversaries.iter().map(attack).max().unwrap();
    assert!(calls <= subject.max_comparisons(len), "{subject:?}: {calls} calls");
    calls
}

const PLAIN: [Adversary; 2] = [Adversary::new(End::Low), Adversary::new(End::High)];

/// Adversaries that spoil this many passes over `len` elements, and leave random keys after that.
fn impatient(len: usize, passes: &[u64]) -> Vec<Adversary> {
    passes.iter().flat_map(|passes| PLAIN.map(|it| it.with_patience(passes * len as u64))).collect()
}

/// Adversaries whose ties range from pairs to just below each variant's margin, and beyond.
fn with_ties(len: usize) -> Vec<Adversary> {
    let sizes = [2, 30, len / 100, len / 17, len / 12, len / 6, len / 4, len / 2];
    sizes.iter().flat_map(|&copies| PLAIN.map(|it| it.with_ties(copies as u32))).collect()
}

fn per_element(calls: u64, len: usize) -> f64 {
    calls as f64 / len as f64
}

/// Prints the figure too: `--nocapture` shows how much room each target has.
#[track_caller]
fn assert_at_most(what: impl std::fmt::Debug, measured: f64, target: f64) {
    println!("{what:?}: {measured:.3} (at most {target})");
    assert!(measured <= target, "{what:?}: {measured} exceeds {target}");
}

#[test]
fn mean_kappa_of_the_guaranteed_variants() {
    for (sorter, target) in [(Basic::Bmqms, 3.15), (Basic::Mqms, 2.45), (UNDERSAMPLED, 0.60)] {
        assert_at_most(sorter, kappa(mean_calls(Sort(sorter), 2), LEN), target);
    }
}

#[test]
fn mean_kappa_of_hqms() {
    // A median of three varies far more from seed to seed than a guaranteed pivot does.
    assert_at_most(HYBRID, kappa(mean_calls(Sort(HYBRID), 10), LEN), -0.30);
}

#[test]
fn kappa_of_paged_mergesort() {
    let subject = Sort(Basic::Paged);
    for len in [5000, 12_345, SWEEP_LEN, 100_000, LEN] {
        let random = calls_on(subject, Shape::Permutation, len, 1);
        assert_at_most(("random", len), kappa(random, len), -1.33);
        let alternating = calls_on(subject, Shape::AlternatingMerges, len, 1);
        assert_at_most(("alternating", len), kappa(alternating, len), -1.3);
        assert_at_most(("bound", len), kappa(subject.max_comparisons(len), len), -1.23);
    }
}

#[test]
fn kappa_against_adversaries() {
    let targets = [
        (Sort(Basic::Bmqms), 13.8),
        (Sort(Basic::Mqms), 4.57),
        (Sort(UNDERSAMPLED), 1.59),
        (Sort(HYBRID), 3.59),
        (INTROSORT, 4.5),
    ];
    for (subject, target) in targets {
        assert_at_most(subject, kappa(calls_against(subject, LEN, &PLAIN), LEN), target);
        let calls = calls_against(subject, SWEEP_LEN, &impatient(SWEEP_LEN, &[1, 2, 3, 4, 6, 8]));
        assert_at_most((subject, "impatient"), kappa(calls, SWEEP_LEN), target);
    }
}

#[test]
fn kappa_against_adversaries_with_ties() {
    let sorters = [Basic::Bmqms, Basic::Mqms, UNDERSAMPLED, HYBRID].map(Sort);
    let own_bound = |subject: Subject| (subject, kappa(subject.max_comparisons(LEN), LEN));
    for (subject, target) in sorters.map(own_bound).into_iter().chain([(INTROSORT, 4.5)]) {
        let calls = calls_against(subject, SWEEP_LEN, &with_ties(SWEEP_LEN));
        assert_at_most(subject, kappa(calls, SWEEP_LEN), target);
    }
}

#[test]
fn the_adversary_makes_plain_quick_mergesort_quadratic() {
    let len = 2000;
    assert!(calls_against(Sort(Basic::QuickMergesort), len, &PLAIN) > (len * len / 8) as u64);
}

/// A user's own stopper, which adds up the lengths that it is given.
struct Metered<'a>(&'a Cell<usize>);

impl Sorter for Metered<'_> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F) {
        self.0.update(|total| total + v.len());
        Heapsort.sort_by_less(v, is_less);
    }
}

/// The contract relies on this to test the stoppers.
#[test]
fn the_adversary_reaches_the_stopper() {
    let stopped = Cell::new(0);
    let sort = |v: &mut [u32], compare: Compare<u32>| {
        Introsort::with_stopper(Metered(&stopped)).sort_by(v, compare);
    };
    for len in [200, 520, SWEEP_LEN] {
        for adversary in PLAIN {
            adversary.attack(len, sort);
            assert!(stopped.take() > len / 2, "{adversary:?} at length {len}");
        }
    }
}

#[test]
fn random_input_seldom_reaches_the_stopper() {
    let (mut v, stopped) = (Shape::Permutation.keys(SWEEP_LEN, 1), Cell::new(0));
    Introsort::with_stopper(Metered(&stopped)).sort_by(&mut v, u32::cmp);
    assert!(v.is_sorted());
    assert_at_most("the stopper's share", stopped.get() as f64 / SWEEP_LEN as f64, 0.05);
}

#[test]
fn the_bounds_meet_their_targets() {
    assert_at_most("mqms-undersampled", kappa(mqms_undersampled::max_comparisons(LEN), LEN), 1.79);
    assert_at_most("hqms", kappa(hqms::max_comparisons(LEN), LEN), 3.76);
    let selection = mom_select::median_of_medians::max_comparisons(LEN);
    assert_at_most("the median of medians", per_element(selection, LEN), 22.125);
}

#[test]
fn the_bound_of_introsort_follows_its_stopper() {
    fn greatest_kappa(sorter: impl Sorter) -> f64 {
        let lens = (1..5000).chain((13..usize::BITS.min(56)).map(|log| 1 << log));
        lens.map(|len| kappa(sorter.max_comparisons(len), len)).fold(0.0, f64::max)
    }
    assert_at_most("the default", greatest_kappa(Introsort::new()), 5.8);
    assert_at_most("the stable sort", greatest_kappa(qxsort_stable::Stable), 5.8);
    let paged = Introsort::with_stopper(paged_mergesort::PagedMergesort);
    assert_at_most("paged mergesort", kappa(paged.max_comparisons(LEN), LEN), 4.0);
    for len in [33, 64, 65, 200, 2047, 2048, SWEEP_LEN] {
        assert!(kappa(paged.max_comparisons(len), len) <= 4.0, "{len}");
        for adversary in [PLAIN.to_vec(), impatient(len, &[2, 3, 4])].concat() {
            let calls = adversary.attack::<u32>(len, |v, compare| paged.sort_by(v, compare)).calls;
            assert!(calls <= paged.max_comparisons(len), "{adversary:?} at length {len}");
        }
    }
}

#[test]
fn guaranteed_variants_gain_from_few_keys() {
    for (distinct, target) in [(2, 9.5), (4, 10.0), (8, 13.3)] {
        let mut v = Shape::Permutation.keys(SWEEP_LEN, 1);
        v.iter_mut().for_each(|key| *key %= distinct);
        let calls = count_comparisons(|compare| mqms_undersampled::sort_by(&mut v, compare));
        assert!(v.is_sorted());
        assert_at_most(distinct, per_element(calls, SWEEP_LEN), target);
    }
}

#[test]
fn selecting_every_rank_costs_what_quicksort_does_and_withstands_adversaries() {
    let len = 1 << 14;
    let ranks = Vec::from_iter(0..len);
    let select = |v: &mut [u32], compare: Compare<u32>| {
        mom_select::select_many_by(v, &ranks, compare);
    };
    for (shape, target) in
        [(Shape::Permutation, 15.5), (Shape::Sorted, 1.0), (Shape::FewDistinct, 9.0)]
    {
        let mut v = shape.keys(len, 1);
        let calls = count_comparisons(|compare| select(&mut v, compare));
        assert!(v.is_sorted());
        assert_at_most(shape, per_element(calls, len), target);
    }
    for adversary in [PLAIN.to_vec(), with_ties(len)].concat() {
        let mut attack = adversary.attack(len, select);
        assert!(per_element(attack.calls, len) <= 6.0 * 14.0 + 6.0, "{adversary:?}");
        select(&mut attack.killer, &mut u32::cmp);
        assert!(attack.killer.is_sorted());
    }
}

#[test]
fn bounds_never_fall_and_saturate() {
    for subject in all_subjects() {
        let near_powers = (9..usize::BITS).flat_map(|log| {
            let power = 1_usize << log;
            [power - 1, power, power + 1, power + power / 2]
        });
        let lengths = Vec::from_iter((0..500).chain(near_powers).chain([usize::MAX]));
        let bound = |&len: &usize| match subject {
            // The length of the range stays, for the bound may fall as that grows.
            PartialSort(first, last) => {
                introsort_mqms::max_comparisons_partial(len, len.min(usize::from(last - first)))
            }
            _ => subject.max_comparisons(len),
        };
        let bounds = Vec::from_iter(lengths.iter().map(bound));
        if let Some(i) = bounds.windows(2).position(|pair| pair[0] > pair[1]) {
            panic!("{subject:?}: {:?} at lengths {:?}", &bounds[i..i + 2], &lengths[i..i + 2]);
        }
        if usize::BITS == u64::BITS && !matches!(subject, SelectMany([])) {
            assert_eq!(bounds.last(), Some(&u64::MAX), "{subject:?}");
        }
    }
}

#[test]
fn introsort_on_every_shape() {
    for &shape in Shape::ALL {
        assert_at_most(shape, kappa(calls_on(INTROSORT, shape, SWEEP_LEN, 1), SWEEP_LEN), 2.0);
    }
}

#[test]
fn introsort_is_near_linear_on_runs_and_few_keys() {
    // One pass to scan, and up to two for each level of merging or each bit of the keys.
    let targets = [
        (Shape::Sorted, 1.0),
        (Shape::Reversed, 1.0),
        (Shape::ReversedWithTies, 1.01),
        (Shape::AllEqual, 1.0),
        (Shape::SortedPlusOne, 1.1),
        (Shape::TwoRuns, 3.0),
        (Shape::OrganPipe, 3.0),
        (Shape::SortedPlusRandom, 4.0),
        (Shape::SeveralRuns, 7.0),
        (Shape::UpAndDownRuns, 7.0),
        (Shape::TwoValues, 3.1),
        (Shape::FewDistinct, 9.0),
    ];
    for (shape, target) in targets {
        assert_at_most(shape, per_element(calls_on(INTROSORT, shape, LEN, 1), LEN), target);
    }
}

#[test]
fn short_slices_profit_from_runs_too() {
    for len in [40, 100, 500] {
        for (shape, target) in [(Shape::SortedPlusOne, 2.2), (Shape::SortedPlusRandom, 2.6)] {
            assert_at_most(
                (shape, len),
                per_element(calls_on(INTROSORT, shape, len, 1), len),
                target,
            );
        }
    }
    for shape in [Shape::TwoRuns, Shape::OrganPipe] {
        assert_at_most(shape, per_element(calls_on(INTROSORT, shape, 100, 1), 100), 2.2);
    }
}

const MEDIAN_OF_MEDIANS: [MedianOfMedians; 2] =
    [MedianOfMedians::ADAPTIVE, MedianOfMedians::NON_ADAPTIVE];

#[test]
fn the_median_of_random_keys() {
    let targets =
        [(Subject::MedianOfMedians(MedianOfMedians::ADAPTIVE, 50), 4.1), (SelectNth(50), 1.7)];
    for (subject, target) in targets {
        assert_at_most(subject, per_element(mean_calls(subject, 4), LEN), target);
    }
}

#[test]
fn adaptivity_saves_comparisons() {
    for at in [2, 50, 98] {
        let [adaptive, plain] = MEDIAN_OF_MEDIANS.map(|selector| {
            calls_on(Subject::MedianOfMedians(selector, at), Shape::Permutation, SWEEP_LEN, 1)
        });
        assert!(adaptive < plain, "at {at}%: {adaptive} against {plain}");
    }
}

const RANKS: [u8; 7] = [0, 3, 25, 50, 70, 97, 100];

#[test]
fn median_of_medians_against_adversaries() {
    for selector in MEDIAN_OF_MEDIANS {
        let subjects = RANKS.map(|at| Subject::MedianOfMedians(selector, at));
        let calls = subjects.map(|subject| calls_against(subject, SWEEP_LEN, &PLAIN));
        assert_at_most(selector, per_element(calls.into_iter().max().unwrap(), SWEEP_LEN), 20.0);
    }
}

#[test]
fn select_nth_on_any_input() {
    for subject in RANKS.map(SelectNth) {
        let shapes = Shape::ALL.iter().map(|&shape| calls_on(subject, shape, SWEEP_LEN, 1));
        let distinct = calls_against(subject, SWEEP_LEN, &PLAIN);
        let tied = calls_against(subject, SWEEP_LEN, &with_ties(SWEEP_LEN));
        let calls = shapes.chain([distinct, tied]).max().unwrap();
        assert_at_most(subject, per_element(calls, SWEEP_LEN), 24.0);
    }
    let calls = calls_against(SelectNth(50), LEN, &PLAIN);
    assert_at_most("the median of 2^20", per_element(calls, LEN), 24.0);
}

#[test]
fn a_handful_of_quantiles() {
    let handfuls: [&[u8]; 4] =
        [&[25, 50, 75], &[0, 25, 50, 75, 100], &[50, 90, 95, 99], &[10, 30, 50, 70, 90]];
    for subject in handfuls.map(SelectMany) {
        assert_at_most(subject, per_element(mean_calls(subject, 1), LEN), 6.0);
    }
}

#[test]
fn select_many_grows_with_the_log_of_the_ranks_up_to_one_sort() {
    let keys = Shape::Permutation.keys(SWEEP_LEN, 1);
    let one_sort = per_element(calls_on(INTROSORT, Shape::Permutation, SWEEP_LEN, 1), SWEEP_LEN);
    for log in 1..=SWEEP_LEN.ilog2() {
        let step = SWEEP_LEN >> log;
        let ranks = Vec::from_iter((step / 2..SWEEP_LEN).step_by(step));
        let mut v = keys.clone();
        let calls =
            count_comparisons(|compare| mom_select::select_many_by(&mut v, &ranks, compare));
        assert!(ranks.iter().all(|&rank| v[rank] as usize == rank));
        assert!(calls <= mom_select::max_comparisons_many(SWEEP_LEN, ranks.len()));
        let target = (2.5 * f64::from(log + 1)).min(1.25 * one_sort);
        assert_at_most(ranks.len(), per_element(calls, SWEEP_LEN), target);
    }
}

#[test]
fn sorting_a_fifth_costs_a_third_of_sorting_all() {
    let [fifth, all] = [PartialSort(0, 20), INTROSORT].map(|subject| mean_calls(subject, 1));
    assert_at_most("the first fifth", fifth as f64 / all as f64, 0.35);
}

#[test]
fn a_long_run_does_not_turn_a_partial_sort_into_a_full_one() {
    let mut v = Shape::Permutation.keys(SWEEP_LEN, 1);
    v[..SWEEP_LEN / 2].sort_unstable();
    let calls = count_comparisons(|compare| PartialSort(0, 5).run(&mut v, compare));
    assert_at_most("the first 5%", per_element(calls, SWEEP_LEN), 3.0);
}
