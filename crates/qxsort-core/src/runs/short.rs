//! Short slices, for the sorts and for selection.
//!
//! Insertion sort is quickest if a short slice has any pattern, since its branches are then
//! predicted. On random input a branch-free sort is several times quicker. So a scan finds the
//! first *descent*, an element that is less than the one before it, and that decides:
//!
//! | the first descent | the slice is sorted by |
//! |---|---|
//! | there is none | nothing |
//! | is early, and all that follow are descents | reversing it |
//! | is early, and more follow soon | the kernels' branch-free small sort |
//! | otherwise | insertion |
//!
//! Beyond 20 elements insertion can be slow even so. It then stops when it has moved too much, and
//! merges if what is left is one run.

use crate::Kernels;
use crate::kernels::insertion::{self, insert_last};
use crate::kernels::moves::reverse;
use crate::kernels::scan::{Slope, run_len};
use crate::kernels::small_sort;

/// Up to this length, insertion runs to its end.
const MAX_INSERTED_LEN: usize = 20;

/// Random input seldom starts with more sorted elements than this.
const MAX_CHANCE_RUN: usize = 4;

/// Random input has three descents among this many pairs of neighbours, 24 times in 25.
const GLANCE: usize = 8;

/// An element that passes this many others, and is followed by a descent, starts another run.
const FAR: usize = 3;

/// Whether the branch-free sort is a sorting network, which is by far the quickest kind.
const fn has_network<T, K: Kernels<T>>() -> bool {
    small_sort::is_network::<T>() && !K::IS_STABLE
}

/// Up to this length, a branch-free sort gains nothing on insertion.
const fn max_tiny_len<T, K: Kernels<T>>() -> usize {
    if has_network::<T, K>() { 5 } else { 12 }
}

/// A slice of up to [`MAX_LEN`](Self::MAX_LEN) elements, of which some at the start are sorted.
pub struct Short<'a, T> {
    v: &'a mut [T],
    sorted: usize,
}

impl Short<'_, ()> {
    /// The longest slice for [`sort`](Self::sort).
    pub const MAX_SORTED_LEN: usize = small_sort::MAX_LEN;

    /// The longest slice for [`sort_if_easy`](Self::sort_if_easy).
    pub const MAX_LEN: usize = 2 * Self::MAX_SORTED_LEN;

    /// Up to this length, [`sort`](Self::sort) is all that a sort needs.
    pub const MAX_INSERTED_LEN: usize = MAX_INSERTED_LEN;

    /// The most comparisons that [`sort`](Self::sort) takes on `len` elements. It is under
    /// log `len` + 5.6 for each.
    ///
    /// A small sort by words may take 3/2 for each element beyond those of the others. That fits,
    /// because it follows at most a glance, or else an insertion that was allowed 5/2.
    #[inline]
    pub fn max_comparisons(len: usize) -> u64 {
        const BOUNDS: [u16; Short::MAX_SORTED_LEN + 1] = {
            let (mut bounds, mut len) = ([0; _], 2);
            while len < bounds.len() {
                let (insertion, small) = (len * (len - 1) / 2, small_sort::max_comparisons(len));
                let (insertion, small) = match len {
                    ..=5 => (insertion, 0),
                    6..=GLANCE => (insertion, MAX_CHANCE_RUN + small),
                    9..=MAX_INSERTED_LEN => (insertion + GLANCE - 1, 4 * len + small),
                    _ => (bounds[len - 1] as usize, 4 * len + small),
                };
                bounds[len] = if insertion > small { insertion } else { small } as u16;
                len += 1;
            }
            bounds
        };
        BOUNDS[len].into()
    }
}

impl<'a, T> Short<'a, T> {
    /// Scans `v`, and returns it unless it is sorted.
    #[inline(always)]
    pub fn unsorted(v: &'a mut [T], kernels: &mut impl Kernels<T>) -> Option<Self> {
        let sorted = run_len::<T, _, 2>(v, Slope::Ascending, kernels);
        (sorted < v.len()).then_some(Self { v, sorted })
    }

    /// Sorts `v`, and returns at least as many comparisons as that took.
    #[inline(never)]
    pub fn sort(v: &mut [T], kernels: &mut impl Kernels<T>) -> usize {
        let len = v.len();
        Short::unsorted(v, kernels).map_or(len, |short| short.finish(kernels))
    }

    /// The rest of [`sort`](Self::sort), after the scan.
    #[inline]
    pub fn finish<K: Kernels<T>>(self, kernels: &mut K) -> usize {
        let (len, is_late) = (self.v.len(), self.sorted > MAX_CHANCE_RUN);
        if len <= if is_late { MAX_INSERTED_LEN } else { const { max_tiny_len::<T, K>() } } {
            insertion::sort(self.v, self.sorted, kernels)
        } else {
            finish_by_looking(self.v, self.sorted, kernels)
        }
    }

    /// Sorts the slice, stably, if it is nearly in order. Whether it did or not, it returns at
    /// least as many comparisons as it and the scan took. Beyond 20 elements that is under 7/2 for
    /// each, and at most 5/2 if it did not.
    #[inline(never)]
    pub fn sort_if_easy<K: Kernels<T>>(self, kernels: &mut K) -> Result<usize, usize> {
        let Self { v, sorted } = self;
        let (len, mut calls) = (v.len(), sorted);
        if sorted <= MAX_CHANCE_RUN {
            let pairs = v.get(sorted..=GLANCE).ok_or(calls)?.windows(2);
            let descents =
                pairs.fold(1, |count, x| count + usize::from(kernels.is_less(&x[1], &x[0])));
            if descents == GLANCE {
                let end = GLANCE + falling_len(&v[GLANCE..], kernels);
                return if end == len { Ok(len).inspect(|_| reverse(v)) } else { Err(end) };
            }
            // A longer slice has more to lose by trying insertion, and most where there is a network.
            let max_len = if has_network::<T, K>() { 15 } else { MAX_INSERTED_LEN };
            let most = if len <= max_len { 2 } else { 1 };
            calls = if descents <= most { GLANCE } else { return Err(GLANCE) };
        }
        if len <= MAX_INSERTED_LEN {
            Ok(calls + insertion::sort(v, sorted, kernels))
        } else {
            insert_or_merge(v, sorted, calls, kernels)
        }
    }
}

