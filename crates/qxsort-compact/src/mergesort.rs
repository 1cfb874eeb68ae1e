//! In-place mergesort, after Katajainen, Pasanen and Teuhola.

use crate::merge::{count_less, merge, merge_sparse};
use crate::steps::Steps;

/// Sorts the first `len` elements of `v`.
///
/// Each round sorts half of what is unsorted with the other half as its buffer, and merges it into
/// the sorted part.
///
/// ```text
/// [ buffer |  half  |      sorted      ]    before a round
/// [  run   |  gap   |      sorted      ]    after sorting
/// [  gap   |          sorted           ]    after merging
/// ```
pub(crate) fn sort<S: Steps + ?Sized>(v: &mut S, len: usize) {
    if len < 2 {
        return;
    }
    // The first run has nothing to merge with, and goes straight to the end.
    let mut unsorted = len - len / 2;
    sort_into(v, 0, unsorted, len / 2);

    // The runs halve, so their elements land twice as far apart in each round.
    let mut stride = 1;
    while unsorted > 1 {
        let half = unsorted / 2;
        stride *= 2;
        sort_into(v, unsorted - half, 0, half);
        match stride {
            2 => merge(v, 0..half, unsorted..len),
            _ => merge_sparse(v, 0..half, unsorted..len, stride),
        }
        unsorted -= half;
    }

    // The last element is its own gap: sliding the lesser ones left carries it to its place.
    let less = count_less(v, 0, 1..len, stride);
    v.slide(1, 0, less);
}

/// Sorts the `len` elements at `from`, one or more, into a gap at `to` that does not overlap them.
///
/// ```text
/// from                    to
/// [ first | second ] ... [       gap       ]    before
/// [ first |  gap   ] ... [  gap  |  right  ]    after sorting the second half
/// [  gap  |  left  ] ... [  gap  |  right  ]    after sorting the first
/// [      gap       ] ... [     sorted      ]    after merging
/// ```
fn sort_into<S: Steps + ?Sized>(v: &mut S, from: usize, to: usize, len: usize) {
    if len <= 2 {
        // Of two elements the lesser goes first. Either way, one is left to move.
        let is_reversed = len == 2 && v.take_lesser(from, from + 1, to);
        let last = len - 1;
        return v.slide(from + last - usize::from(is_reversed), to + last, 1);
    }
    let half = len / 2;
    let (left, right) = (from + half, to + half);
    sort_into(v, left, right, len - half);
    sort_into(v, from, left, half);
    merge(v, left..left + half, right..to + len);
}
