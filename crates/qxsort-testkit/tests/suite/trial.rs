//! One run of a subject, with everything watched that the contract speaks of.

use std::cell::Cell;
use std::cmp::Ordering;
use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};
use std::thread;

use qxsort_testkit::{Adversary, Attack};

use crate::allocator::{uncounted, without_allocating};
use crate::subject::{Basic, Subject};

/// Runs `check`, and says which case it was if it fails.
pub(crate) fn case<R>(name: impl Debug, check: impl FnOnce() -> R) -> R {
    struct Report<N: Debug>(N);

    impl<N: Debug> Drop for Report<N> {
        fn drop(&mut self) {
            if thread::panicking() {
                eprintln!("in the case {:?}", self.0);
            }
        }
    }

    let _report = Report(name);
    check()
}

/// The three sizes of element that trials use, since the kernels choose their methods by size.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Size {
    Bytes8,
    Bytes44,
    Bytes1024,
}

thread_local! {
    static DROPS: Cell<usize> = const { Cell::new(0) };
}

/// An element that knows where in the input it was, and how often it has been compared.
pub(crate) struct Tracked<const WORDS: usize> {
    pub(crate) origin: u32,
    comparisons: Cell<u32>,
    payload: [u32; WORDS],
}

impl<const WORDS: usize> Tracked<WORDS> {
    pub(crate) fn slice(len: usize) -> Vec<Self> {
        let new = |origin| Self { origin, comparisons: Cell::new(0), payload: [origin; WORDS] };
        (0..len as u32).map(new).collect()
    }
}

impl<const WORDS: usize> Drop for Tracked<WORDS> {
    fn drop(&mut self) {
        DROPS.set(DROPS.get() + 1);
    }
}

/// The payload of a comparator's panic.
struct Interruption;

/// Panics as a comparator might, without a message.
pub(crate) fn interrupt() -> ! {
    panic::resume_unwind(Box::new(Interruption))
}

/// Compares two elements, given their places in the input.
pub(crate) type Answer<'a> = &'a mut dyn FnMut(usize, usize) -> Ordering;

/// What a trial left.
#[derive(Debug, PartialEq)]
pub(crate) struct Outcome {
    /// For each element, its place in the input.
    pub(crate) origins: Vec<usize>,
    pub(crate) calls: u64,
    pub(crate) was_interrupted: bool,
}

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

    /// Runs with any answers. They need not form an order, and may [`interrupt`].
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

/// Counts a call of the user's function, and writes to the elements that it got.
pub(crate) type See<'a, const WORDS: usize> = &'a mut dyn FnMut(&[&Tracked<WORDS>]);

/// Runs `job` on `len` elements, and fails if it allocates, makes more than `limit` calls, or loses
/// an element or a write.
pub(crate) fn watch<const WORDS: usize>(
    len: usize,
    limit: u64,
    job: impl FnOnce(&mut [Tracked<WORDS>], See<WORDS>),
) -> Outcome {
    let mut v = Tracked::<WORDS>::slice(len);
    // What each element's `Cell` should say, kept where the subject cannot lose it.
    let mut ledger = vec![0; len];
    let mut calls = 0;
    let mut see = |elements: &[&Tracked<WORDS>]| {
        calls += 1;
        assert!(calls <= limit, "more than {limit} calls");
        for element in elements {
            element.comparisons.update(|count| count + 1);
            ledger[element.origin as usize] += 1;
        }
    };

    let drops = DROPS.get();
    let result =
        panic::catch_unwind(AssertUnwindSafe(|| without_allocating(|| job(&mut v, &mut see))));
    let was_interrupted = match result {
        Err(payload) if !payload.is::<Interruption>() => panic::resume_unwind(payload),
        result => result.is_err(),
    };
    assert_eq!(DROPS.get(), drops, "an element was dropped");

    let origins = Vec::from_iter(v.iter().map(|element| element.origin as usize));
    check_permutation(&origins);
    for (element, &origin) in v.iter().zip(&origins) {
        assert!(element.payload == [element.origin; WORDS], "element {origin} is torn");
        assert_eq!(element.comparisons.get(), ledger[origin], "a write to a Cell was lost");
    }
    Outcome { origins, calls, was_interrupted }
}

/// Fails unless each index of `origins` is in it once.
pub(crate) fn check_permutation(origins: &[usize]) {
    let mut seen = vec![false; origins.len()];
    for &origin in origins {
        assert!(!std::mem::replace(&mut seen[origin], true), "element {origin} is there twice");
    }
}
