//! What the crate promises, through its public interface. The contract is checked here too, at
//! lengths that the workspace's suite does not reach.

use std::cell::Cell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::{iter, ptr};

use paged_mergesort::{max_comparisons, sort, sort_by};
use qxsort_testkit::{
    Adversary, End, Record1K, STACK_BYTES, Shape, count_comparisons, kappa, on_stack, rng,
};
use rand::RngExt;

/// One leaf; 2, 4 and 32 pages; two merges at a time; two leaves to a page.
const LENGTHS: [usize; 6] = [254, 255, 1021, 5000, 17_000, 34_001];

/// Sorts `v` and returns the count, after checking the result and the bound.
fn checked_sort(mut v: Vec<u32>) -> u64 {
    let mut expected = v.clone();
    expected.sort_unstable();
    let mut calls = 0;
    sort_by(&mut v, |a, b| {
        assert!(!ptr::eq(a, b), "an element was compared with itself");
        calls += 1;
        a.cmp(b)
    });
    assert!(v == expected, "{} keys are out of order", v.len());
    assert!(calls <= max_comparisons(v.len()), "{} keys took {calls} comparisons", v.len());
    calls
}

fn assert_permutation(mut v: Vec<u32>) {
    v.sort_unstable();
    assert!(v.iter().copied().eq(0..v.len() as u32));
}

#[test]
fn sorts_every_short_length() {
    for len in 0..1100 {
        checked_sort(Shape::Permutation.keys(len, len as u32));
        checked_sort(Shape::FewDistinct.keys(len, len as u32));
    }
}

#[test]
fn sorts_every_order_of_six_keys_with_ties() {
    for len in 0..=6_u32 {
        let keys = |code: u32| (0..len).map(|digit| code / len.pow(digit) % len).collect();
        let most = (0..len.pow(len)).map(|code| checked_sort(keys(code))).max();
        assert_eq!(most, Some(max_comparisons(len as usize)));
    }
}

#[test]
fn sorts_every_shape() {
    for shape in Shape::ALL {
        for len in LENGTHS {
            checked_sort(shape.keys(len, 1));
        }
    }
}

#[test]
fn random_keys_take_1_38_n_less_than_n_log_n() {
    // Four doublings, in steps that meet leaves of every size.
    let lengths = iter::successors(Some(5000), |len| Some(len + len / 11)).take(32);
    let mut kappas = Vec::new();
    for len in lengths.chain([1 << 13, 1 << 14, 1 << 16]) {
        let seeds = 1 + 40_000 / len as u32;
        let calls: u64 = (0..seeds).map(|seed| checked_sort(Shape::Random.keys(len, seed))).sum();
        let kappa = kappa(calls / u64::from(seeds), len);
        assert!(kappa <= -1.37, "κ = {kappa} for {len} keys");
        kappas.push(kappa);
    }
    assert!(kappas.iter().sum::<f64>() / kappas.len() as f64 <= -1.38);
}

#[test]
fn the_bound_starts_with_ford_and_johnsons_numbers() {
    let bounds = Vec::from_iter((0..=12).map(max_comparisons));
    assert_eq!(bounds, [0, 0, 1, 3, 5, 7, 10, 13, 16, 19, 22, 26, 30]);
}

#[test]
fn the_bound_rises_and_saturates_with_kappa_below_minus_1_24() {
    let far = iter::successors(Some(100_000_usize), |len| len.checked_add(len / 100));
    for len in (1..100_000).chain(far) {
        let bound = max_comparisons(len);
        assert!(max_comparisons(len - 1) <= bound, "{len}");
        assert!(len < 6400 || kappa(bound, len) <= -1.24, "{len}");
    }
    #[cfg(target_pointer_width = "64")]
    assert_eq!(max_comparisons(usize::MAX), u64::MAX);
}

#[test]
fn mcilroys_adversary_stays_within_the_bound() {
    for len in LENGTHS {
        for (end, copies) in End::BOTH.into_iter().zip([1, 3]) {
            let adversary = Adversary::new(end).with_ties(copies);
            let attack = adversary.attack::<u32>(len, |v, compare| sort_by(v, compare));
            assert_eq!(checked_sort(attack.killer), attack.calls);
        }
    }
}

#[test]
fn an_inconsistent_comparator_loses_nothing_and_keeps_the_bound() {
    for len in LENGTHS {
        for chance_of_less in [0.0, 0.1, 0.5, 0.9, 1.0] {
            let (mut v, mut rng, mut calls) = (Shape::Permutation.keys(len, 1), rng(2), 0);
            sort_by(&mut v, |a, b| {
                assert_ne!(a, b);
                calls += 1;
                if rng.random_bool(chance_of_less) { Ordering::Less } else { Ordering::Greater }
            });
            assert!(calls <= max_comparisons(len));
            assert_permutation(v);
        }
    }
}

#[test]
fn a_panic_in_any_phase_loses_no_element_and_no_write() {
    let keys = Shape::Permutation.keys(17_000, 1);
    let total = count_comparisons(|compare| sort_by(&mut keys.clone(), compare));
    for limit in (1..=40).map(|part| total * part / 40 - 1) {
        let mut v = Vec::from_iter(keys.iter().map(|&key| (key, Cell::new(0))));
        let mut calls = 0;
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            sort_by(&mut v, |a, b| {
                if calls == limit {
                    resume_unwind(Box::new(()));
                }
                calls += 1;
                a.1.update(|seen| seen + 1);
                a.0.cmp(&b.0)
            });
        }));
        assert!(outcome.is_err());
        assert_eq!(v.iter().map(|(_, seen)| seen.get()).sum::<u64>(), limit);
        assert_permutation(v.into_iter().map(|(key, _)| key).collect());
    }
}

#[test]
fn large_elements_fit_a_small_stack() {
    let mut v: Vec<Record1K> = Shape::Permutation.generate(34_001, 1);
    on_stack("pages".into(), STACK_BYTES, || sort(&mut v));
    assert!(v.is_sorted() && v.iter().all(Record1K::is_intact));
}
