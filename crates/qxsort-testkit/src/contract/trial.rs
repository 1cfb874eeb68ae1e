//! One run of a subject, with everything watched that the contract speaks of.

use std::cmp::Ordering;

use crate::{Adversary, Attack};

use super::algorithm::{Compiled, Runs, Subject};
use super::allocator::uncounted;
use super::report::case;
use super::settled::check_settled;
use super::watch::{Outcome, Tracked, watch};

/// The three sizes of element that trials use, since the kernels choose their methods by size.
#[derive(Clone, Copy, Debug)]
pub enum Size {
    /// Small enough for the kernels that do not branch.
    Bytes8,
    /// A record, as in the paper.
    Bytes44,
    /// The largest for which 64 KiB of stack are promised.
    Bytes1024,
}

/// Compares two elements, given their places in the input.
pub type Answer<'a> = &'a mut dyn FnMut(usize, usize) -> Ordering;

/// A subject, and the slice to run it on.
#[derive(Clone, Copy, Debug)]
pub struct Trial<'a> {
    subject: Subject<'a>,
    size: Size,
    len: usize,
    /// The subject's `max_comparisons`.
    bound: u64,
}

impl<'a> Trial<'a> {
    /// A trial on `len` elements.
    pub fn new(subject: Subject<'a>, size: Size, len: usize) -> Self {
        Self { subject, size, len, bound: subject.max_comparisons(len) }
    }

    /// Runs on `keys` in their natural order, and checks the result too.
    pub fn on_keys(self, keys: &[u32]) -> Outcome {
        let outcome = self.answering(&mut |a, b| keys[a].cmp(&keys[b]));
        self.check_output(keys, &outcome);
        outcome
    }

    /// Runs against an adversary, checks the result too, and returns the killer.
    pub fn against(self, adversary: Adversary) -> Attack<u32> {
        let mut outcome = None;
        let attack = adversary.attack::<u32>(self.len, |items, compare| {
            outcome = Some(self.answering(&mut |a, b| uncounted(|| compare(&items[a], &items[b]))));
        });
        self.check_output(&attack.killer, &outcome.unwrap());
        attack
    }

    /// Runs with any answers. They need not form an order, and may panic.
    pub fn answering(self, answer: Answer) -> Outcome {
        case(self, || match self.size {
            Size::Bytes8 => self.watch::<0>(answer),
            Size::Bytes44 => self.watch::<9>(answer),
            Size::Bytes1024 => self.watch::<254>(answer),
        })
    }

    fn check_output(self, keys: &[u32], outcome: &Outcome) {
        let output = Vec::from_iter(outcome.origins.iter().map(|&origin| keys[origin]));
        check_settled(keys, &output, self.subject.settled(keys.len()));
        if self.subject.is_stable() {
            assert!(output.iter().zip(&outcome.origins).is_sorted(), "ties changed their order");
        }
    }

    fn watch<const WORDS: usize>(self, answer: Answer) -> Outcome
    where
        dyn Compiled: Runs<Tracked<WORDS>>,
    {
        watch::<WORDS>(self.len, self.bound, |v, see| {
            self.subject.run_on(v, &mut |a, b| {
                assert_ne!(a.origin, b.origin, "an element was compared with itself");
                see(&[a, b]);
                answer(a.origin as usize, b.origin as usize)
            });
        })
    }
}
