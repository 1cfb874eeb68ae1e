//! One run of a subject, with everything watched that the contract speaks of.

use std::cmp::Ordering;

use qxsort_testkit::{Adversary, Attack};

use crate::allocator::uncounted;
use crate::report::case;
use crate::subject::{Basic, Subject};
use crate::watch::{Outcome, watch};

/// The three sizes of element that trials use, since the kernels choose their methods by size.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Size {
    Bytes8,
    Bytes44,
    Bytes1024,
}

/// Compares two elements, given their places in the input.
pub(crate) type Answer<'a> = &'a mut dyn FnMut(usize, usize) -> Ordering;

/// A subject, and the slice to run it on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trial {
    subject: Subject,
    size: Size,
    len: usize,
    /// The subject's `max_comparisons`.
    bound: u64,
}

impl Trial {
    pub(crate) fn new(subject: Subject, size: Size, len: usize) -> Self {
        Self { subject, size, len, bound: subject.max_comparisons(len) }
    }

    /// Runs on `keys` in their natural order, and checks the result too.
    pub(crate) fn on_keys(self, keys: &[u32]) -> Outcome {
        let outcome = self.answering(&mut |a, b| keys[a].cmp(&keys[b]));
        self.check_output(keys, &outcome);
        outcome
    }

    /// Runs against an adversary, checks the result too, and returns the killer.
    pub(crate) fn against(self, adversary: Adversary) -> Attack<u32> {
        let mut outcome = None;
        let attack = adversary.attack::<u32>(self.len, |items, compare| {
            outcome = Some(self.answering(&mut |a, b| uncounted(|| compare(&items[a], &items[b]))));
        });
        self.check_output(&attack.killer, &outcome.unwrap());
        attack
    }

    /// Runs with any answers. They need not form an order, and may panic.
    pub(crate) fn answering(self, answer: Answer) -> Outcome {
        case(self, || match self.size {
            Size::Bytes8 => self.watch::<0>(answer),
            Size::Bytes44 => self.watch::<9>(answer),
            Size::Bytes1024 => self.watch::<254>(answer),
        })
    }

    fn check_output(self, keys: &[u32], outcome: &Outcome) {
        let output = Vec::from_iter(outcome.origins.iter().map(|&origin| keys[origin]));
        self.subject.check_output(keys, &output);
        if matches!(self.subject, Subject::Sort(Basic::Stable)) {
            assert!(output.iter().zip(&outcome.origins).is_sorted(), "ties changed their order");
        }
    }

    fn watch<const WORDS: usize>(self, answer: Answer) -> Outcome {
        watch::<WORDS>(self.len, self.bound, |v, see| {
            self.subject.run(v, &mut |a, b| {
                assert_ne!(a.origin, b.origin, "an element was compared with itself");
                see(&[a, b]);
                answer(a.origin as usize, b.origin as usize)
            });
        })
    }
}
