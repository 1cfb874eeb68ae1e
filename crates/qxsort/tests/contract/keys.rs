//! Whatever the keys do, an action allocates nothing, stays within its bound on calls, and loses
//! neither an element nor a write to one. `watch` checks all of that but the bound for each step.

use std::cell::{Cell, RefCell};

use qxsort::OrderBy;
use qxsort_testkit::contract::{Outcome, Tracked, case, interrupt, watch};
use qxsort_testkit::rng;
use rand::RngExt;

use crate::common::action::Action;
use crate::common::lengths;
use crate::common::values::{numbers, strings};

/// What the steps of an order do from some call on. Until then they are honest.
#[derive(Clone, Copy, Debug)]
enum Fault {
    /// Each answer is that for a random element.
    Random,
    /// As `Random`, for one call in 50.
    Seldom,
    /// Each key is greater, or longer, than the last.
    Growing,
    Shrinking,
    Constant,
    Panic,
}

const LIES: [Fault; 5] =
    [Fault::Random, Fault::Seldom, Fault::Growing, Fault::Shrinking, Fault::Constant];

/// Growing and shrinking strings are cut from this.
static ZEROS: [u8; 1 << 12] = [0; _];

#[derive(Clone, Copy, Debug)]
enum Steps {
    Number,
    /// A string alone, on elements of 256 bytes.
    LargeByString,
    NumberThenStringThenComparator,
}

struct Input {
    numbers: Vec<u64>,
    strings: Vec<Vec<u8>>,
}

/// The keys of an input, as steps with a fault see them.
struct Script<'a> {
    input: &'a Input,
    fault: Option<(Fault, u64)>,
    /// Of the number, the string and the comparator.
    calls: [Cell<u64>; 3],
    /// The bound on comparisons.
    limit: u64,
}

impl<'a> Script<'a> {
    /// Counts a call of a step. Returns the element to answer for, or else a made-up number.
    fn call(&self, step: usize, origin: u32) -> Result<usize, u64> {
        let limit = self.limit * if step == 2 { 1 } else { 2 };
        self.calls[step].update(|calls| calls + 1);
        assert!(self.calls[step].get() <= limit, "more than {limit} calls of step {step}");
        let now: u64 = self.calls.iter().map(Cell::get).sum();
        let random = (now.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 17).wrapping_pow(2) >> 32;
        let anyone = random as usize % self.input.numbers.len();
        match self.fault.filter(|&(_, start)| now > start) {
            Some((Fault::Random, _)) => Ok(anyone),
            Some((Fault::Seldom, _)) if (random >> 16).is_multiple_of(50) => Ok(anyone),
            Some((Fault::Growing, _)) => Err(now),
            Some((Fault::Shrinking, _)) => Err(!now),
            Some((Fault::Constant, _)) => Err(999),
            Some((Fault::Panic, _)) => interrupt(),
            _ => Ok(origin as usize),
        }
    }

    fn number(&self, origin: u32) -> u64 {
        self.call(0, origin).map_or_else(|made_up| made_up, |place| self.input.numbers[place])
    }

    fn string(&self, origin: u32) -> &'a [u8] {
        let made_up = |len| &ZEROS[..len as usize % ZEROS.len()];
        self.call(1, origin).map_or_else(made_up, |place| &self.input.strings[place])
    }

    fn compare(&self, a: u32, b: u32) -> std::cmp::Ordering {
        assert_ne!(a, b, "an element was compared with itself");
        let a = self.call(2, a).unwrap_or_else(|made_up| made_up as usize);
        (a % 5).cmp(&(b as usize % 5))
    }
}

fn max_comparisons(action: &Action, len: usize) -> u64 {
    match action {
        Action::Sort | Action::SortUnstable => qxsort::max_comparisons(len),
        Action::PartialSort(range) => introsort_mqms::max_comparisons_partial(len, range.len()),
        Action::SelectNth(_) => mom_select::max_comparisons(len),
        Action::SelectMany(ranks) => mom_select::max_comparisons_many(len, ranks.len()),
        Action::Merge(_) => len as u64 * 17 / 16,
    }
}

