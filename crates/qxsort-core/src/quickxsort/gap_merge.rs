//! Merges whose output overlaps one of the runs.

use crate::Kernels;
use crate::kernels::merge::{merge_backward, merge_forward, share_of_left};
use crate::kernels::side::Side;

/// From this length on, a gap is worth a binary search that lets the fast kernel fill it.
const MIN_SEARCHED_GAP: usize = 1 << 10;

/// The most that those searches add to a merge, in comparisons for each element.
pub(crate) const SEARCH_OVERHEAD: f64 = MIN_SEARCHED_GAP.ilog2() as f64 / MIN_SEARCHED_GAP as f64;

/// Merges the run `outer` with a run in `v`, which has a gap as long as `outer` at its end `side`.
///
/// ```text
/// outer: [ a a a ]    v: [ . . . | b b b b b ]      before, with the gap on the left
/// outer: [ . . . ]    v: [ a b b a b a | b b ]      after
/// ```
///
/// Returns how many elements of the inner run were beyond all of `outer`, and so did not move.
pub(crate) fn merge_into_gap<T, K: Kernels<T>>(
    mut outer: &mut [T],
    mut v: &mut [T],
    side: Side,
    kernels: &mut K,
) -> usize {
    // Each turn fills the gap. What it takes from the inner run leaves the next gap.
    while !outer.is_empty() {
        let (gap, inner) = side.split(v, outer.len());
        if inner.is_empty() {
            kernels.swap(outer, gap);
            return 0;
        }
        let (from_outer, from_inner) = fill(gap, outer, inner, side, kernels);
        outer = side.skip(outer, from_outer);
        v = side.skip(v, from_outer + from_inner);
    }
    v.len()
}

/// Merges from the end `side` of both runs until `gap` is full, or perhaps until a run is used up.
/// Returns how many elements each run gave.
fn fill<T, K: Kernels<T>>(
    gap: &mut [T],
    outer: &mut [T],
    inner: &mut [T],
    side: Side,
    kernels: &mut K,
) -> (usize, usize) {
    if gap.len() < MIN_SEARCHED_GAP {
        let [taken] = match side {
            Side::Left => merge_forward([[outer, inner, gap]], kernels),
            Side::Right => merge_backward([[outer, inner, gap]], kernels),
        };
        return taken.into();
    }
    let from_outer = match side {
        Side::Left => share_of_left(outer, inner, gap.len(), kernels),
        Side::Right => outer.len() - share_of_left(outer, inner, inner.len(), kernels),
    };
    let from_inner = gap.len() - from_outer;
    kernels.merge(side.take(outer, from_outer), side.take(inner, from_inner), gap);
    (from_outer, from_inner)
}

/// Reinhardt's merge, which needs a buffer (t) of only half the length of the far run (r).
///
/// ```text
/// [ . . . |    near run    | far 1 | far 2 ]      the buffer is at the end `side`
/// [   merged   | near rest | . . . | far 2 ]      far 1 merged forwards, into the buffer
/// [            merged              | . . . ]      far 2 merged backwards, into far 1's place
/// [ . . . |            merged              ]      slid back
/// ```
pub(crate) fn merge_beside_buffer<T, K: Kernels<T>>(
    v: &mut [T],
    buffer_len: usize,
    near_len: usize,
    side: Side,
    kernels: &mut K,
) {
    let merged_len = v.len() - buffer_len;
    let (front, far) = side.split(v, buffer_len + near_len);
    let near_rest = merge_into_gap(side.take(far, buffer_len), front, side, kernels);

    let settled = buffer_len + near_len - near_rest;
    let (front, far_2) = side.split(v, 2 * buffer_len + near_len);
    let unsettled = side.skip(side.take(front, merged_len), settled);
    merge_into_gap(far_2, unsettled, side.opposite(), kernels);

    slide(v, buffer_len, side.opposite(), kernels);
}

/// Moves the buffer at the end `from` of `v` to the other end. The rest keeps its order.
fn slide<T, K: Kernels<T>>(mut v: &mut [T], buffer_len: usize, from: Side, kernels: &mut K) {
    while v.len() > buffer_len {
        let (buffer, rest) = from.split(v, buffer_len);
        let step = buffer_len.min(rest.len());
        kernels.swap(from.take(buffer, step), from.take(rest, step));
        v = from.skip(v, step);
    }
}
