//! What the engine needs from the sort that runs it.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Stack, partition_by};

use super::Part;
use super::digit::{Digit, MAX_BUCKETS};
use super::distribute::distribute;
use super::reader::{Reader, word};

/// A sort that runs the engine. It keeps the budget, and finishes what the engine leaves. A stable
/// one also replaces the two ways of moving elements.
pub trait Host<T, K: Kernels<T>>: Sized {
    /// What each element of a part may still spend.
    type Budget: Copy;

    /// What is left after `len` elements have shared `reads` calls of the key function, if that is
    /// still enough to sort them by comparisons.
    fn after_reads(budget: Self::Budget, reads: usize, len: usize) -> Option<Self::Budget>;

    /// Sorts `v` by comparisons.
    fn sort_by_comparing(&self, v: &mut [T], budget: Self::Budget, kernels: &mut K);

    /// Moves the elements for which `goes_left` holds to the left, in one call for each, and counts
    /// them.
    #[inline]
    fn partition(v: &mut [T], mut goes_left: impl FnMut(&T) -> bool) -> usize {
        let goes_left = &mut move |element: &T, (): &()| goes_left(element);
        if const { K::KEY_BITS == usize::MAX } {
            partition_by::<T, (), true>(v, &(), goes_left)
        } else {
            partition_by::<T, (), false>(v, &(), goes_left)
        }
    }

    /// The most buckets that [`distribute`](Self::distribute) takes for `len` elements.
    #[inline]
    fn max_buckets(_len: usize) -> usize {
        MAX_BUCKETS
    }

    /// Groups `v` by bucket, and writes where each ends to `ends`, which starts as zeros. `bucket`
    /// may be asked twice about each element.
    #[inline]
    fn distribute(v: &mut [T], ends: &mut [usize], bucket: impl FnMut(&T) -> u8) {
        distribute(v, ends, bucket);
    }

    /// Sorts `v` by the words of its keys.
    #[inline]
    fn sort_by_words(&self, v: &mut [T], budget: Self::Budget, stack: Stack, kernels: &mut K) {
        let part = Part { v, depth: 0, may_have_ended: false, budget, stack };
        part.sort(&mut Hosted { host: self, kernels });
    }
}

/// A host and its kernels behind a pointer, so that the engine is compiled once for each type of
/// element, and not for each key.
pub(super) trait Keys<T, B> {
    fn reader(&mut self) -> &mut dyn Reader<T>;
    fn max_bits(&self) -> usize;
    fn words_decide(&self) -> bool;
    fn max_buckets(&self, len: usize) -> usize;
    fn after_reads(&self, budget: B, reads: usize, len: usize) -> Option<B>;
    fn sort_by_comparing(&mut self, v: &mut [T], budget: B);
    fn sort_by_counting(&mut self, v: &mut [T]) -> bool;
    fn distribute(&mut self, v: &mut [T], ends: &mut [usize], depth: usize, digit: Digit);

    /// Moves the elements whose word at `depth` is below `bound` to the left, and counts them.
    fn partition(&mut self, v: &mut [T], depth: usize, bound: u64) -> usize;
}

struct Hosted<'a, H, K> {
    host: &'a H,
    kernels: &'a mut K,
}

impl<T, K: Kernels<T>, H: Host<T, K>> Keys<T, H::Budget> for Hosted<'_, H, K> {
    fn reader(&mut self) -> &mut dyn Reader<T> {
        self.kernels
    }

    fn max_bits(&self) -> usize {
        K::KEY_BITS
    }

    fn words_decide(&self) -> bool {
        K::WORDS_DECIDE
    }

    fn max_buckets(&self, len: usize) -> usize {
        H::max_buckets(len)
    }

    fn after_reads(&self, budget: H::Budget, reads: usize, len: usize) -> Option<H::Budget> {
        H::after_reads(budget, reads, len)
    }

    fn sort_by_comparing(&mut self, v: &mut [T], budget: H::Budget) {
        self.host.sort_by_comparing(v, budget, self.kernels);
    }

    fn sort_by_counting(&mut self, v: &mut [T]) -> bool {
        self.kernels.sort_by_counting(v)
    }

    fn distribute(&mut self, v: &mut [T], ends: &mut [usize], depth: usize, digit: Digit) {
        let kernels = &mut *self.kernels;
        H::distribute(v, ends, move |element| digit.of(word(kernels, element, depth).0));
    }

    fn partition(&mut self, v: &mut [T], depth: usize, bound: u64) -> usize {
        let kernels = &mut *self.kernels;
        H::partition(v, move |element| word(kernels, element, depth).0 < bound)
    }
}
