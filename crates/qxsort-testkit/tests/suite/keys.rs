//! The calls by key, on the keyed kernels: any shape of keys, and key functions that misbehave.

use std::cmp::Reverse;
use std::fmt::Debug;
use std::time::Duration;

use introsort_mqms::{NanLast, Total};
use qxsort_testkit::{STACK_BYTES, Shape, on_stack, rng};
use rand::RngExt;

use crate::report::case;
use crate::subject::check_settled;
use crate::watch::{Outcome, interrupt, watch};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Call {
    Introsort,
    Undersampled,
    Stable,
    FirstThird,
    Median,
}

impl Call {
    const ALL: [Self; 5] =
        [Self::Introsort, Self::Undersampled, Self::Stable, Self::FirstThird, Self::Median];

    fn run<T, K: Ord>(self, v: &mut [T], key: &mut dyn FnMut(&T) -> K) {
        match self {
            Self::Introsort => introsort_mqms::sort_by_key(v, key),
            Self::Undersampled => mqms_undersampled::sort_by_key(v, key),
            Self::Stable => qxsort_stable::sort_by_key(v, key),
            Self::FirstThird => introsort_mqms::partial_sort_by_key(v, ..v.len() / 3, key),
            Self::Median => _ = mom_select::select_nth_by_key(v, v.len() / 2, key),
        }
    }

    fn max_comparisons(self, len: usize) -> u64 {
        match self {
            Self::Introsort => introsort_mqms::max_comparisons(len),
            Self::Undersampled => mqms_undersampled::max_comparisons(len),
            Self::Stable => qxsort_stable::max_comparisons(len),
            Self::FirstThird => introsort_mqms::max_comparisons_partial(len, len / 3),
            Self::Median => mom_select::max_comparisons(len),
        }
    }

    /// Runs with `key` on each element's place in the input, and holds the call to the contract.
    fn watch<const WORDS: usize, K: Ord>(
        self,
        len: usize,
        key: &mut dyn FnMut(usize) -> K,
    ) -> Outcome {
        case((self, len, WORDS), || {
            watch::<WORDS>(len, 2 * self.max_comparisons(len), |v, see| {
                self.run(v, &mut |element| {
                    see(&[element]);
                    key(element.origin as usize)
                });
            })
        })
    }

    fn check<const WORDS: usize, K: Ord + Copy + Debug>(self, keys: &[K]) -> Outcome {
        let len = keys.len();
        let outcome = self.watch::<WORDS, K>(len, &mut |origin| keys[origin]);
        let output = Vec::from_iter(outcome.origins.iter().map(|&origin| keys[origin]));
        let settled = match self {
            Self::FirstThird => 0..len / 3,
            Self::Median => len / 2..len / 2 + 1,
            _ => 0..len,
        };
        case((self, len), || check_settled(keys, &output, [settled]));
        assert!(self != Self::Stable || output.iter().zip(&outcome.origins).is_sorted());
        outcome
    }
}

/// Keys that are hard on digits and on the packing of a leaf, from random bits.
const SKEWS: [fn(u64) -> u64; 7] = [
    |bits| bits,
    |bits| bits >> (bits % 64),
    |bits| 1 << (bits % 64),
    |bits| bits & 0x8080_8080_8080_8083,
    |bits| (bits % 20).wrapping_mul(0x9E37_79B9_7F4A_7C15) ^ bits >> 44,
    |bits| if bits % 100 == 0 { u64::MAX - bits % 3 } else { bits >> 50 },
    |bits| bits & 0xff00_0000_0000_00ff,
];

fn skewed(skew: fn(u64) -> u64, len: usize) -> Vec<u64> {
    let mut rng = rng(len as u32);
    (0..len).map(|_| skew(rng.next_u64())).collect()
}

#[test]
fn every_shape_and_skew_round_the_cut_offs() {
    for call in Call::ALL {
        for len in (1..70).chain([255, 511, 512, 513, 1023, 1024, 1025, 2049, 9000]) {
            for shape in Shape::ALL {
                let keys = Vec::from_iter(shape.keys(len, 1).into_iter().map(u64::from));
                case(shape, || call.check::<0, _>(&keys));
            }
            for skew in SKEWS {
                call.check::<0, _>(&skewed(skew, len));
            }
        }
    }
}

#[test]
fn large_elements_and_wide_keys_on_a_small_stack() {
    on_stack("keys".into(), STACK_BYTES, || {
        for (call, skew) in Call::ALL.into_iter().flat_map(|call| SKEWS.map(|skew| (call, skew))) {
            for len in [40, 372, 373, 3000] {
                let keys = skewed(skew, len);
                call.check::<9, _>(&keys);
                call.check::<254, _>(&keys);
            }
            let keys = skewed(skew, 70_000);
            let wide = keys.iter().map(|&key| (key, key.rotate_left(7).cast_signed() >> 40));
            call.check::<0, _>(&Vec::from_iter(wide));
        }
    });
}

