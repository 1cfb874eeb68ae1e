//! The baselines sort, and cost what their inventors say.

use std::cell::Cell;

use qxsort_baselines::{
    BlockMergesort, BottomUpHeapsort, ClassicIntrosort, InSituMergesort, Sorter,
};
use qxsort_testkit::{Adversary, End, Shape, count_comparisons, kappa};

const CLASSIC: ClassicIntrosort<BottomUpHeapsort> =
    ClassicIntrosort::with_stopper(BottomUpHeapsort);

/// The length at which comparisons are counted.
const LEN: usize = 1 << 16;

fn inputs() -> impl Iterator<Item = (Shape, Vec<u32>)> {
    let lengths = (0..200).chain([1000, 4099, 20_000]);
    lengths.flat_map(|len| Shape::ALL.iter().map(move |&shape| (shape, shape.keys(len, 1))))
}

fn assert_sorts(sorter: impl Sorter) {
    for (shape, mut v) in inputs() {
        let mut expected = v.clone();
        expected.sort();
        sorter.sort(&mut v);
        assert!(v == expected, "{shape}, length {}", v.len());
    }
}

fn kappa_on(sorter: impl Sorter, shape: Shape) -> f64 {
    let mut v = shape.keys(LEN, 1);
    kappa(count_comparisons(|compare| sorter.sort_by(&mut v, compare)), LEN)
}

#[test]
fn bottom_up_heapsort_sorts() {
    assert_sorts(BottomUpHeapsort);
}

#[test]
fn in_situ_mergesort_sorts() {
    assert_sorts(InSituMergesort);
}

#[test]
fn classic_introsort_sorts() {
    assert_sorts(CLASSIC);
}

#[test]
fn block_mergesort_sorts_stably() {
    // Each count of keys from one to enough for the tags and the buffer.
    let scarce = (1..80).map(|count| {
        (Shape::Random, Shape::Random.keys(2000, count).iter().map(|key| key % count).collect())
    });
    for (shape, keys) in inputs().chain(scarce) {
        let mut v = Vec::from_iter(keys.into_iter().zip(0_u32..));
        let mut expected = v.clone();
        expected.sort();
        BlockMergesort.sort_by_key(&mut v, |&(key, _)| key);
        assert!(v == expected, "{shape}, length {}", v.len());
    }
}

#[test]
fn comparisons_are_as_published() {
    let heapsort = kappa_on(BottomUpHeapsort, Shape::Permutation);
    assert!((0.3..0.45).contains(&heapsort), "{heapsort}");
    // Two medians' worth of selection, on top of mergesort.
    let in_situ = kappa_on(InSituMergesort, Shape::Permutation);
    assert!((0.0..3.0).contains(&in_situ), "{in_situ}");
    // 1.19 n log n − O(n).
    let classic = kappa_on(CLASSIC, Shape::Permutation);
    assert!((2.0..4.5).contains(&classic), "{classic}");
    let block = kappa_on(BlockMergesort, Shape::Permutation);
    assert!((-1.0..1.0).contains(&block), "{block}");
}

#[test]
fn block_mergesort_stays_near_n_log_n_without_enough_keys() {
    for &shape in Shape::ALL {
        // The search for distinct keys adds up to n log √n.
        let block = kappa_on(BlockMergesort, shape);
        assert!(block < f64::from(LEN.ilog2()) / 2.0 + 2.0, "{shape}: {block}");
    }
}

/// A stopper that adds up the lengths that it is given.
struct Metered<'a>(&'a Cell<usize>);

impl Sorter for Metered<'_> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F) {
        self.0.set(self.0.get() + v.len());
        BottomUpHeapsort.sort_by_less(v, is_less);
    }
}

fn elements_stopped(mut v: Vec<u32>) -> usize {
    let stopped = Cell::new(0);
    ClassicIntrosort::with_stopper(Metered(&stopped)).sort(&mut v);
    assert!(v.is_sorted());
    stopped.get()
}

#[test]
fn the_median_of_3_killer_reaches_the_stopper() {
    for len in [100, 1000, 1024, 4099, LEN] {
        let stopped = elements_stopped(Shape::MedianOf3Killer.keys(len, 1));
        // Each of the 2 log n rounds splits off at most two elements.
        assert!(stopped >= len - 4 * len.ilog2() as usize, "{stopped} of {len}");
    }
}

#[test]
fn mcilroys_killer_reaches_the_stopper() {
    for end in End::BOTH {
        let attack = Adversary::new(end).attack(LEN, |v, compare| CLASSIC.sort_by(v, compare));
        assert!(elements_stopped(attack.killer) > LEN * 99 / 100, "{end:?}");
    }
}

#[test]
fn everyday_input_does_not_reach_the_stopper() {
    for shape in [Shape::Permutation, Shape::Sorted, Shape::Reversed, Shape::AllEqual] {
        assert_eq!(elements_stopped(shape.keys(LEN, 1)), 0, "{shape}");
    }
}
