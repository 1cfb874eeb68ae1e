//! The contract under honest, lying and panicking comparators.

use std::cell::Cell;
use std::cmp::Ordering;
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};

use crate::{allocator, inputs};

pub struct Element {
    key: u64,
    id: Box<usize>,
    times_compared: Cell<u64>,
}

pub type Compare<'a> = &'a mut dyn FnMut(&Element, &Element) -> Ordering;

/// A call that takes a comparator.
pub struct Subject {
    pub call: fn(&mut [Element], Compare),
    /// The most comparator calls for a length.
    pub bound: fn(usize) -> u64,
    /// The places that get their final keys, for a length.
    pub settled: fn(usize) -> Range<usize>,
}

impl Subject {
    pub fn check(&self) {
        let mut random = hosted::random();
        for keys in inputs::all() {
            let (len, bound) = (keys.len(), (self.bound)(keys.len()));
            let (ids, calls) = self.run(&keys, None, Ord::cmp);
            assert!(calls <= bound, "{calls} calls for {len} elements");
            let mut expected = keys.clone();
            expected.sort_unstable();
            assert!((self.settled)(len).all(|i| keys[ids[i]] == expected[i]), "{len} elements");
            assert!(self.run(&keys, None, Ord::cmp).0 == ids, "a second run differs");

            if calls > 0 {
                self.run(&keys, Some(1 + random() % calls), Ord::cmp);
            }
            let (_, calls) = self.run(&keys, None, |_, _| (random() % 3).cmp(&1));
            assert!(calls <= bound, "{calls} random answers for {len} elements");
        }
        let bounds = (0..usize::BITS).rev().map(|shift| (self.bound)(usize::MAX >> shift));
        assert!(bounds.is_sorted(), "the bound falls as the length grows");
    }

    /// Checks what holds for any comparator. Returns the elements' old places, and the calls.
    fn run(
        &self,
        keys: &[u64],
        panicking_call: Option<u64>,
        mut order: impl FnMut(&u64, &u64) -> Ordering,
    ) -> (Vec<usize>, u64) {
        let element = |(id, &key)| Element { key, id: Box::new(id), times_compared: Cell::new(0) };
        let mut v = Vec::from_iter(keys.iter().enumerate().map(element));
        let mut calls = 0;
        let mut compare = |a: &Element, b: &Element| {
            assert_ne!(a.id, b.id, "an element met itself");
            calls += 1;
            a.times_compared.update(|times| times + 1);
            b.times_compared.update(|times| times + 1);
            if Some(calls) == panicking_call {
                panic::resume_unwind(Box::new(()));
            }
            order(&a.key, &b.key)
        };
        let mut call = || (self.call)(&mut v, &mut compare);
        if panicking_call.is_some() {
            assert!(panic::catch_unwind(AssertUnwindSafe(call)).unwrap_err().is::<()>());
        } else {
            allocator::forbid(&mut call);
        }

        let writes: u64 = v.iter().map(|element| element.times_compared.get()).sum();
        assert_eq!(writes, 2 * calls, "a write through a `Cell` was lost");
        let ids = Vec::from_iter(v.iter().map(|element| *element.id));
        let mut sorted_ids = ids.clone();
        sorted_ids.sort_unstable();
        assert!(sorted_ids.into_iter().eq(0..keys.len()), "an element was lost");
        (ids, calls)
    }
}
