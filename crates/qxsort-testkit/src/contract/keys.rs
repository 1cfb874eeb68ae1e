//! The calls by key: any shape of keys, and key functions that misbehave.

use std::fmt::Debug;

use rand::RngExt;

use super::algorithm::{Algorithm, ByKey};
use super::report::case;
use super::settled::check_settled;
use super::watch::{Outcome, Tracked, interrupt, watch};
use crate::{STACK_BYTES, Shape, on_stack, rng};

/// The algorithm under test. A reference to any [`ByKey`] coerces to it.
pub type KeyedSubject<'a> = &'a (dyn CompiledByKey + 'static);

/// [`ByKey::run_by_key`] for one size of element and one type of key, which a trait object can have.
pub trait RunsByKey<const WORDS: usize, K>: Algorithm {
    /// Runs the call on `v`.
    fn run_on(&self, v: &mut [Tracked<WORDS>], key: &mut dyn FnMut(&Tracked<WORDS>) -> K);
}

impl<const WORDS: usize, K: Ord, A: ByKey> RunsByKey<WORDS, K> for A {
    fn run_on(&self, v: &mut [Tracked<WORDS>], key: &mut dyn FnMut(&Tracked<WORDS>) -> K) {
        self.run_by_key(v, key);
    }
}

/// A call by key, compiled for the elements and keys that the checks use.
pub trait CompiledByKey:
    RunsByKey<0, u64> + RunsByKey<9, u64> + RunsByKey<254, u64> + RunsByKey<0, (u64, i64)>
{
}

impl<A: ByKey> CompiledByKey for A {}

/// Runs with `key` on each element's place in the input, and holds the call to the contract.
fn run<const WORDS: usize, K: 'static>(
    subject: &(dyn RunsByKey<WORDS, K> + 'static),
    len: usize,
    key: &mut dyn FnMut(usize) -> K,
) -> Outcome {
    case((len, WORDS), || {
        watch::<WORDS>(len, 2 * subject.max_comparisons(len), |v, see| {
            subject.run_on(v, &mut |element| {
                see(&[element]);
                key(element.origin as usize)
            });
        })
    })
}

/// Runs on elements with these keys, holds the call to the contract, and checks the result.
pub fn check<const WORDS: usize, K: Ord + Copy + Debug + 'static>(
    subject: &(dyn RunsByKey<WORDS, K> + 'static),
    keys: &[K],
) -> Outcome {
    let len = keys.len();
    let outcome = run(subject, len, &mut |origin| keys[origin]);
    let output = Vec::from_iter(outcome.origins.iter().map(|&origin| keys[origin]));
    case(len, || check_settled(keys, &output, subject.settled(len)));
    assert!(!subject.is_stable() || output.iter().zip(&outcome.origins).is_sorted());
    outcome
}

/// Keys that are hard on radix passes and on their base case, from random bits.
pub const SKEWS: [fn(u64) -> u64; 7] = [
    |bits| bits,
    |bits| bits >> (bits % 64),
    |bits| 1 << (bits % 64),
    |bits| bits & 0x8080_8080_8080_8083,
    |bits| (bits % 20).wrapping_mul(0x9E37_79B9_7F4A_7C15) ^ bits >> 44,
    |bits| if bits % 100 == 0 { u64::MAX - bits % 3 } else { bits >> 50 },
    |bits| bits & 0xff00_0000_0000_00ff,
];

/// `len` keys with one of the [`SKEWS`].
pub fn skewed(skew: fn(u64) -> u64, len: usize) -> Vec<u64> {
    let mut rng = rng(len as u32);
    (0..len).map(|_| skew(rng.next_u64())).collect()
}

/// Every shape and skew, round the lengths at which the method changes.
pub fn every_shape_and_skew_round_the_cut_offs(subject: KeyedSubject) {
    for len in (1..70).chain([255, 511, 512, 513, 1023, 1024, 1025, 2049, 9000]) {
        for shape in Shape::ALL {
            let keys = Vec::from_iter(shape.keys(len, 1).into_iter().map(u64::from));
            case(shape, || check::<0, u64>(subject, &keys));
        }
        for skew in SKEWS {
            check::<0, u64>(subject, &skewed(skew, len));
        }
    }
}

/// Elements of up to 1 KiB and keys of 128 bits, on a stack of 64 KiB.
pub fn large_elements_and_wide_keys_on_a_small_stack(subject: KeyedSubject) {
    on_stack(format!("{subject:?}"), STACK_BYTES, || {
        for skew in SKEWS {
            for len in [40, 372, 373, 3000] {
                let keys = skewed(skew, len);
                check::<9, u64>(subject, &keys);
                check::<254, u64>(subject, &keys);
            }
            let keys = skewed(skew, 70_000);
            let wide = keys.iter().map(|&key| (key, key.rotate_left(7).cast_signed() >> 40));
            check::<0, (u64, i64)>(subject, &Vec::from_iter(wide));
        }
    });
}

/// A key function that starts to give other keys.
pub fn keys_that_change_lose_nothing(subject: KeyedSubject) {
    let mut rng = rng(1);
    for len in [20, 300, 600, 5000] {
        let keys = skewed(SKEWS[0], len);
        let honest = check::<0, u64>(subject, &keys).calls;
        for turn in 0..60 {
            let (from, mut calls) = (if turn < 6 { 0 } else { rng.random_range(0..honest) }, 0);
            run::<0, u64>(subject, len, &mut |origin| {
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

/// A key function that panics, at calls all through the run.
pub fn keys_that_panic_lose_nothing(subject: KeyedSubject) {
    for len in [20, 300, 3000] {
        let keys = skewed(SKEWS[4], len);
        let honest = check::<9, u64>(subject, &keys).calls;
        for last in (0..honest).step_by(honest as usize / 50 + 1) {
            let mut calls = 0;
            let outcome = run::<9, u64>(subject, len, &mut |origin| {
                calls += 1;
                if calls > last { interrupt() } else { keys[origin] }
            });
            assert!(outcome.was_interrupted && outcome.calls == last + 1);
        }
    }
}
