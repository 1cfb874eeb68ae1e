//! Introsort on input that has some order, and on input that only seems to.

use introsort_mqms::{Introsort, Sorter};
use qxsort_testkit::contract::{Size, Trial, case};
use qxsort_testkit::{Record, Shape, count_comparisons, disorder, kappa, rng};

use crate::INTROSORT;

const LEN: u32 = 1 << 17;

fn calls_each(keys: &[u32]) -> f64 {
    Trial::new(&INTROSORT, Size::Bytes8, keys.len()).on_keys(keys).calls as f64 / keys.len() as f64
}

#[test]
fn calls_grow_gradually_with_the_share_of_strays() {
    for (share, most) in [(0.001, 2.2), (0.01, 2.2), (0.1, 7.7), (0.2, 11.5), (0.3, 13.0)] {
        let mut keys = disorder::replaced(LEN, share, &mut rng(1));
        for direction in ["rising", "falling"] {
            let calls = calls_each(&keys);
            assert!(calls <= most, "{share}, {direction}: {calls}");
            keys.reverse();
        }
    }
}

#[test]
fn calls_grow_with_the_logarithm_of_lateness_and_of_runs() {
    for log in 0..=6 {
        let late = calls_each(&disorder::late(LEN, 1 << log, &mut rng(1)));
        assert!(late <= 6.7_f64.max(f64::from(log) + 2.5), "late by 2^{log}: {late}");
    }
    for log in 1..=5 {
        let runs = calls_each(&disorder::runs(LEN, 1 << log, &mut rng(1)));
        assert!(runs <= f64::from(log) + 1.1, "2^{log} runs: {runs}");
    }
}

#[test]
fn a_short_table_among_long_ones_is_no_cliff() {
    let table = |len: u32, first: u32| (0..len).map(move |i| first + i * 3);
    let keys = (0..9).flat_map(|i| table(if i == 4 { 256 } else { 20_000 }, i * 37 % 11));
    let calls = calls_each(&Vec::from_iter(keys));
    assert!(calls <= 4.4, "{calls}");
}

#[test]
fn large_elements_in_order_skip_their_passes() {
    // Records of 160 bytes are not repaired. A sorted part of them still costs just one scan.
    let mut v: Vec<Record<39>> = Shape::NearlySorted.generate(2000, 1);
    let calls = count_comparisons(|compare| introsort_mqms::sort_by(&mut v, compare));
    assert!(v.is_sorted() && calls <= 14_000, "{calls}");
}

#[test]
fn a_leaf_of_one_key_takes_one_scan() {
    for (len, most) in [(50, 3.9), (100, 4.6)] {
        let keys = |seed| {
            let places = Shape::Permutation.keys(len, seed);
            Vec::from_iter(places.iter().map(|place| place / 25))
        };
        let trial = Trial::new(&INTROSORT, Size::Bytes44, len);
        let calls: u64 = (1..=20).map(|seed| trial.on_keys(&keys(seed)).calls).sum();
        let calls = calls as f64 / (20 * len) as f64;
        assert!(calls <= most, "{len}: {calls}");
    }
}

#[test]
fn a_lost_bet_wastes_little() {
    let random = Shape::Permutation.keys(LEN as usize, 1);
    let fair = calls_each(&random);
    for sorted_share in [0, 2, 5, 10, 20] {
        // The sample of 65 that looks for a trend ascends, and so does the start but for its
        // strays.
        let mut keys = random.clone();
        let start = disorder::late(LEN / 100 * sorted_share, 200, &mut rng(1));
        keys[..start.len()].copy_from_slice(&start);
        let stride = LEN as usize / 65;
        (stride / 2..keys.len()).step_by(stride).for_each(|place| keys[place] = place as u32);
        let calls = case(sorted_share, || calls_each(&keys));
        assert!(calls <= fair + 1.5, "{sorted_share}%: {calls} against {fair}");
    }
}

#[test]
fn the_bound_is_within_seven_at_every_length() {
    for len in (2..5000).chain((13..58).flat_map(|log| [1 << log, 3 << (log - 1)])) {
        assert!(kappa(introsort_mqms::max_comparisons(len), len) <= 7.0, "{len}");
    }
}

#[test]
fn a_nested_bound_asks_its_innermost_stopper_little() {
    struct Asked(std::cell::Cell<u32>);
    impl Sorter for &Asked {
        fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F) {
            introsort_mqms::Heapsort.sort_by_less(v, is_less);
        }

        fn max_comparisons(&self, len: usize) -> u64 {
            self.0.update(|calls| calls + 1);
            introsort_mqms::Heapsort.max_comparisons(len)
        }
    }
    let asked = Asked(0.into());
    let inner = Introsort::with_stopper(&asked);
    assert!(
        Introsort::with_stopper(inner).max_comparisons(1 << 20) > inner.max_comparisons(1 << 20)
    );
    assert!(asked.0.get() <= 400, "{} calls", asked.0.get());
}
