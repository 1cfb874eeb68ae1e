//! Running one job under a comparator that may lie and panic.

use std::cell::Cell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use arbitrary::Arbitrary;

use crate::element::{Element, Large, Owner, Tag};

/// A comparator.
pub type Compare<'a, T> = &'a mut dyn FnMut(&T, &T) -> Ordering;

/// Something that permutes a slice by a comparator.
pub trait Job {
    /// Does the work.
    fn run<T: Element>(&self, v: &mut [T], compare: Compare<T>);
    /// The most comparator calls that it may take.
    fn max_comparisons(&self, len: usize) -> u64;
    /// Whether ties have to keep their order.
    fn is_stable(&self) -> bool {
        false
    }
    /// Checks the keys that an honest comparator led to, against the same keys sorted by `std`.
    fn check(&self, keys: &[u16], sorted: &[u16]);
}

/// Notes a call that was given these elements. It may panic, and returns the lie to tell, if any.
pub type Ask<'a> = &'a mut dyn FnMut(&[&Tag]) -> Option<i8>;

/// Something that permutes a slice by asking about its elements, in pairs or one by one.
pub trait Work {
    /// Does the work.
    fn run<T: Element>(&self, v: &mut [T], ask: Ask);
    /// The most calls that it may make.
    fn max_calls(&self, len: usize) -> u64;
    /// Checks what honest answers led to: the key of each element, and its place in the input.
    fn check(&self, output: &[(u16, u16)]);
}

impl<J: Job> Work for J {
    fn run<T: Element>(&self, v: &mut [T], ask: Ask) {
        Job::run(self, v, &mut |a, b| {
            let (a, b) = (a.tag(), b.tag());
            assert_ne!(a.id, b.id, "an element was compared with itself");
            ask(&[a, b]).map_or(a.key.cmp(&b.key), |lie| lie.cmp(&0))
        });
    }

    fn max_calls(&self, len: usize) -> u64 {
        self.max_comparisons(len)
    }

    fn check(&self, output: &[(u16, u16)]) {
        assert!(!self.is_stable() || output.is_sorted(), "ties changed their order");
        let keys = Vec::from_iter(output.iter().map(|&(key, _)| key));
        let mut sorted = keys.clone();
        sorted.sort_unstable();
        Job::check(self, &keys, &sorted);
    }
}

/// The element type, and how the comparator behaves.
#[derive(Arbitrary, Debug)]
pub struct Trial {
    element: Kind,
    panic_at: Option<Call>,
    lies: Option<Lies>,
}

#[derive(Arbitrary, Debug)]
enum Kind {
    Word,
    Owner,
    Large,
}

/// The number of a call, of which early ones are likelier.
#[derive(Arbitrary, Clone, Copy, Debug)]
struct Call(u32, u8);

impl Call {
    fn get(self) -> u64 {
        u64::from(self.0 >> (13 + self.1 % 19))
    }
}

/// From one call on, every so many answers come from a list, which repeats.
#[derive(Arbitrary, Debug)]
struct Lies {
    from: Call,
    honest_between: u8,
    answers: [i8; 7],
}

impl Trial {
    /// Runs `job` on `keys`, and panics unless it keeps the contract.
    pub fn run(&self, keys: &[u16], job: &impl Work) {
        match self.element {
            Kind::Word => self.run_on::<Tag>(keys, job),
            Kind::Owner => self.run_on::<Owner>(keys, job),
            Kind::Large => self.run_on::<Large>(keys, job),
        }
    }

    fn run_on<T: Element>(&self, keys: &[u16], job: &impl Work) {
        let tags = keys.iter().zip(0..).map(|(&key, id)| Tag { key, id, looks: Cell::new(0) });
        let mut v = Vec::from_iter(tags.map(T::new));
        let bound = job.max_calls(v.len());
        let (mut looks, mut calls, mut has_lied) = (vec![0; v.len()], 0, false);

        let mut ask = |tags: &[&Tag]| {
            for tag in tags {
                tag.looks.set(tag.looks.get() + 1);
                looks[usize::from(tag.id)] += 1;
            }
            if self.panic_at.is_some_and(|call| call.get() == calls) {
                // Unlike `panic!`, this skips the hook with which the fuzzer stops at a failure.
                resume_unwind(Box::new(()));
            }
            let lie = self.lies.as_ref().and_then(|lies| lies.answer(calls));
            has_lied |= lie.is_some();
            calls += 1;
            assert!(calls <= bound, "too many calls");
            lie
        };
        let has_panicked = catch_unwind(AssertUnwindSafe(|| job.run(&mut v, &mut ask))).is_err();

        let mut is_present = vec![false; v.len()];
        for tag in v.iter().map(T::tag) {
            let id = usize::from(tag.id);
            assert!(!std::mem::replace(&mut is_present[id], true), "an element was doubled");
            assert_eq!((tag.key, tag.looks.get()), (keys[id], looks[id]), "a write was lost");
        }
        if !has_panicked && !has_lied {
            job.check(&Vec::from_iter(v.iter().map(T::tag).map(|tag| (tag.key, tag.id))));
        }
    }
}

impl Lies {
    fn answer(&self, call: u64) -> Option<i8> {
        let since = call.checked_sub(self.from.get())?;
        let period = 1 + u64::from(self.honest_between);
        let answer = self.answers[(since / period) as usize % self.answers.len()];
        since.is_multiple_of(period).then_some(answer)
    }
}
