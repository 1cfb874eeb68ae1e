//! Elements that show whatever the contract forbids a sort to do to them.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use super::allocator::without_allocating;
use super::settled::check_permutation;

thread_local! {
    static DROPS: Cell<usize> = const { Cell::new(0) };
}

/// An element that knows where in the input it was, and how often it has been compared.
pub struct Tracked<const WORDS: usize> {
    /// Its place in the input.
    pub origin: u32,
    comparisons: Cell<u32>,
    payload: [u32; WORDS],
}

impl<const WORDS: usize> Tracked<WORDS> {
    /// A slice in the order of its origins.
    pub fn slice(len: usize) -> Vec<Self> {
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
pub fn interrupt() -> ! {
    panic::resume_unwind(Box::new(Interruption))
}

/// What a trial left.
#[derive(Debug, PartialEq)]
pub struct Outcome {
    /// For each element, its place in the input.
    pub origins: Vec<usize>,
    /// The calls of the user's function.
    pub calls: u64,
    /// Whether that function called [`interrupt`].
    pub was_interrupted: bool,
}

/// Counts a call of the user's function, and writes to the elements that it got.
pub type See<'a, const WORDS: usize> = &'a mut dyn FnMut(&[&Tracked<WORDS>]);

/// Runs `job` on `len` elements, and fails if it allocates, makes more than `limit` calls, or loses
/// an element or a write.
pub fn watch<const WORDS: usize>(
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