fn run(steps: Steps, action: &Action, input: &Input, fault: Option<(Fault, u64)>) -> Outcome {
    let len = input.numbers.len();
    let limit = max_comparisons(action, len);
    let script = Script { input, fault, calls: Default::default(), limit };
    case(format!("{steps:?}, {action:?}, {fault:?}"), || match steps {
        Steps::Number => watch::<0>(len, u64::MAX, |v, see| {
            action.run(v.order_by(|x| {
                see(&[x]);
                script.number(x.origin)
            }));
        }),
        Steps::LargeByString => watch::<62>(len, u64::MAX, |v, see| {
            action.run(v.order_by(|x| {
                see(&[x]);
                script.string(x.origin)
            }));
        }),
        Steps::NumberThenStringThenComparator => watch::<2>(len, u64::MAX, |v, see| {
            let see = RefCell::new(see);
            let origin = |x: &Tracked<2>| {
                see.borrow_mut()(&[x]);
                x.origin
            };
            let compare = |a: &Tracked<2>, b: &Tracked<2>| {
                see.borrow_mut()(&[a, b]);
                script.compare(a.origin, b.origin)
            };
            action.run(
                v.order_by(|x| script.number(origin(x)) as u8 % 4)
                    .then_by(|x| script.string(origin(x)))
                    .descending()
                    .then_with(compare),
            );
        }),
    })
}

/// Calls `check` with each order and action, on inputs of many lengths.
fn for_each_job(max_len: usize, seed: u32, mut check: impl FnMut(Steps, &Action, &Input)) {
    let rng = &mut rng(seed);
    for len in lengths(max_len) {
        for round in 0..(4000 / (len + 1)).clamp(1, 4) {
            let input = Input { numbers: numbers(len, rng), strings: strings(len, rng) };
            case(format!("length {len}, round {round}"), || {
                for action in Action::all(len, rng) {
                    check(Steps::Number, &action, &input);
                    check(Steps::NumberThenStringThenComparator, &action, &input);
                    if len <= 10_000 {
                        check(Steps::LargeByString, &action, &input);
                    }
                }
            });
        }
    }
}

#[test]
fn honest_keys_give_the_same_output_each_time() {
    for_each_job(40_000, 1, |steps, action, input| {
        assert!(run(steps, action, input, None) == run(steps, action, input, None));
    });
}

#[test]
fn keys_that_lie_from_the_start() {
    for_each_job(10_000, 2, |steps, action, input| {
        for lie in LIES {
            run(steps, action, input, Some((lie, 0)));
        }
    });
}

#[test]
fn keys_that_lie_from_midway() {
    let rng = &mut rng(3);
    for_each_job(16_385, 3, |steps, action, input| {
        let calls = run(steps, action, input, None).calls;
        for lie in LIES {
            // The first passes do the most, so early starts are the likelier.
            let start = rng.random_range(0..=calls) >> rng.random_range(0..4);
            run(steps, action, input, Some((lie, start)));
        }
    });
}

#[test]
fn keys_that_panic() {
    let rng = &mut rng(4);
    for_each_job(16_385, 4, |steps, action, input| {
        let calls = run(steps, action, input, None).calls;
        for _ in 0..calls.min(if input.numbers.len() <= 1000 { 8 } else { 3 }) {
            let fault = Some((Fault::Panic, rng.random_range(0..calls)));
            assert!(run(steps, action, input, fault).was_interrupted);
        }
    });
}

#[test]
fn a_later_key_is_not_asked_for_where_the_first_decides() {
    let mut v = Vec::from_iter((0..5000_u64).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15)));
    v.order_by(|&x| (x, x, x)).then_by(|_| -> u8 { unreachable!("there are no ties") }).sort();
    assert!(v.is_sorted());
}

#[test]
fn zero_sized_elements_return_at_once() {
    let v = &mut [(); usize::MAX];
    let key = |(): &()| -> u8 { unreachable!("there is nothing to tell apart") };
    for action in Action::all(v.len(), &mut rng(5)) {
        action.run(v.order_by(key));
    }
    v.order_by(key).sort_cached();
    assert!(v.order_by(key).is_sorted());
}
