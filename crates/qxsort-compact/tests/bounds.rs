//! The bounds on comparisons and swaps, which hold whatever the comparator answers.

use qxsort_compact::{Sortable, max_comparisons, sort_by, sort_indexed};
use qxsort_testkit::{Shape, count_comparisons, kappa};

/// A collection without elements, which answers from a script and checks the indices that it gets.
struct Scripted<F> {
    len: usize,
    answer: F,
    comparisons: u64,
    swaps: u64,
}

impl<F> Scripted<F> {
    fn check(&self, i: usize, j: usize) {
        assert!(i != j && i.max(j) < self.len, "indices {i} and {j} of {}", self.len);
    }
}

impl<F: FnMut(u64) -> bool> Sortable for Scripted<F> {
    fn len(&self) -> usize {
        self.len
    }

    fn is_less(&mut self, i: usize, j: usize) -> bool {
        self.check(i, j);
        self.comparisons += 1;
        (self.answer)(self.comparisons - 1)
    }

    fn swap(&mut self, i: usize, j: usize) {
        self.check(i, j);
        self.swaps += 1;
    }
}

/// The comparisons taken when call number `i` gets `answer(i)`. Fails if either bound is passed.
fn comparisons(len: usize, answer: impl FnMut(u64) -> bool) -> u64 {
    let mut scripted = Scripted { len, answer, comparisons: 0, swaps: 0 };
    sort_indexed(&mut scripted);
    let Scripted { comparisons, swaps, .. } = scripted;
    let max_swaps = 2 * len as u64 * u64::from(len.next_power_of_two().ilog2());
    assert!(comparisons <= max_comparisons(len), "{comparisons} comparisons at length {len}");
    assert!(swaps <= max_swaps, "{swaps} swaps at length {len}");
    comparisons
}

/// Every length up to 5,000, and then those around each power of two and between them.
fn lengths() -> impl Iterator<Item = usize> {
    let near = |power: usize| [power - 1, power, power + 1, power / 3 * 4, power / 2 * 3];
    (0..5000).chain((13..usize::BITS).flat_map(move |log| near(1 << log))).chain([usize::MAX])
}

#[test]
fn every_sequence_of_answers_on_short_collections() {
    for len in 0..=8 {
        let bound = max_comparisons(len);
        let scripts = 0..1_u64 << bound;
        let most = scripts.map(|script| comparisons(len, |call| script >> call & 1 == 1)).max();
        assert!(most.unwrap() + 2 >= bound, "{most:?} is far below {bound} at length {len}");
    }
}

#[test]
fn biased_and_periodic_answers_on_long_collections() {
    let noise = Shape::Permutation.keys(10_000, 1);
    for len in (0..=600).chain([4095, 4096, 4097, 50_000]) {
        for chance in [0, 300, 2500, 5000, 7500, 9700, 10_000] {
            comparisons(len, |call| noise[call as usize % noise.len()] < chance);
        }
        for period in 2..=5 {
            comparisons(len, |call| call % period == 0);
            comparisons(len, |call| call % period != 0);
        }
    }
}

#[test]
fn the_bound_is_at_most_n_log_n() {
    for len in lengths().skip(1) {
        let (n, calls) = (len as f64, max_comparisons(len));
        assert!(kappa(calls, len) <= 0.0, "length {len}");
        let closed_form = n * n.log2() - 0.747 * n + 2.45 * n.log2().ceil() + 2.5;
        assert!(calls as f64 <= closed_form, "length {len}");
    }
}

#[test]
fn the_bound_never_falls_and_saturates() {
    assert!(lengths().map(max_comparisons).is_sorted());
    assert_eq!(max_comparisons(usize::MAX) == u64::MAX, usize::BITS == u64::BITS);
}

#[test]
fn random_keys_take_fewer() {
    for len in [1000, 1 << 16, 100_000] {
        let mut v = Shape::Permutation.keys(len, 1);
        let calls = count_comparisons(|compare| sort_by(&mut v, compare));
        assert!(v.is_sorted() && kappa(calls, len) < -1.15, "{calls} calls at length {len}");
    }
}
