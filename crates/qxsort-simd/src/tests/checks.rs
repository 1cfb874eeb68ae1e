//! What each kernel has to do, for any key type and back end.

use std::panic::{self, AssertUnwindSafe};
use std::{array, thread};

use qxsort_core::internal::kernels::Side;
use qxsort_core::{Kernels, QuickMergesort, Sorter};
use rand::RngExt;
use rand_mt::Mt64;

use super::arena::{Arena, Place};
use super::keys::{Key, Shape, fingerprint, identical, sorted};
use crate::small_sort::MAX_ROWS;
use crate::{Vectorised, partition};

/// One key type on one back end.
pub(super) struct Rig<T> {
    kernels: Vectorised<T>,
    lanes: usize,
    rng: Mt64,
    arenas: [Arena; 3],
}

impl<T: Key> Rig<T> {
    pub(super) fn new(kernels: Vectorised<T>) -> Self {
        let lanes = kernels.small_len() / MAX_ROWS;
        Self { kernels, lanes, rng: Mt64::new(5), arenas: array::from_fn(|_| Arena::new()) }
    }

    /// The lengths at, just below and just above each given number of vectors.
    fn round(&self, rows: &[usize]) -> Vec<usize> {
        rows.iter().flat_map(|rows| rows * self.lanes - 1..=rows * self.lanes + 1).collect()
    }

    pub(super) fn orders_extremes(&mut self) {
        for a in T::extremes() {
            for b in T::extremes() {
                assert_eq!(self.kernels.is_less(&a, &b), a.compare(&b).is_lt(), "{a:?} < {b:?}");
            }
        }
    }

    pub(super) fn sorts_every_small_length(&mut self) {
        assert!(self.kernels.leaf_len() >= 64);
        for len in 0..=self.kernels.small_len().max(self.kernels.leaf_len()) {
            self.sort(len, Shape::by_turn(len), Place::three(len)[len % 3]);
        }
    }

    pub(super) fn sorts_at_every_alignment(&mut self) {
        for len in self.round(&[1, 2, 4, 8, 16, 32]) {
            let len = len.min(self.kernels.leaf_len());
            for (turn, place) in Place::all().enumerate() {
                self.sort(len, Shape::by_turn(turn), place);
            }
        }
    }

    fn sort(&mut self, len: usize, shape: Shape, place: Place) {
        let mut keys = shape.keys::<T>(len, &mut self.rng);
        let expected = sorted(&keys);
        self.arenas[0].run(&mut keys, place, |v| self.kernels.sort_leaf(v));
        assert!(identical(&keys, &expected), "{len} keys, {shape:?}, {place:?}");
    }

    /// Up to four blocks beyond the held ones.
    pub(super) fn partitions_every_length(&mut self) {
        for len in 0..=(7 * partition::BLOCK_ROWS + 1) * self.lanes {
            let keys = Shape::by_turn(len).keys::<T>(len + 1, &mut self.rng);
            let pivot = keys[self.rng.random_range(0..=len)];
            self.partition(&keys[1..], pivot, Place::three(len)[len % 3]);
        }
    }

    pub(super) fn partitions_at_every_alignment(&mut self) {
        for len in self.round(&[1, 2, 8, 32, 40]) {
            let keys = Shape::Random.keys::<T>(len, &mut self.rng);
            for place in Place::all() {
                let pivot = keys[self.rng.random_range(0..len)];
                self.partition(&keys, pivot, place);
            }
        }
    }

    pub(super) fn partitions_round_extremes(&mut self) {
        for len in [self.lanes + 1, 81 * self.lanes - 1] {
            for shape in Shape::ALL {
                let keys = shape.keys::<T>(len, &mut self.rng);
                for (turn, pivot) in T::extremes().into_iter().enumerate() {
                    self.partition(&keys, pivot, Place::three(turn)[turn % 3]);
                }
            }
        }
    }

    /// Whole blocks that go one way push the rooms to their limits. Tries every such pattern.
    pub(super) fn partitions_one_sided_blocks(&mut self) {
        const BLOCKS: usize = 7;
        let block_len = partition::BLOCK_ROWS * self.lanes;
        let keys = Shape::Ascending.keys::<T>(2 * BLOCKS * block_len, &mut self.rng);
        let (low, high) = keys.split_at(BLOCKS * block_len);
        for pattern in 0..1 << BLOCKS {
            let mut keys = high[..pattern % 2 * (self.lanes - 1)].to_vec();
            for block in 0..BLOCKS {
                let side = if pattern >> block & 1 == 1 { low } else { high };
                keys.extend(&side[block * block_len..][..block_len]);
            }
            self.partition(&keys, high[0], Place::three(pattern)[pattern % 3]);
        }
    }

    fn partition(&mut self, input: &[T], pivot: T, place: Place) {
        for ties in [Side::Left, Side::Right] {
            let mut keys = input.to_vec();
            let left_len =
                self.arenas[0].run(&mut keys, place, |v| self.kernels.partition(v, &pivot, ties));
            let goes_left = |key: &T| match ties {
                Side::Left => key.compare(&pivot).is_le(),
                Side::Right => key.compare(&pivot).is_lt(),
            };
            assert!(
                keys[..left_len].iter().all(goes_left)
                    && !keys[left_len..].iter().any(goes_left)
                    && fingerprint(&keys) == fingerprint(input),
                "{} keys round {pivot:?}, ties {ties:?}, {place:?}",
                keys.len()
            );
        }
    }

