//! Mergesort that borrows its working space from elements that wait to be sorted.
//!
//! It swaps where an ordinary mergesort copies, so the buffer ends with its own elements in some
//! other order. They are never compared.

use super::gap_merge::{merge_beside_buffer, merge_into_gap};
use crate::Kernels;
use crate::kernels::side::Side;

/// Sorts `v` but for the `buffer_len` elements at its end `side`. The buffer must not be empty.
///
/// Merges are balanced if the buffer is a fifth of `v` or more. With less, runs of twice its length
/// join the sorted part one by one:
///
/// ```text
/// [ buffer | sorted, 2 to 4 buffers at first | next run | next run ]
/// ```
pub(crate) fn sort_beside_buffer<T, K: Kernels<T>>(
    v: &mut [T],
    buffer_len: usize,
    side: Side,
    kernels: &mut K,
) {
    let (buffer, data) = side.split(v, buffer_len);
    let len = data.len();
    if len / 2 <= buffer_len {
        return sort_with_half_buffer(data, buffer, kernels);
    }

    let longest_run = 2 * buffer_len;
    let balanced_len = len - (len.div_ceil(longest_run) - 2) * longest_run;
    let mut sorted = balanced_len / 2;
    let mut run_len = balanced_len - sorted;
    sort_with_half_buffer(side.take(data, sorted), buffer, kernels);
    while sorted < len {
        let region = side.take(v, buffer_len + sorted + run_len);
        let (buffer, data) = side.split(region, buffer_len);
        sort_with_half_buffer(side.skip(data, sorted), buffer, kernels);
        merge_beside_buffer(region, buffer_len, sorted, side, kernels);
        sorted += run_len;
        run_len = longest_run;
    }
}

/// Sorts `v` with a buffer of at least `v.len() / 2` elements.
///
/// ```text
/// v: [ gap | right half, sorted ]      buffer: [ left half, sorted | ... ]
/// ```
fn sort_with_half_buffer<T, K: Kernels<T>>(v: &mut [T], buffer: &mut [T], kernels: &mut K) {
    if v.len() <= buffer.len() {
        return sort_with_buffer(v, buffer, kernels);
    }
    if v.len() <= kernels.leaf_len() {
        return kernels.sort_leaf(v);
    }
    let (left, right) = v.split_at_mut(v.len() / 2);
    sort_with_half_buffer(right, buffer, kernels);
    let parked = &mut buffer[..left.len()];
    ping_pong(left, parked, Destination::Buffer, kernels);
    merge_into_gap(parked, v, Side::Left, kernels);
}

/// Sorts `v` with a buffer that is at least as long.
pub fn sort_with_buffer<T, K: Kernels<T>>(v: &mut [T], buffer: &mut [T], kernels: &mut K) {
    let buffer = &mut buffer[..v.len()];
    ping_pong(v, buffer, Destination::Home, kernels);
}

/// Where [`ping_pong`] leaves the sorted elements.
#[derive(Clone, Copy)]
enum Destination {
    Home,
    Buffer,
}

impl Destination {
    fn other(self) -> Self {
        match self {
            Self::Home => Self::Buffer,
            Self::Buffer => Self::Home,
        }
    }

    /// The `[left, right, out]` of the merge that ends here.
    #[inline]
    fn merge<'a, T>(self, v: &'a mut [T], buffer: &'a mut [T]) -> [&'a mut [T]; 3] {
        let (runs, out) = match self {
            Self::Home => (buffer, v),
            Self::Buffer => (v, buffer),
        };
        let (left, right) = runs.split_at_mut(runs.len() / 2);
        [left, right, out]
    }
}

/// Top-down mergesort whose levels alternate between `v` and an equally long buffer.
fn ping_pong<T, K: Kernels<T>>(v: &mut [T], buffer: &mut [T], to: Destination, kernels: &mut K) {
    if v.len() <= kernels.leaf_len() {
        return sort_leaf(v, buffer, to, kernels);
    }
    sort_halves([v, buffer], to.other(), kernels);
    let [left, right, out] = to.merge(v, buffer);
    kernels.merge(left, right, out);
}

/// Sorts both halves of `v`. Their last merges are independent, and go to the kernels together.
fn sort_halves<T, K: Kernels<T>>([v, buffer]: [&mut [T]; 2], to: Destination, kernels: &mut K) {
    let (left, right) = v.split_at_mut(v.len() / 2);
    let (left_buffer, right_buffer) = buffer.split_at_mut(left.len());
    if right.len() <= kernels.leaf_len() {
        sort_leaf(left, left_buffer, to, kernels);
        return sort_leaf(right, right_buffer, to, kernels);
    }
    kernels.fork(
        [([left, left_buffer], to.other()), ([right, right_buffer], to.other())],
        sort_halves,
    );
    kernels.merge_pair([to.merge(left, left_buffer), to.merge(right, right_buffer)]);
}

fn sort_leaf<T, K: Kernels<T>>(v: &mut [T], buffer: &mut [T], to: Destination, kernels: &mut K) {
    kernels.sort_leaf(v);
    if let Destination::Buffer = to {
        kernels.swap(v, buffer);
    }
}
