//! Selecting several ranks at once.

use core::cmp::Ordering;
use core::ops::Range;

use qxsort_core::Kernels;
use qxsort_core::internal::runs::{Sequence, Short, Slice};
use qxsort_keys::with_kernels;

use crate::dense;
use crate::facade::check_rank;
use crate::floyd_rivest::{max_comparisons, max_sorted_len, select};

/// Moves the element of each of `ranks` to that index, with nothing greater before it and nothing
/// less after it. The ranks may come in any order, and may repeat.
///
/// Takes O(n log r) comparisons for r ranks. Where ranks are dense, it sorts the stretch that they
/// span. If `Ord` panics or is no total order, `v` still holds each of its elements once.
///
/// # Panics
///
/// If a rank is not below `v.len()`, before anything moves.
///
/// ```
/// let mut v: Vec<u32> = (0..100).rev().collect();
/// mom_select::select_many(&mut v, &[50, 99, 25]);
/// assert_eq!([v[25], v[50], v[99]], [25, 50, 99]);
/// ```
#[track_caller]
pub fn select_many<T: Ord>(v: &mut [T], ranks: &[usize]) {
    with_kernels!(T, v, |mut kernels| select_many_with(v, ranks, &mut kernels));
}

/// As [`select_many`], in the order that `compare` defines.
///
/// # Panics
///
/// If a rank is not below `v.len()`, before anything moves.
///
/// ```
/// let mut v = [0.5, 2.0, -1.0, 1.0];
/// mom_select::select_many_by(&mut v, &[0, 3], f64::total_cmp);
/// assert_eq!([v[0], v[3]], [-1.0, 2.0]);
/// ```
#[track_caller]
pub fn select_many_by<T, F: FnMut(&T, &T) -> Ordering>(
    v: &mut [T],
    ranks: &[usize],
    mut compare: F,
) {
    select_many_with(v, ranks, &mut |a: &T, b: &T| compare(a, b).is_lt());
}

/// As [`select_many`], in the order of `key`.
///
/// # Panics
///
/// If a rank is not below `v.len()`, before anything moves.
///
/// ```
/// let mut v = ["pear", "banana", "fig"];
/// mom_select::select_many_by_key(&mut v, &[0, 2], |word| word.len());
/// assert_eq!([v[0], v[2]], ["fig", "banana"]);
/// ```
#[track_caller]
pub fn select_many_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], ranks: &[usize], key: F) {
    with_kernels!(key -> K, |mut kernels| select_many_with(v, ranks, &mut kernels));
}

/// The most comparator calls that [`select_many`] can take for a list of `ranks` ranks among `len`
/// elements, ties included. It holds for any comparator, even one that is no total order. It never
/// falls as `len` or `ranks` grows, and saturates.
///
/// ```
/// use mom_select::{max_comparisons, max_comparisons_many};
///
/// assert_eq!(max_comparisons_many(1000, 1), max_comparisons(1000));
/// ```
#[must_use]
pub fn max_comparisons_many(len: usize, ranks: usize) -> u64 {
    if ranks < 2 || len < 2 {
        return max_comparisons(len) * ranks.min(1) as u64;
    }
    // Parts halve every two levels, and each has a rank, so the levels shrink after 2 log r. A
    // dense part takes two more selections, and its sort is shorter than 2r².
    let levels = (2 * (ranks.ilog2() as usize + 3) + 2).min(ranks);
    let longest_sort = len.min(ranks.saturating_mul(ranks).saturating_mul(2));
    let sorts = dense::comparisons_per_element(longest_sort).saturating_mul(len as u64);
    max_comparisons(len).saturating_mul(levels as u64).saturating_add(sorts)
}

/// As [`select_many`], on any kernels.
#[inline]
#[track_caller]
pub fn select_many_with<T, K: Kernels<T>>(v: &mut [T], ranks: &[usize], kernels: &mut K) {
    for &rank in ranks {
        check_rank(rank, v.len());
    }
    if size_of::<T>() == 0 {
        return;
    }
    if ranks.len() < 2 || v.len() > max_sorted_len::<T>() {
        select_within(v, 0, ranks, kernels);
    } else if let Some(short) = Short::unsorted(v, kernels) {
        short.finish(kernels);
    }
}

/// Selects those of `ranks` that fall in `v`, which starts at rank `offset`.
///
/// There is no room to sort the ranks, so every part reads them all. That stays within O(n),
/// because more than √n of them are dense.
fn select_within<T, K: Kernels<T>>(v: &mut [T], offset: usize, ranks: &[usize], kernels: &mut K) {
    let (len, middle) = (v.len(), v.len() / 2);
    let (mut count, mut least, mut greatest, mut central) = (0_usize, len, 0, usize::MAX);
    for k in ranks.iter().map(|rank| rank.wrapping_sub(offset)).filter(|&k| k < len) {
        (count, least, greatest) = (count + 1, least.min(k), greatest.max(k));
        if k.abs_diff(middle) < central.abs_diff(middle) {
            central = k;
        }
    }
    if count == 0 {
        return;
    }
    if least < greatest && count.saturating_mul(count) > greatest - least {
        return dense::sort(isolate(v, least..greatest + 1, kernels), kernels);
    }
    // A sorting network for SIMD is quicker than two selections.
    if least < greatest && len <= kernels.small_len() && len > Short::MAX_SORTED_LEN {
        if Slice::new(v, kernels).ascent(0..len) < len {
            kernels.sort_small(v);
        }
        return;
    }
    select(v, central, kernels);
    let (before, rest) = v.split_at_mut(central);
    select_within(before, offset, ranks, kernels);
    select_within(&mut rest[1..], offset + central + 1, ranks, kernels);
}

/// The part of `v` that has to be sorted for `range` to be, with nothing greater before it and
/// nothing less after it. `range` must not be empty.
pub fn isolate<'a, T, K: Kernels<T>>(
    mut v: &'a mut [T],
    range: Range<usize>,
    kernels: &mut K,
) -> &'a mut [T] {
    // Cutting off less than an eighth of the range saves less than the pass that it takes.
    let worthwhile = range.len() / 8;
    if v.len() - range.end > worthwhile {
        select(v, range.end - 1, kernels);
        v = &mut v[..range.end - 1];
    }
    if range.start == v.len() {
        return &mut [];
    }
    if range.start > worthwhile {
        select(v, range.start, kernels);
        v = &mut v[range.start + 1..];
    }
    v
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bound_keeps_the_promise_of_earlier_releases() {
        for ranks in (2..600_usize).chain((10..20).flat_map(|log| [(1 << log) - 1, 1 << log])) {
            for len in [17, 33, 100, 5000, 1 << 20, 1 << 30] {
                let levels = (2 * u64::from(ranks.ilog2()) + 8).min(ranks as u64);
                let sort = (len as u64).min(2 * (ranks as u64).pow(2));
                let promised = (37 * levels + u64::from((sort - 1).ilog2()) + 12) * len as u64;
                assert!(max_comparisons_many(len, ranks) <= promised, "{ranks} of {len}");
            }
        }
    }

    #[test]
    fn the_bound_rises_with_the_ranks_and_the_length() {
        let sizes = || (0..600).chain((10..usize::BITS).flat_map(|log| [(1 << log) - 1, 1 << log]));
        for (len, ranks) in sizes().flat_map(|len| sizes().map(move |ranks| (len, ranks))) {
            let bound = max_comparisons_many(len, ranks);
            assert!(bound <= max_comparisons_many(len, ranks + 1), "{ranks} of {len}");
            assert!(bound <= max_comparisons_many(len + 1, ranks), "{ranks} of {len}");
        }
    }
}
