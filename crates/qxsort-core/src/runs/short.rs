//! Short slices, for the sorts and for selection.
//!
//! Insertion sort is quickest if a short slice is nearly in order, and a branch-free sort is
//! several times quicker if it is not. So after the sorted start of the slice, each pair of
//! neighbours is compared without a branch, and the *descents* among them decide:
//!
//! | descents | the slice is sorted by |
//! |---|---|
//! | none | nothing |
//! | all | reversing it |
//! | a few | insertion, or by a merge once the last run proves to go far back |
//! | many | the kernels' small sort |

use crate::Kernels;
use crate::kernels::insertion::insert_last;
use crate::kernels::moves::reverse;
use crate::kernels::scan::{Slope, run_len};
use crate::kernels::small_sort;

/// Up to this length, insertion is as quick as a sorting network.
const MAX_INSERTED_LEN: usize = 3;

/// Up to this length, counting descents costs about as much as sorting.
const MAX_TINY_LEN: usize = 8;

/// Insertion is tried if at most one pair of neighbours in this many descends.
const PAIRS_PER_DESCENT: usize = 6;

/// So many pairs from the first descent on are compared first. Random input has three descents
/// among them, and is then spared the rest.
const GLANCE: usize = 7;

/// Two elements in a row that pass this many others are taken for the start of another run.
const FAR: usize = 3;

/// A slice of up to [`MAX_LEN`](Self::MAX_LEN) elements, of which some at the start are sorted.
pub struct Short<'a, T> {
    v: &'a mut [T],
    sorted: usize,
}

impl<'a, T> Short<'a, T> {
    /// The longest slice: its descents fit a word.
    pub const MAX_LEN: usize = u64::BITS as usize;

    /// Scans `v`, and returns it unless it is sorted.
    #[inline(always)]
    pub fn unsorted(v: &'a mut [T], kernels: &mut impl Kernels<T>) -> Option<Self> {
        let mut sorted = 1;
        while sorted < v.len() {
            if kernels.is_less(&v[sorted], &v[sorted - 1]) {
                return Some(Self { v, sorted });
            }
            sorted += 1;
        }
        None
    }

    /// Sorts `v`, which must also be within the kernels' `small_len`. Returns at least as many
    /// comparisons as that took.
    #[inline(never)]
    pub fn sort(v: &mut [T], kernels: &mut impl Kernels<T>) -> usize {
        let len = v.len();
        Short::unsorted(v, kernels).map_or(len, |short| short.finish(kernels))
    }

    /// The rest of [`sort`](Self::sort), after the scan.
    #[inline(never)]
    pub fn finish<K: Kernels<T>>(self, kernels: &mut K) -> usize {
        let Self { v, sorted } = self;
        let len = v.len();
        if len > MAX_TINY_LEN {
            let (Ok(calls) | Err(calls)) = match (Short { v, sorted }).sort_if_easy(kernels) {
                Ok(calls) => return calls,
                refused => refused,
            };
            kernels.sort_small(v);
            return calls + len / 2 + small_sort::max_comparisons(len) as usize;
        }
        if const { small_sort::is_network::<T>() && !K::IS_STABLE } && len > MAX_INSERTED_LEN {
            kernels.sort_small(v);
        } else {
            insert_last(&mut v[..=sorted], kernels);
            for next in sorted + 1..len {
                if kernels.is_less(&v[next], &v[next - 1]) {
                    insert_last(&mut v[..=next], kernels);
                }
            }
        }
        4 * len
    }

    /// Sorts the slice, stably, if it is nearly in order. Whether it did or not, it returns at
    /// least as many comparisons as it and the scan took.
    #[inline(never)]
    pub fn sort_if_easy(self, kernels: &mut impl Kernels<T>) -> Result<usize, usize> {
        let Self { v, sorted } = self;
        let len = v.len();
        let glanced = len.min(sorted + GLANCE);
        // Bit `i` says that `v[i]` is less than the element before it.
        let mut descents = (1 | descents_of(&v[sorted..glanced], kernels) << 1) << sorted;
        if descents == (1 << GLANCE) * 2 - 2 {
            let end = GLANCE + run_len(&v[GLANCE..], Slope::Falling, kernels);
            return if end == len { Ok(len).inspect(|_| reverse(v)) } else { Err(end) };
        }
        if 2 * sorted < len && descents.count_ones() >= 3 {
            return Err(glanced);
        }
        descents |= descents_of(&v[glanced - 1..], kernels).unbounded_shl(glanced as u32);
        if descents.count_ones() as usize > len / PAIRS_PER_DESCENT + 1 {
            return Err(len);
        }

        let mut calls = len;
        while descents != 0 {
            let (mut next, mut passed) = (descents.trailing_zeros() as usize, 0);
            // Once an element has moved down, the one after it has a new neighbour.
            loop {
                descents &= u64::MAX << next << 1;
                let starts_run = passed >= FAR && len - next > FAR;
                if starts_run && descents == 0 && calls + len <= max_easy_comparisons(len) {
                    let is_merged = kernels.merge_runs(v, next);
                    return if is_merged { Ok(calls + len) } else { Err(calls) };
                }
                let is_long_run = starts_run && descents >> next & ((2 << FAR) - 1) == 0;
                if is_long_run || calls + next > max_easy_comparisons(len) {
                    return Err(calls);
                }
                passed = insert_last(&mut v[..=next], kernels);
                (calls, next) = (calls + passed, next + 1);
                if next == len {
                    return Ok(calls);
                }
                calls += 1;
                if !kernels.is_less(&v[next], &v[next - 1]) {
                    descents &= u64::MAX << next << 1;
                    break;
                }
            }
        }
        Ok(calls)
    }
}

