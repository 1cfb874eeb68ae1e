//! Pivots for quicksort: medians of medians of three, nested deeper as the slice grows.

use qxsort_core::Kernels;
use qxsort_core::internal::median_of_3;

/// How deeply the medians nest for a slice of 2^`log_len`: one more level for each factor of 8, so
/// the sample is about √n.
#[inline]
const fn depth(log_len: u32) -> u32 {
    log_len / 3
}

/// The most comparisons that [`choose`] takes for a slice whose length has this whole logarithm.
pub(crate) const fn max_comparisons(log_len: u32) -> u64 {
    3 * (3_u64.pow(depth(log_len)) - 1) / 2
}

/// The position of a pivot in `v`, which has at least 8 elements. Nothing moves.
#[inline]
pub(crate) fn choose<T, K: Kernels<T>>(v: &[T], kernels: &mut K) -> usize {
    match depth(v.len().ilog2()) {
        ..=1 => median_of_3(v, windows(0, v.len()), kernels),
        depth => pseudomedian(v, 0, v.len(), depth, kernels),
    }
}

/// The median of three pseudomedians, which nest `depth` deep in all, from `v[start..][..len]`.
fn pseudomedian<T, K: Kernels<T>>(
    v: &[T],
    start: usize,
    len: usize,
    depth: u32,
    kernels: &mut K,
) -> usize {
    let mut places = windows(start, len);
    for place in &mut places {
        *place = match depth {
            ..=2 => median_of_3(v, windows(*place, len / 4), kernels),
            _ => pseudomedian(v, *place, len / 4, depth - 1, kernels),
        };
    }
    median_of_3(v, places, kernels)
}

/// Where three quarters of a stretch start. They are unevenly spaced, to fit no period of the input.
///
/// ```text
/// [  |=quarter=|  |=quarter=|   |=quarter=|]
/// ```
#[inline]
fn windows(start: usize, len: usize) -> [usize; 3] {
    [start + len / 16, start + len / 2 - len / 16, start + len - len / 4]
}
