//! Short slices: a look at every pair of neighbours tells whether insertion will be quick.

use crate::Kernels;
use crate::kernels::insertion::insert_last;
use crate::kernels::small_sort;

/// Insertion is tried if at most one pair of neighbours in this many descends.
const PAIRS_PER_DESCENT: usize = 6;

/// Insertion gives up when the elements have passed this many others, on average.
const MAX_MEAN_STEPS: usize = 2;

/// The most comparisons for each element: the look, the insertions and the small sort.
pub(super) const MAX_COST: usize = 1 + (MAX_MEAN_STEPS + 1) + 5;

/// Sorts 1 to 32 elements, and returns at least as many comparisons as that took.
pub(super) fn sort<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) -> usize {
    let len = v.len();
    let descents = v
        .windows(2)
        .rfold(0, |bits, pair| 2 * bits + u32::from(kernels.is_less(&pair[1], &pair[0])));
    let count = descents.count_ones() as usize;
    if count == len - 1 {
        v.reverse();
        return len;
    }
    let mut calls = len;
    if count <= len / PAIRS_PER_DESCENT + 1 && insert(v, descents, &mut calls, kernels) {
        return calls;
    }
    kernels.sort_small(v);
    calls + small_sort::max_comparisons(len) as usize
}

/// Insertion sort that skips what is known to ascend: bit `i` of `descents` says that `v[i + 1]` is
/// less than `v[i]`. Adds to `calls`, and says whether it finished.
#[inline(always)]
fn insert<T, K: Kernels<T>>(
    v: &mut [T],
    mut descents: u32,
    calls: &mut usize,
    kernels: &mut K,
) -> bool {
    let limit = *calls + MAX_MEAN_STEPS * v.len();
    while descents != 0 {
        let mut next = descents.trailing_zeros() as usize + 1;
        // Once an element has moved down, the one after it has a new neighbour.
        loop {
            if *calls >= limit {
                return false;
            }
            *calls += insert_last(&mut v[..=next], kernels) + 1;
            next += 1;
            if next == v.len() || !kernels.is_less(&v[next], &v[next - 1]) {
                break;
            }
        }
        descents &= u32::MAX.unbounded_shl(next as u32);
    }
    true
}
