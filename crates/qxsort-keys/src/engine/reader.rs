//! Reading words: the loops that have to be compiled for each key function.

use core::slice;

use qxsort_core::Kernels;

/// Reads the words of keys. Each element takes one call of the key function.
pub(crate) trait Reader<T> {
    /// Writes the word at `depth` of each element to `words`. Says whether any key goes on.
    fn read(&mut self, v: &[T], depth: usize, words: &mut [u64]) -> bool;

    /// How many elements at the start of `v` have this word at `depth`.
    fn count_equal(&mut self, v: &[T], depth: usize, word: u64) -> usize;

    /// See `Kernels::read_words`.
    fn read_window(&mut self, element: &T, depth: usize, window: &mut [u64]) -> usize;
}

/// The word of `element` at `depth`, and whether its key goes on.
#[inline(always)]
pub(super) fn word<T, K: Kernels<T>>(kernels: &mut K, element: &T, depth: usize) -> (u64, bool) {
    let (mut word, is_one_word) = (0, K::KEY_BITS <= u64::BITS as usize);
    let depth = if is_one_word { 0 } else { depth };
    let len = kernels.read_words(element, depth, slice::from_mut(&mut word));
    (word, !is_one_word && len > 1)
}

impl<T, K: Kernels<T>> Reader<T> for K {
    #[inline(never)]
    fn read(&mut self, v: &[T], depth: usize, words: &mut [u64]) -> bool {
        v.iter().zip(words).fold(false, |any, (element, slot)| {
            let goes_on;
            (*slot, goes_on) = word(self, element, depth);
            any | goes_on
        })
    }

    fn count_equal(&mut self, v: &[T], depth: usize, wanted: u64) -> usize {
        v.iter().position(|element| word(self, element, depth).0 != wanted).unwrap_or(v.len())
    }

    fn read_window(&mut self, element: &T, depth: usize, window: &mut [u64]) -> usize {
        if const { K::KEY_BITS <= u64::BITS as usize } {
            // Only a long key is asked for words. Others are asked whether they have ended.
            return usize::from(depth == 0);
        }
        self.read_words(element, depth, window)
    }
}
