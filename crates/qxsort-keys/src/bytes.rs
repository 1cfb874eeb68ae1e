//! The kernels for keys that are byte strings.
//!
//! All strings of a part share their first `depth` bytes, which are never read again. The *word* of
//! a string is a rank for its next seven:
//!
//! ```text
//! [ seven bytes, padded with zeros | how many are left, up to 8 ]
//! ```
//!
//! Leaves and digits sort by words. Strings whose words tie, and go on, are a part seven bytes
//! deeper. Where most of a part shares more than a word, one pass splits off the others and skips
//! all of that.

use core::array;
use core::cmp::Ordering;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Side, partition_by};
use qxsort_core::internal::quickxsort::Scatter;

use crate::distribute::{self, Nesting};
use crate::leaf;

/// The bytes of a string that a word holds.
const WORD_LEN: usize = 7;

/// A shorter slice is quicker to sort by comparisons.
const SMALL_LEN: usize = 6;

/// The strings that are asked how much they share with another.
const SAMPLE_LEN: usize = 3;

/// The kernels for a key function that borrows a byte string from each element.
#[derive(Clone, Copy)]
pub struct Bytes<F> {
    key: F,
    depth: usize,
    nesting: Nesting,
}

impl<F> Bytes<F> {
    /// The kernels for `key`.
    #[inline]
    pub fn new<T>(key: F) -> Self
    where
        F: FnMut(&T) -> &[u8],
    {
        Self { key, depth: 0, nesting: Nesting::default() }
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

    /// Sorts a leaf by its words, and leaves each group of ties that go on to `sort_part`.
    #[inline(never)]
    fn by_words<T>(&mut self, v: &mut [T], sort_part: impl Fn(&mut [T], &mut Self))
    where
        F: FnMut(&T) -> &[u8],
    {
        // Bit `i` says that the strings at `i` and `i + 1` are not yet told apart.
        let mut links = [0_u64; leaf::MAX_LEN / 64];
        leaf::sort_by_ranks(v, &mut leaf::reader(|x| word(self.rest(x))), &mut |words, entries| {
            for (i, pair) in entries.windows(2).enumerate() {
                let (a, b) = (words[leaf::index(pair[0])], words[leaf::index(pair[1])]);
                links[i / 64] |= u64::from((a == b) & goes_on(a)) << (i % 64);
            }
        });
        let mut start = 0;
        for end in 1..=v.len() {
            if links[(end - 1) / 64] >> ((end - 1) % 64) & 1 == 0 {
                if end - start > 1 {
                    self.deeper(&mut v[start..end], WORD_LEN, &sort_part);
                }
                start = end;
            }
        }
    }

    /// How many bytes the first string shares with about half of the others.
    fn shared_len<T>(&mut self, v: &[T]) -> usize
    where
        F: FnMut(&T) -> &[u8],
    {
        let (first, mut places) = (self.rest(&v[0]), Scatter::new());
        let [a, b, c]: [usize; SAMPLE_LEN] = array::from_fn(|_| {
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
                    others.swap(less, next);
                    (less, next) = (less + 1, next + 1);
                }
                Ordering::Greater => {
                    end -= 1;
                    others.swap(next, end);
                }
            }
        }
        v.swap(0, less);
        (less, end + 1)
    }
}

impl<T, F: FnMut(&T) -> &[u8]> Kernels<T> for Bytes<F> {
    const MERGE_WEIGHT: u32 = 3;

    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        let (a, b) = (self.rest(a), self.rest(b));
        precedes((word(a), a), (word(b), b))
    }

    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        let pivot = self.rest(pivot);
        partition_by(v, &(word(pivot), pivot), &mut |x, &pivot| {
            let x = self.rest(x);
            match ties {
                Side::Right => precedes((word(x), x), pivot),
                Side::Left => !precedes(pivot, (word(x), x)),
            }
        })
    }

    fn sort_small(&mut self, v: &mut [T]) {
        if v.len() <= SMALL_LEN {
            return self.sort_leaf(v);
        }
        let first = self.rest(&v[0]);
        let shared =
            v[1..].iter().fold(first.len(), |len, x| common_len(&first[..len], self.rest(x)));
        self.deeper(v, shared, |v, kernels| {
            kernels.by_words(v, |ties, kernels| kernels.sort_leaf(ties))
        });
    }

    fn distribute(&mut self, v: &mut [T], sort_part: impl Fn(&mut [T], &mut Self)) -> bool {
        v.swap(0, v.len() / 2);
        let shared = self.shared_len(v);
        if shared >= WORD_LEN {
            let (start, end) = self.split_by_prefix(v, shared);
            sort_part(&mut v[..start], self);
            self.deeper(&mut v[start..end], shared, &sort_part);
            sort_part(&mut v[end..], self);
        } else if v.len() <= leaf::max_len::<T>() {
            self.by_words(v, sort_part);
        } else {
            let word = |x: &T, kernels: &mut Self| word(kernels.rest(x));
            return distribute::sort(v, self, |kernels| &mut kernels.nesting, word, sort_part);
        }
        true
    }
}

/// The word of what is left of a string.
#[inline(always)]
fn word(rest: &[u8]) -> u64 {
    let len = rest.len();
    if let Some(&bytes) = rest.first_chunk() {
        return u64::from_be_bytes(bytes) & !0xff | (WORD_LEN as u64 + 1);
    }
    // Pieces that overlap cover a short string without a loop.
    let at = |bits: u32, end: usize| u64::from(bits) << (64 - 8 * end);
    let bytes = match (rest.first_chunk(), rest.last_chunk()) {
        (Some(&front), Some(&back)) => {
            at(u32::from_be_bytes(front), 4) | at(u32::from_be_bytes(back), len)
        }
        _ if len == 0 => 0,
        _ => {
            at(rest[0].into(), 1)
                | at(rest[len / 2].into(), len / 2 + 1)
                | at(rest[len - 1].into(), len)
        }
    };
    bytes | len as u64
}

/// Whether a string has more bytes than its word holds.
#[inline(always)]
fn goes_on(word: u64) -> bool {
    usize::from(word as u8) > WORD_LEN
}

/// Whether one string is less than another. Each comes with its word, which mostly decides.
#[inline(always)]
fn precedes((a_word, a): (u64, &[u8]), (b_word, b): (u64, &[u8])) -> bool {
    if a_word == b_word && goes_on(a_word) { a < b } else { a_word < b_word }
}

#[inline(always)]
fn at_most(bytes: &[u8], len: usize) -> &[u8] {
    &bytes[..len.min(bytes.len())]
}

/// The length of the longest prefix of both strings.
fn common_len(a: &[u8], b: &[u8]) -> usize {
    let chunks = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    let len = 8 * chunks.take_while(|(a, b)| a == b).count();
    len + a[len..].iter().zip(&b[len..]).take_while(|(a, b)| a == b).count()
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn words_order_strings_up_to_their_eighth_byte() {
        let strings = Vec::from_iter((0..=9).flat_map(|len| {
            (0..1 << len)
                .map(move |bits| Vec::from_iter((0..len).map(|i| 0xff * (bits >> i & 1) as u8)))
        }));
        for (a, b) in strings.iter().flat_map(|a| strings.iter().map(move |b| (a, b))) {
            assert_eq!(precedes((word(a), a), (word(b), b)), a < b, "{a:?} {b:?}");
            assert_eq!(common_len(a, b), a.iter().zip(b).take_while(|(a, b)| a == b).count());
        }
    }
}
