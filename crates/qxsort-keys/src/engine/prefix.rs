//! Skipping the words that all keys of a part share, as file names and URLs do.

use qxsort_core::internal::kernels::Cache;

use super::reader::Reader;
use super::sample::Sample;

/// The most words that are skipped at once: 168 bytes of a string. Beyond that, comparing at the
/// speed of `memcmp` is quicker than reading.
const MAX_LEN: usize = 24;

/// What the sampled keys that have the commonest word share from that word on.
pub(super) struct Prefix {
    words: [u64; MAX_LEN],
    len: usize,
    /// How many of those keys are equal to the first, and how many there are.
    equal: usize,
    count: usize,
}

impl Prefix {
    /// Reads the keys of `sample` that have its commonest word.
    #[inline(never)]
    pub(super) fn of<T>(sample: &Sample, v: &[T], depth: usize, keys: &mut dyn Reader<T>) -> Self {
        let mut prefix = Self { words: [0; MAX_LEN], len: 0, equal: 1, count: 1 };
        let mut tied = sample.with_commonest_word(v);
        let Some(first) = tied.next() else { return prefix };
        let first_len = keys.read_window(first, depth, &mut prefix.words);
        prefix.len = first_len.min(MAX_LEN);
        let (words, mut window) = (&prefix.words[..prefix.len], [0; MAX_LEN]);
        for element in tied {
            let shared = shared_len(element, depth, words, &mut window, keys);
            prefix.len = prefix.len.min(shared);
            prefix.equal += usize::from(shared == first_len);
            prefix.count += 1;
        }
        prefix
    }

    /// How many of the keys are equal to the first.
    pub(super) fn equal_keys(&self) -> usize {
        self.equal
    }

    pub(super) fn are_all_equal(&self) -> bool {
        self.equal == self.count
    }

    pub(super) fn is_too_long(&self) -> bool {
        self.len == MAX_LEN
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// How many of its words all of `v` shares, and how many keys it read to find out.
    #[inline(never)]
    pub(super) fn scan<T>(
        &self,
        v: &[T],
        depth: usize,
        keys: &mut dyn Reader<T>,
    ) -> (usize, usize) {
        let (mut len, mut window) = (self.len, [0; MAX_LEN]);
        for (place, element) in v.iter().enumerate() {
            Cache::fetch_pointee_after(v, place);
            len = shared_len(element, depth, &self.words[..len], &mut window, keys);
            if len == 0 {
                return (0, place + 1);
            }
        }
        (len, v.len())
    }
}

/// How many of `words` the key of `element` has, from `depth` on.
#[inline(always)]
fn shared_len<T>(
    element: &T,
    depth: usize,
    words: &[u64],
    window: &mut [u64; MAX_LEN],
    keys: &mut dyn Reader<T>,
) -> usize {
    let len = keys.read_window(element, depth, &mut window[..words.len()]);
    window.iter().zip(words).take(len).take_while(|(a, b)| a == b).count()
}
