//! Every merge on every small shape, and on shapes that reach the binary searches and rotations.

use std::boxed::Box;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::vec::Vec;

use crate::kernels::merge::*;
use crate::kernels::side::Side;
use crate::quickxsort::bound;
use crate::quickxsort::gap_merge::*;
use crate::quickxsort::mergesort::sort_beside_buffer;
use crate::runs::merge::merge_in_place;
use crate::runs::strides::merge_by_strides;
use crate::tests::support::{Counter, DUMMY, dummies, shuffled};

/// Every way to deal the keys `0..len` into two runs.
fn small_runs(max_len: u32) -> impl Iterator<Item = (Vec<u32>, Vec<u32>)> {
    (0..=max_len)
        .flat_map(|len| (0..1 << len).map(move |deal| (0..len).partition(|i| deal >> i & 1 == 0)))
}

/// Long runs of several proportions: interleaved at random, apart, and with ties.
fn long_runs() -> impl Iterator<Item = (Vec<u32>, Vec<u32>)> {
    [(2500, 2500), (1023, 4000), (1024, 4000), (4000, 1100), (1, 4200), (4200, 1)]
        .into_iter()
        .flat_map(|(left_len, right_len)| {
            let len = left_len + right_len;
            let ties = shuffled(len).iter().map(|key| key % 3).collect();
            [shuffled(len), (0..len).collect(), (0..len).rev().collect(), ties].map(|mut left| {
                let mut right = left.split_off(left_len as usize);
                left.sort_unstable();
                right.sort_unstable();
                (left, right)
            })
        })
}

fn merged(left: &[u32], right: &[u32]) -> Vec<u32> {
    let mut all = [left, right].concat();
    all.sort_unstable();
    all
}

/// `parts` in order from the end `side`.
fn laid_out(side: Side, parts: &[&[u32]]) -> Vec<u32> {
    let mut parts = parts.to_vec();
    if side == Side::Right {
        parts.reverse();
    }
    parts.concat()
}

/// Checks that `v` is the buffer's own elements at the end `side`, and then `expected`.
fn assert_beside_buffer(v: &mut [u32], side: Side, expected: &[u32]) {
    let (buffer, data) = side.split(v, v.len() - expected.len());
    buffer.sort_unstable();
    assert_eq!(buffer, dummies(buffer.len()));
    assert_eq!(data, expected);
}

/// A merge's comparisons: one less than its length, and the searches for long gaps.
fn merge_bound(len: usize) -> u64 {
    len.saturating_sub(1) as u64 + (len as f64 * SEARCH_OVERHEAD) as u64
}

#[test]
fn swap_merge_trades_places_with_the_output() {
    for (mut left, mut right) in small_runs(9).chain(long_runs()) {
        let expected = merged(&left, &right);
        let (mut out, mut counter) = (dummies(expected.len()), Counter(0));
        swap_merge(&mut left, &mut right, &mut out, &mut counter);
        assert_eq!(out, expected);
        assert_eq!(merged(&left, &right), dummies(out.len()));
        assert!(counter.0 <= out.len().saturating_sub(1) as u64);
    }
}

#[test]
fn a_pair_of_merges_is_two_merges() {
    let shapes = Vec::from_iter(small_runs(7).step_by(5).chain(long_runs().take(2)));
    for (first, second) in shapes.iter().zip(shapes.iter().cycle().skip(1)) {
        let runs = [first, second];
        let start = || {
            runs.map(|(left, right)| {
                [left.clone(), right.clone(), dummies(left.len() + right.len())]
            })
        };

        let mut merges = start();
        swap_merge_pair(
            merges.each_mut().map(|merge| merge.each_mut().map(|v| &mut v[..])),
            &mut Counter(0),
        );
        for ([left, right, out], runs) in merges.iter().zip(runs) {
            assert_eq!(*out, merged(&runs.0, &runs.1));
            assert_eq!(merged(left, right), dummies(out.len()));
        }

        let (mut merges, mut counter) = (start(), Counter(0));
        let taken = merge_forward(
            merges.each_mut().map(|merge| merge.each_mut().map(|v| &mut v[..])),
            &mut counter,
        );
        let steps = taken[0][0] + taken[0][1];
        assert_eq!(counter.0, 2 * steps as u64);
        assert!((0..2).any(|i| taken[i][0] == runs[i].0.len() || taken[i][1] == runs[i].1.len()));
        for (([_, _, out], (left, right)), [from_left, from_right]) in
            merges.iter().zip(runs).zip(taken)
        {
            assert_eq!(out[..steps], merged(left, right)[..steps]);
            assert_eq!(out[..steps], merged(&left[..from_left], &right[..from_right]));
        }
    }
}

