//! Shuffling before each mergesort, so that the oracle's work does not help it.

use rand::RngExt;
use rand::rngs::SmallRng;
use rand::seq::SliceRandom;

#[derive(Clone, Copy)]
pub(super) enum Shuffle {
    All,
    /// √n exchanges, which take no time worth counting.
    Few,
}

impl Shuffle {
    /// Seeding MT19937 would show in the time of a short sort, so the generator is a small one.
    pub(super) fn apply<T>(self, v: &mut [T], rng: &mut SmallRng) {
        let len = v.len();
        match self {
            Self::All => v.shuffle(rng),
            Self::Few => (0..len.isqrt())
                .for_each(|_| v.swap(rng.random_range(0..len), rng.random_range(0..len))),
        }
    }
}
