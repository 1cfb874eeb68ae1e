//! Consistent comparators, on every kind of input.

use crate::{Adversary, End, Shape};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

use super::algorithm::Subject;
use super::report::case;
use super::trial::{Size, Trial};

fn every_shape(subject: Subject, size: Size, len: usize) {
    let trial = Trial::new(subject, size, len);
    for shape in Shape::ALL {
        case(shape, || trial.on_keys(&shape.keys(len, len as u32)));
    }
}

/// Every shape at every length up to 300.
pub fn every_short_length(subject: Subject) {
    for len in 0..=300 {
        every_shape(subject, Size::Bytes8, len);
    }
    for len in 0..=140 {
        for size in [Size::Bytes44, Size::Bytes1024] {
            Trial::new(subject, size, len).on_keys(&Shape::Permutation.keys(len, 1));
        }
    }
}

/// Every shape round the lengths at which the algorithms change their method.
pub fn lengths_beyond_the_cut_offs(subject: Subject) {
    for len in [511, 512, 513, 1025, 2047, 2049, 4100, 10_007] {
        every_shape(subject, Size::Bytes8, len);
    }
    every_shape(subject, Size::Bytes44, 3001);
    every_shape(subject, Size::Bytes1024, 600);
    for shape in [Shape::Permutation, Shape::Zipf, Shape::UpAndDownRuns] {
        let keys = shape.keys(50_001, 1);
        case(shape, || Trial::new(subject, Size::Bytes8, keys.len()).on_keys(&keys));
    }
}

/// Every order of up to 7 keys.
pub fn all_small_permutations(subject: Subject) {
    for len in 0..=7 {
        let trial = Trial::new(subject, Size::Bytes8, len);
        for mut number in 0..(1..=len).product() {
            // The digits of `number`, in the factorial system, drive a Fisher-Yates shuffle.
            let mut keys = Shape::Sorted.keys(len, 0);
            for choices in 1..=len {
                keys.swap(choices - 1, number % choices);
                number /= choices;
            }
            case(&keys, || trial.on_keys(&keys));
        }
    }
}

/// Every sequence of up to 13 zeros and ones.
pub fn all_small_zero_one_inputs(subject: Subject) {
    for len in 0..=13 {
        let trial = Trial::new(subject, Size::Bytes8, len);
        for bits in 0..1_u32 << len {
            let keys = Vec::from_iter((0..len).map(|i| bits >> i & 1));
            case(&keys, || trial.on_keys(&keys));
        }
    }
}

/// A stretch of input: ascending, descending or shuffled, with any number of ties and any overlap
/// with its neighbours.
fn stretch() -> impl Strategy<Value = Vec<u32>> {
    let len = prop_oneof![0..20_usize, 0..1000_usize];
    (len, 0..1000_u32, 0..12_u32, 0..3, any::<u32>()).prop_map(|(len, least, bits, order, seed)| {
        let keys = Shape::Random.keys(len, seed);
        let mut keys = Vec::from_iter(keys.iter().map(|key| least + key % (1 << bits)));
        match order {
            0 => keys.sort(),
            1 => keys.sort_by(|a, b| b.cmp(a)),
            _ => {}
        }
        keys
    })
}

/// Random sequences of rising, falling and shuffled stretches.
pub fn arbitrary_runs_and_ties(subject: Subject) {
    let config = ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let result = TestRunner::new(config).run(&vec(stretch(), 0..8), |stretches| {
        let keys = stretches.concat();
        Trial::new(subject, Size::Bytes8, keys.len()).on_keys(&keys);
        Ok(())
    });
    result.unwrap();
}

/// McIlroy's adversary from both ends, with and without ties.
pub fn adversaries(subject: Subject) {
    let longest = if subject.is_quadratic() { 1000 } else { 10_000 };
    for len in (0..=200).chain([333, 600, longest]) {
        let trial = Trial::new(subject, Size::Bytes8, len);
        for end in End::BOTH {
            for copies in [1, 2, len as u32 / 12, len as u32 / 4] {
                let adversary = Adversary::new(end).with_ties(copies);
                case(adversary, || trial.against(adversary));
            }
        }
    }
    for size in [Size::Bytes44, Size::Bytes1024] {
        for adversary in End::BOTH.map(Adversary::new) {
            case(adversary, || Trial::new(subject, size, 600).against(adversary));
        }
    }
}

/// Two runs leave ties in the same order.
pub fn same_input_same_output(subject: Subject) {
    for len in [30, 200, 5000] {
        let trial = Trial::new(subject, Size::Bytes8, len);
        let keys = Shape::RootDistinct.keys(len, 1);
        assert!(trial.on_keys(&keys) == trial.on_keys(&keys), "length {len}");
    }
}
