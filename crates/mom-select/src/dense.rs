//! Selecting every rank of a stretch, by partitioning all the way down to short slices.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Side, choose_pivot, swap};

use crate::median_of_medians::{COMPARISONS_PER_ELEMENT, MedianOfMedians};

/// Sorts `v`.
pub(crate) fn sort<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
    let passes = 2 * v.len().max(1).ilog2();
    sort_part(v, None, passes, kernels);
}

/// The most that sorting up to `len` elements takes for each. `len` must be 2 or more.
pub(crate) fn comparisons_per_element(len: usize) -> u64 {
    u64::from((len - 1).ilog2() + 1) * (3 + COMPARISONS_PER_ELEMENT as u64 + 1)
}

/// Nothing in `v` is less than `floor`. After `passes` sampled pivots, it takes true medians.
fn sort_part<'a, T, K: Kernels<T>>(
    mut v: &'a mut [T],
    mut floor: Option<&'a T>,
    mut passes: u32,
    kernels: &mut K,
) {
    while v.len() > kernels.small_len() {
        let place = if passes == 0 {
            MedianOfMedians::ADAPTIVE.select(v, v.len() / 2, kernels);
            v.len() / 2
        } else {
            passes -= 1;
            let place = choose_pivot(v, kernels);
            swap(v, 0, place);
            let (pivot, rest) = v.split_at_mut(1);
            if floor.take().is_some_and(|floor| !kernels.is_less(floor, &pivot[0])) {
                let ties = kernels.partition(rest, &pivot[0], Side::Left);
                v = &mut v[1 + ties..];
                continue;
            }
            let less = kernels.partition(rest, &pivot[0], Side::Right);
            swap(v, 0, less);
            less
        };
        let (left, rest) = v.split_at_mut(place);
        let (pivot, right) = rest.split_at_mut(1);
        sort_part(left, None, passes, kernels);
        (v, floor) = (right, Some(&pivot[0]));
    }
    kernels.sort_small(v);
}