#[inline(never)]
fn finish_by_looking<T>(v: &mut [T], sorted: usize, kernels: &mut impl Kernels<T>) -> usize {
    Short { v, sorted }.sort_if_easy(kernels).unwrap_or_else(|_| {
        kernels.sort_small(v);
        Short::max_comparisons(v.len()) as usize
    })
}

/// Insertion that gives up in time. `next` is the first descent, and `calls` have been taken.
#[inline]
fn insert_or_merge<T, K: Kernels<T>>(
    v: &mut [T],
    mut next: usize,
    mut calls: usize,
    kernels: &mut K,
) -> Result<usize, usize> {
    let len = v.len();
    // An unstable partition moves only the elements that are out of place. For large ones,
    // insertion cannot keep up with that, but a merge can.
    if size_of::<T>() <= small_sort::MAX_MOVED_SIZE || K::IS_STABLE {
        let mut steps_left = 3 * len / 2 - GLANCE;
        loop {
            let passed = insert_last(&mut v[next.saturating_sub(steps_left)..=next], kernels);
            (calls, steps_left) = (calls + passed, steps_left - passed);
            if steps_left == 0 {
                return Err(calls);
            }
            let unmoved = run_len::<T, _, 1>(&v[next..], Slope::Ascending, kernels) - 1;
            (calls, next) = (calls + unmoved + 1, next + unmoved + 1);
            if next == len {
                return Ok(calls);
            }
            if passed >= FAR && unmoved == 0 && len - next > FAR {
                break;
            }
        }
    }

    let rest = &mut v[next..];
    let (rising, is_run) = match run_len::<T, _, 1>(rest, Slope::Ascending, kernels) {
        1 => (1, falling_len(&rest[1..], kernels) + 1 == rest.len()),
        rising => (rising, rising == rest.len()),
    };
    calls += rest.len() - 1;
    if !is_run {
        return Err(calls);
    }
    if rising == 1 {
        reverse(rest);
    }
    if kernels.merge_runs(v, next) { Ok(calls + len - 1) } else { Err(calls) }
}

#[inline(never)]
fn falling_len<T>(v: &[T], kernels: &mut impl Kernels<T>) -> usize {
    run_len::<T, _, 2>(v, Slope::Falling, kernels)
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
        let halves = if outcome.is_ok() { 7 } else { 5 };
        assert!(calls <= charged, "{keys:?}");
        assert!(keys.len() <= MAX_INSERTED_LEN || 2 * charged <= halves * keys.len(), "{keys:?}");
        if outcome.is_err() {
            v.sort_by_key(|element| element.0);
        }
        assert_eq!(v, expected);
        outcome
    }

    #[test]
    fn one_element_out_of_place_is_easy() {
        for len in GLANCE + 1..=Short::MAX_LEN {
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
    fn a_comparator_that_lies_keeps_to_the_counts() {
        for (len, period) in (21..=Short::MAX_LEN).flat_map(|len| (2..40).map(move |x| (len, x))) {
            for honest in 1..len {
                let mut calls = 0;
                let is_less = &mut |_: &u8, _: &u8| {
                    calls += 1;
                    calls >= honest && (calls - honest + 1) % period != 0
                };
                let v = &mut [0; Short::MAX_LEN][..len];
                let outcome = Short::unsorted(v, is_less).unwrap().sort_if_easy(is_less);
                let (Ok(charged) | Err(charged)) = outcome;
                let halves = if outcome.is_ok() { 7 } else { 5 };
                assert!(calls <= charged && 2 * charged <= halves * len, "{len} {period} {honest}");
            }
        }
    }

    #[test]
    fn early_descents_decide() {
        let with_swaps = |places: &[usize]| {
            let mut keys = Vec::from_iter(0..24);
            places.iter().for_each(|&place| keys.swap(place, place + 1));
            check(&keys)
        };
        assert!(with_swaps(&[3, 8, 13, 16]).is_ok());
        assert_eq!(with_swaps(&[0, 7]), Err(GLANCE));
        assert_eq!(check(&Vec::from_iter((0..24).rev())), Ok(24));
    }

    #[test]
    fn two_runs_are_merged_and_three_are_refused() {
        assert_eq!(check(&Vec::from_iter((12..24).chain(0..12))), Ok(12 + 13 + 10 + 23));
        assert!(check(&Vec::from_iter((0..12).chain((0..12).rev()))).is_ok());
        assert!(check(&Vec::from_iter((16..24).chain(8..16).chain(0..8))).is_err());
    }

    #[test]
    fn any_disorder_after_any_sorted_start_keeps_to_the_counts() {
        for (len, sorted) in (1..=64).flat_map(|len| (0..len).map(move |sorted| (len, sorted))) {
            let mut keys = shuffled(len);
            keys[..sorted as usize].sort_unstable();
            _ = check(&keys);
            _ = check(&Vec::from_iter((0..len).map(|i| i ^ u32::from(i >= sorted))));
        }
    }
}
