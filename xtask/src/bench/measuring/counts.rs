//! Counts comparisons, on given inputs and against McIlroy's adversary.

use anyhow::Result;
use qxsort_testkit::{Adversary, Attack, End, Shape, count_comparisons};

use super::algorithms::Subject;
use super::digest::{check, fingerprint};

/// Whether a slice is in the order that an algorithm promises.
pub(crate) type Promise = fn(&[u64]) -> bool;

pub(crate) const SORTED: Promise = <[u64]>::is_sorted;

/// The shapes that are hardest on a mergesort, to which McIlroy's adversary is kind.
pub(crate) const HARD_TO_MERGE: &[Shape] = &[Shape::Permutation, Shape::AlternatingMerges];

impl Subject {
    fn calls_on(&self, mut v: Vec<u64>, promise: Promise) -> Result<u64> {
        let input = fingerprint(&v);
        let calls = count_comparisons(|compare| (self.run)(&mut v, compare));
        check(self.name, &v, input, promise)?;
        Ok(calls)
    }

    pub(crate) fn calls(
        &self,
        shape: Shape,
        len: usize,
        seed: u32,
        promise: Promise,
    ) -> Result<u64> {
        self.calls_on(shape.generate(len, seed), promise)
    }

    /// The worse of the adversary's attacks from either end, with up to `copies` of each key.
    pub(crate) fn attack(&self, len: usize, copies: u32) -> Attack<u64> {
        let [low, high] =
            End::BOTH.map(|end| Adversary::new(end).with_ties(copies).attack(len, &self.run));
        std::cmp::max_by_key(low, high, |attack| attack.calls)
    }

    /// The most calls on these shapes, and against adversaries that give a key to `ties` elements.
    pub(crate) fn most_calls(
        &self,
        len: usize,
        shapes: &[Shape],
        ties: &[u32],
        promise: Promise,
    ) -> Result<u64> {
        let on_shapes = shapes.iter().map(|&shape| self.calls(shape, len, 1, promise));
        // A killer is sorted once more, so that the result is checked.
        let on_killers =
            ties.iter().map(|&copies| self.calls_on(self.attack(len, copies).killer, promise));
        on_shapes.chain(on_killers).try_fold(0, |most, calls| Ok(calls?.max(most)))
    }
}
