//! Comparators that lie or panic.

use std::cmp::Ordering::{self, Greater, Less};

use crate::{Adversary, End, Shape, rng};
use rand::RngExt;
use rand_mt::Mt;

use super::algorithm::Subject;
use super::report::case;
use super::trial::{Size, Trial};
use super::watch::interrupt;

/// A way to be no order.
#[derive(Clone, Copy, Debug)]
enum Lie {
    Always(Ordering),
    /// `Less` with this chance in a hundred, whatever the keys.
    Random(u32),
    /// `Less` and `Greater` in turn.
    Alternating,
    /// The opposite of the truth, with this chance in a hundred.
    Contrary(u32),
    /// `<=` in place of `<`.
    TiesAreLess,
    /// Rock, paper, scissors.
    Cyclic,
    /// Every seventh key equals all others, as NaN does.
    Unordered,
}

impl Lie {
    const ALL: [Self; 13] = [
        Self::Always(Less),
        Self::Always(Greater),
        Self::Random(3),
        // Partitions that end near the margins of undersampling and of the median of medians.
        Self::Random(9),
        Self::Random(22),
        Self::Random(50),
        Self::Random(97),
        Self::Alternating,
        Self::Contrary(1),
        Self::Contrary(100),
        Self::TiesAreLess,
        Self::Cyclic,
        Self::Unordered,
    ];

    fn answer(self, a: u32, b: u32, call: u64, rng: &mut Mt) -> Ordering {
        let less_if = |condition| if condition { Less } else { Greater };
        match self {
            Self::Always(order) => order,
            Self::Random(chance) => less_if(rng.random_ratio(chance, 100)),
            Self::Alternating => less_if(call.is_multiple_of(2)),
            Self::Contrary(chance) => less_if((a < b) != rng.random_ratio(chance, 100)),
            Self::TiesAreLess => less_if(a / 16 <= b / 16),
            Self::Cyclic => less_if((a % 3 + 1) % 3 == b % 3),
            Self::Unordered if a.is_multiple_of(7) || b.is_multiple_of(7) => Ordering::Equal,
            Self::Unordered => a.cmp(&b),
        }
    }

    /// Tells the truth about `keys` for `honest_calls`, and lies from then on.
    fn tell(self, trial: Trial, keys: &[u32], honest_calls: u64, rng: &mut Mt) {
        let mut call = 0;
        case((self, honest_calls), || {
            trial.answering(&mut |a, b| {
                call += 1;
                let (a, b) = (keys[a], keys[b]);
                if call <= honest_calls { a.cmp(&b) } else { self.answer(a, b, call, rng) }
            })
        });
    }
}

/// Inputs that between them reach every phase: partitions, ties, merges of runs and the stopper.
fn for_each_phase(subject: Subject, size: Size, len: usize, mut check: impl FnMut(Trial, &[u32])) {
    let trial = Trial::new(subject, size, len);
    for shape in [Shape::Permutation, Shape::TwoValues, Shape::UpAndDownRuns, Shape::TwoRuns] {
        case(shape, || check(trial, &shape.keys(len, 1)));
    }
    if len <= 1000 || !subject.is_quadratic() {
        case("killer", || check(trial, &trial.against(Adversary::new(End::Low)).killer));
    }
}

/// `count` of the calls that `keys` take: one at random from each of as many equal stretches.
fn sampled_calls(trial: Trial, keys: &[u32], count: u64) -> Vec<u64> {
    let (calls, mut rng) = (trial.on_keys(keys).calls, rng(2));
    let mut pick = |stretch| (stretch * calls + rng.random_range(0..calls)) / count;
    (0..count.min(calls)).map(&mut pick).collect()
}

/// Each way to be no order, from the first call.
pub fn inconsistent_from_the_start(subject: Subject) {
    let rng = &mut rng(1);
    let small = (0..=200).chain([513, 1000, 3000]).map(|len| (Size::Bytes8, len));
    let large = [20, 64, 600].map(|len| [(Size::Bytes44, len), (Size::Bytes1024, len)]);
    for (size, len) in small.chain(large.concat()) {
        let (trial, keys) = (Trial::new(subject, size, len), Shape::Permutation.keys(len, 1));
        for lie in Lie::ALL {
            lie.tell(trial, &keys, 0, rng);
        }
    }
}

/// Each way to be no order, from a call in each phase of the algorithm.
pub fn inconsistent_from_midway(subject: Subject) {
    let rng = &mut rng(1);
    let cases = [(Size::Bytes8, 100, 8), (Size::Bytes8, 2500, 2), (Size::Bytes44, 600, 2)];
    for (size, len, times_each) in cases.into_iter().chain([(Size::Bytes1024, 520, 1)]) {
        for_each_phase(subject, size, len, |trial, keys| {
            let turns = sampled_calls(trial, keys, times_each * Lie::ALL.len() as u64);
            for (honest_calls, lie) in turns.into_iter().zip(Lie::ALL.iter().cycle()) {
                lie.tell(trial, keys, honest_calls, rng);
            }
        });
    }
}

fn panic_after(trial: Trial, keys: &[u32], good_calls: u64) {
    let mut call = 0;
    let outcome = case(good_calls, || {
        trial.answering(&mut |a, b| {
            call += 1;
            if call > good_calls { interrupt() } else { keys[a].cmp(&keys[b]) }
        })
    });
    assert!(outcome.was_interrupted, "the panic after {good_calls} calls did not come through");
    assert_eq!(outcome.calls, good_calls + 1, "the comparator was called during unwinding");
}

/// A panic at each call in turn, on short slices.
pub fn panic_at_every_call(subject: Subject) {
    let small = (2..=24).chain([33, 64, 65, 130]).map(|len| (Size::Bytes8, len));
    for (size, len) in small.chain([(Size::Bytes44, 70), (Size::Bytes1024, 33)]) {
        let (trial, keys) = (Trial::new(subject, size, len), Shape::Permutation.keys(len, 1));
        for good_calls in 0..trial.on_keys(&keys).calls {
            panic_after(trial, &keys, good_calls);
        }
    }
}

/// A panic in each phase of the algorithm, on long slices.
pub fn panic_at_sampled_calls(subject: Subject) {
    let cases = [(Size::Bytes8, 600, 60), (Size::Bytes8, 5000, 12), (Size::Bytes44, 600, 20)];
    for (size, len, count) in cases.into_iter().chain([(Size::Bytes1024, 520, 10)]) {
        for_each_phase(subject, size, len, |trial, keys| {
            for good_calls in sampled_calls(trial, keys, count) {
                panic_after(trial, keys, good_calls);
            }
        });
    }
}