#[test]
#[should_panic = "out.len()"]
fn swap_merge_rejects_a_short_output() {
    swap_merge(&mut [1], &mut [2], &mut [DUMMY], &mut Counter(0));
}

#[test]
fn gap_merge_fills_the_gap_from_either_side() {
    for (outer, inner) in small_runs(9).chain(long_runs()) {
        for side in [Side::Left, Side::Right] {
            let (mut run, mut counter) = (outer.clone(), Counter(0));
            let mut v = laid_out(side, &[&dummies(outer.len()), &inner]);
            merge_into_gap(&mut run, &mut v, side, &mut counter);
            assert_eq!(v, merged(&outer, &inner));
            assert_eq!(merged(&run, &[]), dummies(outer.len()));
            assert!(counter.0 <= merge_bound(v.len()));
        }
    }
}

#[test]
fn reinhardt_merge_takes_every_buffer_from_half_the_far_run() {
    for (near, far) in small_runs(9).chain(long_runs()) {
        let least = far.len().div_ceil(2).max(1);
        for buffer_len in (least..=far.len()).step_by(1 + far.len() / 10 * 3) {
            for side in [Side::Left, Side::Right] {
                let mut v = laid_out(side, &[&dummies(buffer_len), &near, &far]);
                let mut counter = Counter(0);
                merge_beside_buffer(&mut v, buffer_len, near.len(), side, &mut counter);
                assert_beside_buffer(&mut v, side, &merged(&near, &far));
                assert!(counter.0 <= merge_bound(near.len() + far.len()));
            }
        }
    }
}

#[test]
fn in_place_merge_takes_little_more_than_a_comparison_an_element() {
    /// `PAD` sets whether many elements fit on the stack, few, or only a table of their places.
    fn check<const PAD: usize>(runs: impl Iterator<Item = (Vec<u32>, Vec<u32>)>) {
        for (left, right) in runs {
            let mut v: Vec<_> = left.iter().chain(&right).map(|&key| (key, [0_u8; PAD])).collect();
            let mut calls = 0;
            merge_in_place(&mut v, left.len(), &mut |a: &(u32, _), b: &(u32, _)| {
                calls += 1;
                a.0 < b.0
            });
            assert!(v.iter().map(|element| element.0).eq(merged(&left, &right)));
            assert!(calls <= v.len() + v.len() / 16);
        }
    }
    check::<0>(small_runs(8).chain(long_runs()));
    check::<28>(long_runs());
    check::<40>(small_runs(7).chain(long_runs()));
    check::<17_000>(small_runs(7));
}

#[test]
fn in_place_merge_searches_for_a_lone_element() {
    for mid in [1, 255] {
        // The short run belongs at the far end.
        let mut v = Vec::from_iter((0..256).map(|key| [key; 2100]));
        v.rotate_left(256 - mid);
        let mut calls = 0;
        merge_in_place(&mut v, mid, &mut |a: &[u64; 2100], b: &[u64; 2100]| {
            calls += 1;
            a[0] < b[0]
        });
        assert!(v.iter().map(|element| element[0]).eq(0..256));
        assert!(calls <= 9, "{calls}");
    }
}

#[test]
fn small_elements_are_merged_from_both_ends() {
    let (mut v, mut pairs) = (Vec::from_iter(0..4096), Vec::new());
    assert!(merge_runs(&mut v, 2048, &mut |&a: &u32, &b: &u32| {
        pairs.push([a.min(b), a.max(b)]);
        a < b
    }));
    assert_eq!(pairs[..2], [[0, 2048], [2047, 4095]]);
}

