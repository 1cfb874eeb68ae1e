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
//! A part with only a few different strings is split in three by a word, without comparing them.

use core::array;
use core::cmp::Ordering;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Side, partition_by};
use qxsort_core::internal::quickxsort::Scatter;

use crate::entries::{self, index};
use crate::leaf;
use crate::radix::Radix;
use crate::ties::Ties;
use crate::word::{Guide, MAX_GUIDE_LEN, WORD_LEN, common_len, goes_on, word};

/// The stack that a split in three holds, and a leaf, in the units of [`Radix::nested`].
const SPLIT_NESTING: u8 = 1;
const LEAF_NESTING: u8 = 2;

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

    /// Partitions `v` in three by the word of a pivot, without a branch, and leaves the parts to
    /// `sort_part`. Reads each key twice at most.
    fn by_word<T>(&mut self, v: &mut [T], sort_part: impl Fn(&mut [T], &mut Self)) -> bool
    where
        F: FnMut(&T) -> &[u8],
    {
        self.nested(SPLIT_NESTING, |kernels| {
            let mut word = |x: &T| word(kernels.rest(x));
            let pivot = median([1, 2, 3].map(|quarter| word(&v[v.len() / 4 * quarter])));
            let mut is_below = |x: &T, &bound: &u64| word(x) < bound;
            let start = partition_by::<T, _, true>(v, &pivot, &mut is_below);
            let end =
                start + partition_by::<T, _, true>(&mut v[start..], &(pivot + 1), &mut is_below);
            sort_part(&mut v[..start], kernels);
            if goes_on(pivot) {
                kernels.deeper(&mut v[start..end], WORD_LEN, &sort_part);
            }
            sort_part(&mut v[end..], kernels);
            true
        })
    }

    /// How many bytes the first string shares with about half of the others.
    fn shared_len<T>(&mut self, v: &[T]) -> usize
    where
        F: FnMut(&T) -> &[u8],
    {
        let (first, mut places) = (self.rest(&v[0]), Scatter::new());
        median(array::from_fn(|_| {
            common_len(first, self.rest(&v[1 + places.next_below(v.len() - 1)]))
        }))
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
        v.swap(0, v.len() / 2);
        let shared = self.shared_len(v);
        if shared > MAX_GUIDE_LEN {
            return self.nested(SPLIT_NESTING, |kernels| {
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
        // Where only the words tie, as near the root of a tree of files, pivots see further.
        has_sorted
            || Ties::of(v, |x| self.rest(x)) == Ties::Often
                && Ties::of(v, |x| word(x, self)) == Ties::Often
                && self.by_word(v, sort_part)
    }
}

fn median<N: Copy + Ord>([a, b, c]: [N; 3]) -> N {
    a.min(b).max(a.max(b).min(c))
}

#[inline(always)]
fn at_most(bytes: &[u8], len: usize) -> &[u8] {
    &bytes[..len.min(bytes.len())]
}