#[test]
fn digits_ask_for_each_key_only_a_few_times() {
    let keys = skewed(SKEWS[0], 1 << 16);
    for (len, most) in [(200, 1.3), (1 << 16, 3.1)] {
        let calls = Call::Introsort.check::<0, _>(&keys[..len]).calls;
        assert!(calls as f64 <= most * len as f64, "{calls} calls for {len}");
    }
}

#[test]
fn any_other_key_is_asked_of_the_pivot_once_a_pass() {
    let keys = Vec::from_iter(skewed(SKEWS[0], 1 << 16).into_iter().map(Some));
    let calls = Call::Introsort.check::<0, _>(&keys).calls;
    // Twice for each comparison would be 33.
    assert!(calls <= 22 << 16, "{calls} calls");
}

#[test]
fn keys_that_change_lose_nothing() {
    let mut rng = rng(1);
    for call in Call::ALL {
        for len in [20, 300, 600, 5000] {
            let keys = skewed(SKEWS[0], len);
            let honest = call.check::<0, _>(&keys).calls;
            for turn in 0..60 {
                let (from, mut calls) = (if turn < 6 { 0 } else { rng.random_range(0..honest) }, 0);
                call.watch::<0, u64>(len, &mut |origin| {
                    calls += 1;
                    match turn % 6 {
                        _ if calls <= from => keys[origin],
                        0 => rng.next_u64(),
                        1 => u64::MAX,
                        2 => 0,
                        3 => !keys[origin],
                        4 => !calls,
                        _ => keys[origin] ^ u64::from(rng.random_ratio(1, 100)) << 63,
                    }
                });
            }
        }
    }
}

#[test]
fn keys_that_panic_lose_nothing() {
    for call in Call::ALL {
        for len in [20, 300, 3000] {
            let keys = skewed(SKEWS[4], len);
            let honest = call.check::<9, _>(&keys).calls;
            for last in (0..honest).step_by(honest as usize / 50 + 1) {
                let mut calls = 0;
                let outcome = call.watch::<9, u64>(len, &mut |origin| {
                    calls += 1;
                    if calls > last { interrupt() } else { keys[origin] }
                });
                assert!(outcome.was_interrupted && outcome.calls == last + 1);
            }
        }
    }
}

/// `sort` on elements that are their own keys.
fn check_plain<T: Ord + Copy + Debug>(element: fn(u64) -> T) {
    for len in [5, 20, 200, 513, 3000, 40_000] {
        for skew in SKEWS {
            let mut v = Vec::from_iter(skewed(skew, len).into_iter().map(element));
            let mut expected = v.clone();
            expected.sort_unstable();
            introsort_mqms::sort(&mut v);
            assert!(v == expected, "{} at {len}", std::any::type_name::<T>());
        }
    }
}

#[test]
fn elements_that_are_primitive_keys() {
    check_plain(|bits| bits % 3 == 0);
    check_plain(|bits| Reverse(bits as i8));
    check_plain(|bits| bits as i16);
    check_plain(|bits| Reverse((bits % 200) as u16 + 0x7fc0));
    check_plain(|bits| char::from_u32(bits as u32 % 0x11_0000).unwrap_or(char::MAX));
    check_plain(|bits| Reverse(bits as u32));
    check_plain(|bits| Reverse(bits.cast_signed()));
    check_plain(|bits| ((bits >> 32) as i32, bits as u32));
    check_plain(|bits| Duration::new(bits >> 40, bits as u32 % 1_000_000_000));
    check_plain(|bits| Total(f64::from_bits(bits)));
    check_plain(|bits| NanLast(f32::from_bits(bits as u32)));
}

#[test]
fn a_distance_of_zero_over_zero_is_last() {
    let zero = std::hint::black_box(0.0_f64);
    let mut distances =
        Vec::from_iter((0..1000).map(|i| f64::from(i * 77 % 1000) / zero.max(f64::from(i))));
    introsort_mqms::sort_by_key(&mut distances, |&distance| NanLast(distance));
    assert!(distances[999].is_nan() && distances[..999].is_sorted());
}

#[test]
fn threads_take_the_keyed_kernels_too() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    let keys = skewed(SKEWS[4], 300_000);
    let key = |&i: &usize| keys[i];
    for sort in [introsort_mqms::par_sort_by_key, mqms_undersampled::par_sort_by_key] {
        let mut v = Vec::from_iter(0..keys.len());
        pool.install(|| sort(&mut v, key));
        assert!(v.is_sorted_by_key(|&i| keys[i]));
        crate::watch::check_permutation(&v);
    }
}