/// Checks a merge by pages of elements of `4 * WORDS` bytes, and a panic at every `step`th call.
fn check_pages<const WORDS: usize>(lens: [usize; 2], block: usize, step: usize) {
    // The left run has blocks of keys that the right one lacks, and each shares its ends.
    let key = |run: usize, i: usize| (i / block * 2 * block + i % block + run * (block - 1)) as u32;
    let element = |run, i| {
        core::array::from_fn(|word| if word == 0 { key(run, i) } else { (2 * i + run) as u32 })
    };
    let input: Vec<[u32; WORDS]> =
        (0..2).flat_map(|run| (0..lens[run]).map(move |i| element(run, i))).collect();
    let merge = |limit: usize| {
        let (mut v, mut calls) = (input.clone(), 0);
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            merge_runs(&mut v, lens[0], &mut |a: &[u32; WORDS], b: &[u32; WORDS]| {
                calls += 1;
                if calls > limit { resume_unwind(Box::new(())) } else { a[0] < b[0] }
            })
        }));
        (v, calls, outcome.ok())
    };
    let (mut expected, (output, calls, is_merged)) = (input.clone(), merge(usize::MAX));
    expected.sort_by_key(|x| x[0]);
    assert!(is_merged == Some(true) && output == expected, "{lens:?} {block}");
    assert!(calls <= input.len() + input.len() / 20, "{lens:?} {block}: {calls}");
    expected.sort_unstable();
    for limit in (0..calls).step_by(step) {
        let (mut v, ..) = merge(limit);
        v.sort_unstable();
        assert!(v == expected, "{lens:?} {block}: a panic after {limit}");
    }
}

#[test]
fn a_merge_by_pages_is_stable_and_survives_a_panic_on_any_page() {
    // A page has 682 elements of 8 bytes, 227 of 24 and 85 of 64.
    for block in [1, 7, 700, 5000] {
        for lens in [[1, 2100], [2100, 1], [682, 2046], [683, 2047], [3409, 681], [4000, 3000]] {
            check_pages::<2>(lens, block, 997);
        }
        check_pages::<6>([342, 341], block, 101);
        check_pages::<16>([84, 511], block, 41);
    }
    check_pages::<256>([2000, 1501], 3, 1009);
}

#[test]
fn a_merge_of_more_pages_than_a_table_lists_is_refused() {
    let mut v = std::vec![[0_u8; 5000]; 3073];
    assert!(!merge_runs(&mut v, 1, &mut |a: &[u8; 5000], b: &[u8; 5000]| a[0] < b[0]));
}

#[test]
fn buffered_mergesort_takes_any_buffer_on_either_side() {
    for len in (0..12).chain([63, 64, 65, 66, 129, 131, 300]) {
        let (keys, expected) = (shuffled(len), Vec::from_iter(0..len));
        for buffer_len in (1..=len as usize + 1).step_by(1 + len as usize / 70 * 3) {
            for side in [Side::Left, Side::Right] {
                let mut v = laid_out(side, &[&dummies(buffer_len), &keys]);
                let mut counter = Counter(0);
                sort_beside_buffer(&mut v, buffer_len, side, &mut counter);
                assert_beside_buffer(&mut v, side, &expected);
                let is_balanced = keys.len() <= 4 * buffer_len;
                assert!(!is_balanced || counter.0 <= bound::mergesort(keys.len()));
            }
        }
    }
}

/// s log(m/s) + 2s, for runs of s ≤ m elements.
fn hwang_lin(left: usize, right: usize) -> f64 {
    let (short, long) = (left.min(right) as f64, left.max(right) as f64);
    if short == 0.0 { 0.0 } else { short * ((long / short).log2() + 2.0) }
}

#[test]
fn merging_by_strides_is_stable_and_within_its_bound() {
    for (left, right) in small_runs(10).chain(long_runs()) {
        for copies in [1, 3] {
            let keys = left.iter().chain(&right).map(|key| key / copies);
            let (mut v, mut calls) = (Vec::from_iter(keys.zip(0_u32..)), 0.0);
            merge_by_strides(&mut v, left.len(), &mut |a: &(u32, _), b: &(u32, _)| {
                calls += 1.0;
                a.0 < b.0
            });
            assert!(v.is_sorted_by(|a, b| a < b), "{left:?}, {right:?}");
            assert!(calls <= hwang_lin(left.len(), right.len()), "{left:?}, {right:?}");
        }
    }
}
