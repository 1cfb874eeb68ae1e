//! The kernels for keys that are byte strings.
//!
//! All strings of a part share their first `depth` bytes, which are never read again. A sample says
//! how much more most of them share, and that decides the next step:
//!
//! | they share | a leaf is sorted by | a longer part is split by |
//! |---|---|---|
//! | little | the word that follows | a digit of that word |
//! | some bytes | the branch off one string, and the word there | pivots |
//! | more than a guide holds | one pass splits off the others, and skips all of it | the same |
//!
//! A part with only a few different strings is partitioned by their words, without comparing them.

use core::array;
use core::cmp::Ordering;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Side, partition_by, swap};
use qxsort_core::internal::quickxsort::Scatter;

use crate::entries::{self, index};
use crate::leaf;
use crate::radix::Radix;
use crate::ties::{self, Ties};
use crate::word::{Guide, MAX_GUIDE_LEN, WORD_LEN, common_len, word};

/// The stack that a split by a prefix holds, a leaf, and a partition by words, in the units of
/// [`Radix::nested`].
const PREFIX_NESTING: u8 = 1;
const LEAF_NESTING: u8 = 2;
const WORDS_NESTING: u8 = 4;

/// The kernels for a key function that borrows a byte string from each element.
#[derive(Clone, Copy)]
pub struct Bytes<F> {
    key: F,
    depth: usize,
    nesting: u8,
}

impl<F> Bytes<F> {
    /// The kernels for `key`.
    #[inline]
    pub fn new<T>(key: F) -> Self
    where
        F: FnMut(&T) -> &[u8],
    {
        Self { key, depth: 0, nesting: 0 }
    }

    /// What is left of an element's string. A key that has changed may have nothing left.
    #[inline(always)]
    fn rest<'a, T>(&mut self, element: &'a T) -> &'a [u8]
    where
        F: FnMut(&T) -> &[u8],
    {
        (self.key)(element).get(self.depth..).unwrap_or_default()
    }

    /// Calls `sort_part` on `v`, whose strings share `skipped` more bytes.
    #[inline]
    fn deeper<T>(&mut self, v: &mut [T], skipped: usize, sort_part: impl Fn(&mut [T], &mut Self)) {
        self.depth += skipped;
        sort_part(v, self);
        self.depth -= skipped;
    }

    /// Sorts a leaf by its ranks, and leaves each group of ties to `sort_part`. The guide is the
    /// first string, or else is empty. Declines if the ranks would tell few strings apart.
    #[inline(never)]
    fn by_ranks<T>(
        &mut self,
        v: &mut [T],
        is_guided: bool,
        sort_part: impl Fn(&mut [T], &mut Self),
    ) -> bool
    where
        F: FnMut(&T) -> &[u8],
    {
        // How many bytes each string shares with the next, if they are not yet told apart.
        let mut links = [0_u8; entries::MAX_LEN];
        let guide = Guide::new(if is_guided { self.rest(&v[0]) } else { &[] });
        let mut rank =
            |x: &T| if is_guided { guide.rank(self.rest(x)) } else { word(self.rest(x)) };
        if Ties::of(v, &mut rank) != Ties::Seldom {
            return false;
        }
        leaf::sort_by_ranks(v, &mut leaf::reader(rank), &mut |ranks, entries| {
            for (link, pair) in links.iter_mut().zip(entries.windows(2)) {
                let (a, b) = (ranks[index(pair[0])], ranks[index(pair[1])]);
                *link = u8::from(a == b) * guide.shared_len(a) as u8;
            }
        });
        let mut start = 0;
        while let Some(told_apart) = links[start..v.len()].iter().position(|&link| link != 0) {
            start += told_apart;
            let len = 1 + links[start..].iter().take_while(|&&link| link != 0).count();
            self.deeper(&mut v[start..start + len], links[start].into(), &sort_part);
            start += len;
        }
        true
    }

    /// If `v` has only a few different strings, and their words differ, partitions it by those and
    /// leaves both sides to `sort_part`. Unlike comparing equal strings, that takes no branch. Says
    /// whether it did.
    #[inline(never)]
    fn by_words<T>(&mut self, v: &mut [T], sort_part: impl Fn(&mut [T], &mut Self)) -> bool
    where
        F: FnMut(&T) -> &[u8],
    {
        let strings = ties::probes(v, |x| self.rest(x));
        if Ties::among(&strings) != Ties::Often {
            return false;
        }
        let mut words = strings.map(word);
        u64::lt.sort_small(&mut words);
        let [least, .., greatest] = words;
        if least == greatest {
            return false;
        }
        let bound = words[words.len() / 2].max(least + 1);
        let less =
            partition_by::<T, _, true>(v, &bound, &mut |x, &bound| word(self.rest(x)) < bound);
        sort_part(&mut v[..less], self);
        sort_part(&mut v[less..], self);
        true
    }

    /// How many bytes the first string shares with about half of the others.
    fn shared_len<T>(&mut self, v: &[T]) -> usize
    where
        F: FnMut(&T) -> &[u8],
    {
        let (first, mut places) = (self.rest(&v[0]), Scatter::new());
        let [a, b, c] = array::from_fn(|_| {
            common_len(first, self.rest(&v[1 + places.next_below(v.len() - 1)]))
        });
        a.min(b).max(a.max(b).min(c))
    }

    /// Partitions `v` in three by the next `len` bytes of its first string, after Dijkstra. Returns
    /// the places of those that start with them.
    ///
    /// ```text
    /// [first| less | same | unseen | greater ]
    /// ```
    fn split_by_prefix<T>(&mut self, v: &mut [T], len: usize) -> (usize, usize)
    where
        F: FnMut(&T) -> &[u8],
    {
        let (first, others) = v.split_at_mut(1);
        let prefix = at_most(self.rest(&first[0]), len);
        let (mut less, mut next, mut end) = (0, 0, others.len());
        while next < end {
            match at_most(self.rest(&others[next]), len).cmp(prefix) {
                Ordering::Equal => next += 1,
                Ordering::Less => {
                    swap(others, less, next);
                    (less, next) = (less + 1, next + 1);
                }
                Ordering::Greater => {
                    end -= 1;
                    swap(others, next, end);
                }
            }
        }
        swap(v, 0, less);
        (less, end + 1)
    }
}

