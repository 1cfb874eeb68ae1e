//! Pivots for quicksort: medians of medians of three, nested deeper as the slice grows.

use qxsort_core::Kernels;
use qxsort_core::internal::median_of_3;

/// How deeply the medians nest: one more level for each factor of 8, so the sample is about √n.
#[inline]
fn depth(len: usize) -> u32 {
    len.ilog2() / 3
}

/// The most comparisons that [`choose`] takes.
#[inline]
pub(crate) fn comparisons(len: usize) -> usize {
    3 * (3_usize.pow(depth(len)) - 1) / 2
}

/// The position of a pivot in `v`, which has at least 8 elements. Nothing moves.
#[inline]
pub(crate) fn choose<T, K: Kernels<T>>(v: &[T], kernels: &mut K) -> usize {
    pseudomedian(v, 0, v.len(), depth(v.len()), kernels)
}

/// The median of three pseudomedians, each from a quarter of the window `v[start..][..len]`.
///
/// ```text
/// [  |=quarter=|  |=quarter=|   |=quarter=| ]
/// ```
fn pseudomedian<T, K: Kernels<T>>(
    v: &[T],
    start: usize,
    len: usize,
    depth: u32,
    kernels: &mut K,
) -> usize {
    let quarter = len / 4;
    let mut within = |start| match depth {
        ..=1 => start + quarter / 2,
        _ => pseudomedian(v, start, quarter, depth - 1, kernels),
    };
    let places =
        [within(start + len / 16), within(start + len / 8 * 3), within(start + len - quarter)];
    median_of_3(v, places, kernels)
}