    pub(super) fn merges_every_length(&mut self) {
        for len in 0..=25 * self.lanes {
            let other_len = self.rng.random_range(0..=25 * self.lanes);
            let lens = if len % 2 == 0 { [len, other_len] } else { [other_len, len] };
            self.merge(lens, Shape::by_turn(len), Place::three(len)[len % 3]);
        }
    }

    pub(super) fn merges_round_the_block_length(&mut self) {
        let lens = [vec![0, 1, 41 * self.lanes + 3], self.round(&[1, 4, 8, 16])].concat();
        let mut turn = 0;
        for &left_len in &lens {
            for &right_len in &lens {
                let shape = Shape::by_turn(self.rng.random_range(0..Shape::ALL.len()));
                self.merge([left_len, right_len], shape, Place::three(turn / 3)[turn % 3]);
                turn += 1;
            }
        }
    }

    pub(super) fn merges_at_every_alignment(&mut self) {
        for place in Place::all() {
            for shape in Shape::ALL {
                self.merge([17 * self.lanes + 1, 9 * self.lanes - 1], shape, place);
            }
        }
    }

    /// The two sorted shapes put one run wholly before the other.
    fn merge(&mut self, [left_len, right_len]: [usize; 2], shape: Shape, place: Place) {
        let keys = shape.keys::<T>(left_len + right_len, &mut self.rng);
        let (mut left, mut right) = (sorted(&keys[..left_len]), sorted(&keys[left_len..]));
        let mut out = Shape::Random.keys::<T>(keys.len(), &mut self.rng);
        let displaced = fingerprint(&out);
        self.merge_at(place, &mut left, &mut right, &mut out);
        let case = (left_len, right_len, shape, place);
        assert!(identical(&out, &sorted(&keys)), "not merged: {case:?}");
        assert_eq!(fingerprint(&[left, right].concat()), displaced, "not swapped: {case:?}");
    }

    fn merge_at(&mut self, place: Place, left: &mut [T], right: &mut [T], out: &mut [T]) {
        let [a, b, c] = &mut self.arenas;
        a.run(left, place, |left| {
            b.run(right, place, |right| {
                c.run(out, place, |out| self.kernels.merge(left, right, out));
            });
        });
    }

    pub(super) fn merges_unsorted_runs_within_bounds(&mut self) {
        for turn in 0..90 {
            let [mut left, mut right] = [turn, turn / 5].map(|turn| {
                let len = self.rng.random_range(0..30 * self.lanes);
                Shape::by_turn(turn).keys::<T>(len, &mut self.rng)
            });
            let mut out = Shape::Random.keys::<T>(left.len() + right.len(), &mut self.rng);
            let displaced = fingerprint(&out);
            self.merge_at(Place::three(turn)[turn % 3], &mut left, &mut right, &mut out);
            assert_eq!(fingerprint(&[left, right].concat()), displaced);
        }
    }

    pub(super) fn finds_medians(&mut self) {
        for len in (0..=3 * self.lanes).chain([1001]) {
            for place in Place::three(len) {
                self.medians::<3>(len, Shape::ALL[len % 3], place);
                self.medians::<5>(len, Shape::ALL[len % 3], place);
            }
        }
    }

    fn medians<const ROWS: usize>(&mut self, len: usize, shape: Shape, place: Place) {
        let input = shape.keys::<T>(ROWS * len, &mut self.rng);
        let mut keys = input.clone();
        self.arenas[0].run(&mut keys, place, |mut v| {
            self.kernels.medians::<ROWS>(array::from_fn(|_| v.split_off_mut(..len).unwrap()));
        });
        for column in 0..len {
            let of =
                |keys: &[T]| sorted(&array::from_fn::<_, ROWS, _>(|row| keys[row * len + column]));
            assert!(identical(&of(&keys), &of(&input)), "column {column} of {len} lost a key");
            assert_eq!(
                keys[column].bits(),
                of(&input)[ROWS / 2].bits(),
                "column {column} of {len}"
            );
        }
    }

    pub(super) fn refuses_wrong_lengths(&mut self) {
        let mut kernels = self.kernels;
        let keys = |len| vec![T::from_bits(0); len];
        assert_panics("do not fit", || kernels.sort_small(&mut keys(1 << 16)));
        for len in [399, 401] {
            assert_panics("as long as both", || {
                kernels.merge(&mut keys(200), &mut keys(200), &mut keys(len));
            });
        }
        assert_panics("equally long", || {
            kernels.medians([&mut keys(32), &mut keys(32), &mut keys(31)]);
        });
        assert_panics("three or five", || kernels.medians([&mut keys(32), &mut keys(32)]));
    }

    /// All kernels together, in half of the stack that the sorts promise to fit.
    pub(super) fn runs_quick_mergesort_on_a_small_stack(&mut self) {
        self.runs_quick_mergesort(32 << 10);
    }

    pub(super) fn runs_quick_mergesort(&mut self, stack_bytes: usize) {
        for shape in [Shape::Random, Shape::Extremes, Shape::Greatest] {
            let mut keys = shape.keys::<T>(10_007, &mut self.rng);
            let expected = sorted(&keys);
            thread::scope(|scope| {
                let sort = || QuickMergesort.sort_with(&mut keys, &mut self.kernels);
                thread::Builder::new().stack_size(stack_bytes).spawn_scoped(scope, sort).unwrap();
            });
            assert!(identical(&keys, &expected), "{shape:?}");
        }
    }
}

fn assert_panics(cause: &str, call: impl FnOnce()) {
    let payload = panic::catch_unwind(AssertUnwindSafe(call)).expect_err(cause);
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    let message = formatted.or(payload.downcast_ref::<&str>().copied()).unwrap();
    assert!(message.contains(cause), "{message}");
}