impl<F> Radix for Bytes<F> {
    fn nesting(&mut self) -> &mut u8 {
        &mut self.nesting
    }
}

impl<T, F: FnMut(&T) -> &[u8]> Kernels<T> for Bytes<F> {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.rest(a) < self.rest(b)
    }

    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        let pivot = self.rest(pivot);
        partition_by::<T, _, true>(v, &pivot, &mut |x, &pivot| match ties {
            Side::Right => self.rest(x) < pivot,
            Side::Left => self.rest(x) <= pivot,
        })
    }

    fn distribute(&mut self, v: &mut [T], sort_part: impl Fn(&mut [T], &mut Self)) -> bool {
        swap(v, 0, v.len() / 2);
        let shared = self.shared_len(v);
        if shared > MAX_GUIDE_LEN {
            return self.nested(PREFIX_NESTING, |kernels| {
                let (start, end) = kernels.split_by_prefix(v, shared);
                sort_part(&mut v[..start], kernels);
                kernels.deeper(&mut v[start..end], shared, &sort_part);
                sort_part(&mut v[end..], kernels);
                true
            });
        }
        let word = |x: &T, kernels: &mut Self| word(kernels.rest(x));
        let has_sorted = if v.len() <= leaf::max_len::<T>() {
            let is_guided = shared >= WORD_LEN / 2;
            self.nested(LEAF_NESTING, |kernels| kernels.by_ranks(v, is_guided, &sort_part))
        } else {
            shared < WORD_LEN
                && Ties::of(v, |x| word(x, self)) == Ties::Seldom
                && self.by_digit(v, word, &sort_part)
        };
        has_sorted || self.nested(WORDS_NESTING, |kernels| kernels.by_words(v, sort_part))
    }
}

#[inline(always)]
fn at_most(bytes: &[u8], len: usize) -> &[u8] {
    &bytes[..len.min(bytes.len())]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A pass is worth two calls for each element, and after a refusal a partition needs one.
    #[test]
    fn a_step_and_its_samples_cost_one_pass_at_most() {
        let strings: [&[u8]; 4] = [b"a", b"aaaab", b"aaaac", &[b'a'; 200]];
        let mut places = Scatter::new();
        for len in (33..100).chain(500..530) {
            for different in (1..=strings.len()).cycle().take(40) {
                let mut calls = 0;
                let mut kernels = Bytes::new(|_: &u8| {
                    calls += 1;
                    strings[strings.len() - 1 - places.next_below(different * 7) % different]
                });
                let has_sorted = kernels.distribute(&mut [0; 530][..len], |_, _| {});
                assert!(calls <= if has_sorted { 2 * len } else { len }, "{calls} for {len}");
            }
        }
    }
}