impl Short<'_, ()> {
    /// The most comparisons that [`sort`](Self::sort) takes on `len` elements.
    pub fn max_comparisons(len: usize) -> u64 {
        let small = small_sort::max_comparisons(len);
        match len as u64 {
            _ if len <= MAX_INSERTED_LEN => small,
            n if len <= MAX_TINY_LEN => (n - 1 + small).max(n * (n - 1) / 2),
            n => Self::MAX_WASTE * n + small,
        }
    }

    /// The most comparisons for each element that [`sort`](Self::sort) takes beyond those of
    /// mergesort or the sorting network. A small sort by words may itself add half of one.
    pub const MAX_WASTE: u64 = 4;
}

/// The most comparisons that [`Short::sort_if_easy`] is allowed, give or take one.
#[inline]
fn max_easy_comparisons(len: usize) -> usize {
    3 * len + len / 4
}

/// Bit `i` says that `v[i + 1]` is less than `v[i]`.
#[inline(always)]
fn descents_of<T>(v: &[T], kernels: &mut impl Kernels<T>) -> u64 {
    v.windows(2).rfold(0, |bits, pair| 2 * bits + u64::from(kernels.is_less(&pair[1], &pair[0])))
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::tests::support::shuffled;

    /// Checks the count, the order of ties and, if it is claimed, the order of all.
    fn check(keys: &[u32]) -> Result<usize, usize> {
        let (mut v, mut calls) = (Vec::from_iter(keys.iter().zip(0..)), 0);
        let mut expected = v.clone();
        expected.sort();
        let is_less = &mut |a: &(&u32, u32), b: &(&u32, u32)| {
            calls += 1;
            a.0 < b.0
        };
        let short = Short::unsorted(&mut v, is_less);
        let outcome = short.map_or(Ok(keys.len()), |short| short.sort_if_easy(is_less));
        let (Ok(charged) | Err(charged)) = outcome;
        assert!(calls <= charged && charged <= max_easy_comparisons(keys.len()) + 1, "{keys:?}");
        if outcome.is_err() {
            v.sort_by_key(|element| element.0);
        }
        assert_eq!(v, expected);
        outcome
    }

    #[test]
    fn one_element_out_of_place_is_easy() {
        for len in MAX_TINY_LEN + 1..=64 {
            for (low, high) in (0..len).flat_map(|high| (0..=high).map(move |low| (low, high))) {
                let mut keys = Vec::from_iter((0..len as u32).map(|key| key / 2));
                keys[low..=high].rotate_right(1);
                assert!(check(&keys).is_ok(), "{keys:?}");
                keys[low..=high].rotate_left(2 % (high - low + 1));
                assert!(check(&keys).is_ok(), "{keys:?}");
            }
        }
    }

    #[test]
    fn the_descents_decide() {
        let with_swaps = |places: &[usize]| {
            let mut keys = Vec::from_iter(0..24);
            places.iter().for_each(|&place| keys.swap(place, place + 1));
            check(&keys)
        };
        assert_eq!(with_swaps(&[0, 3, 10, 13, 16]), Ok(34));
        assert_eq!(with_swaps(&[0, 3, 10, 13, 16, 19]), Err(24));
        assert_eq!(with_swaps(&[0, 3, 6]), Err(1 + GLANCE));
        assert_eq!(check(&Vec::from_iter((0..24).rev())), Ok(24));
    }

    #[test]
    fn two_runs_are_merged_and_three_are_refused_soon() {
        assert_eq!(check(&Vec::from_iter((12..24).chain(0..12))), Ok(24 + 13 + 24));
        assert_eq!(check(&Vec::from_iter((16..24).chain(8..16).chain(0..8))), Err(24 + 9));
        for len in MAX_TINY_LEN as u32 + 1..=64 {
            _ = check(&shuffled(len));
        }
    }
}
