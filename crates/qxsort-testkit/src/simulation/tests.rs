use introsort_mqms::MqmsUndersampled;
use qxsort_core::internal::quickxsort::split;

use super::*;
use crate::{Shape, count_comparisons, kappa};

const LEN: usize = 1 << 16;

fn simulated(case: WorstCase) -> f64 {
    let mut v = Shape::Permutation.keys(LEN, 1);
    let calls = case.count(&mut v, Leaves::Single, 1);
    assert!(v.into_iter().eq(0..LEN as u32));
    kappa(calls, LEN)
}

#[test]
fn every_length_is_sorted() {
    for case in [WorstCase::BMQMS, WorstCase::MQMS, WorstCase::MQMS_11_5] {
        for len in (0..400).chain([1000, 5000]) {
            let mut v = Shape::Permutation.keys(len, 1);
            case.time(&mut v, &mut u32::lt);
            assert!(v.into_iter().eq(0..len as u32), "{case:?}, {len}");
        }
    }
}

#[test]
fn counts_lie_far_above_the_averages_and_under_the_theorems() {
    for (case, range) in [
        (WorstCase::BMQMS, 9.0..13.8),
        (WorstCase::MQMS, 3.0..4.57),
        (WorstCase::MQMS_11_5, 0.9..1.59),
    ] {
        let kappa = simulated(case);
        assert!(range.contains(&kappa), "{case:?}: {kappa}");
    }
}

#[test]
fn the_median_is_worse_for_a_small_theta_and_the_extreme_for_a_large() {
    let at = |thirtieths, forced| simulated(WorstCase::undersampled(thirtieths, forced));
    assert!(at(45, Forced::Median) > at(45, Forced::Extreme));
    assert!(at(90, Forced::Median) < at(90, Forced::Extreme));
}

#[test]
fn the_sample_is_the_shipped_rules_and_the_pivot_has_the_forced_rank() {
    for len in 65..1000 {
        let keys = Shape::Permutation.keys(len, 1);
        let shipped = MqmsUndersampled::new().choose(&mut keys.clone(), false, &mut u32::lt);
        for forced in [Forced::Median, Forced::Extreme] {
            let case = WorstCase::undersampled(66, forced);
            let (rule, mut v) = (WorstPivots::new(case, Shuffle::Few, 0), keys.clone());
            let pivot = rule.choose(&mut v, false, &mut u32::lt);
            assert_eq!(pivot, shipped);

            let place = split(&mut v, pivot, None, &mut u32::lt).start;
            assert!(
                v.iter().enumerate().all(|(at, &key)| at.cmp(&place) == (key as usize).cmp(&place))
            );
            match forced {
                Forced::Median => assert_eq!(place, len / 2),
                Forced::Extreme => assert!(place - pivot.margin() < Group::Fifteen.weight()),
            }
        }
    }
}

#[test]
fn selection_nears_its_bound_of_20n() {
    let (mut v, oracle) = (Shape::Permutation.keys(LEN, 1), Oracle::default());
    let mut counting = Counting::worst_case(Leaves::Single);
    selection::select(&mut v, LEN / 2, &oracle, &mut counting);
    assert_eq!(v[LEN / 2] as usize, LEN / 2);
    let each = (counting.calls - oracle.calls()) as f64 / LEN as f64;
    assert!((15.0..20.0).contains(&each), "{each}");
}

#[test]
fn the_shuffle_hides_order_in_the_input() {
    let calls = WorstCase::MQMS.count(&mut Shape::Sorted.keys(LEN, 1), Leaves::Single, 1);
    assert!((kappa(calls, LEN) - simulated(WorstCase::MQMS)).abs() < 0.1);
}

#[test]
fn shipped_leaves_count_what_sort_by_takes_and_single_ones_less() {
    let (keys, sorter) = (Shape::Permutation.keys(LEN, 1), Paper(MqmsUndersampled::new()));
    let by_comparator = count_comparisons(|compare| sorter.sort_by(&mut keys.clone(), compare));
    assert_eq!(count(&sorter, &mut keys.clone(), Leaves::Shipped), by_comparator);
    assert!(count(&sorter, &mut keys.clone(), Leaves::Single) < by_comparator);
}

#[test]
fn the_papers_algorithm_is_the_shipped_one_without_its_scan() {
    let sorter = MqmsUndersampled::new();
    let [random, sorted] = [Shape::Permutation, Shape::Sorted].map(|shape| {
        let paper = count(&Paper(sorter), &mut shape.keys(LEN, 1), Leaves::Shipped);
        (paper, count(&sorter, &mut shape.keys(LEN, 1), Leaves::Shipped))
    });
    assert!((1..=16).contains(&(random.1 - random.0)), "{random:?}");
    assert!(sorted.0 > 10 * sorted.1, "{sorted:?}");
}
