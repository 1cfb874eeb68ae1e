//! Partitioning round a pivot so that both sides get their margin, even among equal keys.
//!
//! A comparison cannot tell a tie from a lesser or a greater key, so a pass sends all ties one way.
//! That could leave the other side empty. Here they go left until the left side has its margin, and
//! right from then on:
//!
//! ```text
//! [ ≤ pivot: the first part | < pivot |p|             ≥ pivot             ]
//! ```
//!
//! If the right side is then short, the ties that it lacks are all in the first part. Only that
//! part is compared again. `docs/guarantees.md` has the proofs.

use core::ops::Range;

use super::pivot::Pivot;
use crate::Kernels;
use crate::kernels::moves::swap;
use crate::kernels::scatter::Scatter;
use crate::kernels::set::exchange_blocks;
use crate::kernels::side::Side;

/// The most comparisons that the search for ties may spend for each that it finds.
const MAX_TIE_WORTH: u32 = 12;

/// A sample for that search is taken from this many places.
const SAMPLED_BLOCKS: usize = 16;

/// Partitions `v` round the pivot. Returns the places of the pivot and of those of its ties that
/// were found: nothing before them is greater, and nothing after them is less.
///
/// A guaranteed pivot can take any of those places, and at one of them it has its margin on both
/// sides. A selection passes the `rank` that it wants, which spares work on the side that it drops.
pub fn split<T, K: Kernels<T>>(
    v: &mut [T],
    pivot: Pivot,
    rank: Option<usize>,
    kernels: &mut K,
) -> Range<usize> {
    let Pivot { sample_len, index, .. } = pivot;
    let margin = if pivot.is_guaranteed { pivot.margin } else { 0 };
    let (low, rest) = v.split_at_mut(index + 1);
    let mut pass = Pass { pivot: &low[index], v: rest, left: 0, seen: sample_len - index - 1 };

    // A chunk is no longer than what the left side lacks. But that shrinks towards 1, so a least
    // length keeps the chunks few. The bounds allow for the surplus that this can cause.
    let (wanted, least_chunk) = (rank.map_or(margin, |rank| rank.min(margin)), margin / 16 + 6);
    while index + pass.left < wanted && pass.unseen() > 0 {
        pass.advance((wanted - index - pass.left).max(least_chunk), Side::Left, kernels);
    }
    let (first_left, first_seen) = (pass.left, pass.seen + index + 1 - sample_len);
    let later_seen = pass.unseen();
    pass.advance(later_seen, Side::Right, kernels);
    let less = pass.left;
    let (first_len, place, right_len) = (index + first_left, index + less, pass.v.len() - less);

    // Where ties are common, a clearly smaller share of the elements went left once ties no longer
    // did. That sign costs no comparison, so distinct keys seldom start a search.
    let ties_show = 4 * (less - first_left) as u128 * (first_seen as u128)
        < 3 * first_left as u128 * later_seen as u128;
    let mut credit = 0;
    if ties_show && right_len >= margin && rank.is_none_or(|rank| rank > place) {
        let worth = (low.len() + pass.v.len()).ilog2().saturating_sub(2).min(MAX_TIE_WORTH);
        credit = pass.gather_ties(worth as usize, right_len - margin, kernels);
    }
    let end = index + 1 + pass.left;

    swap(v, index, first_len);
    swap(v, first_len, place);
    if (right_len >= margin && credit < first_len) || rank.is_some_and(|rank| rank >= place) {
        return place..end;
    }
    let (left, rest) = v.split_at_mut(place);
    let lesser = kernels.partition(&mut left[..first_len], &rest[0], Side::Right);
    exchange_blocks(&mut left[lesser..], place - first_len, kernels);
    place - (first_len - lesser)..end
}

/// A partition that goes chunk by chunk.
///
/// ```text
/// [ left side | right side |     not yet compared     ]
/// 0           left         seen
/// ```
struct Pass<'a, T> {
    pivot: &'a T,
    v: &'a mut [T],
    left: usize,
    seen: usize,
}

impl<T> Pass<'_, T> {
    fn unseen(&self) -> usize {
        self.v.len() - self.seen
    }

    /// Partitions up to `len` more elements, with their ties to the side `ties`.
    fn advance<K: Kernels<T>>(&mut self, len: usize, ties: Side, kernels: &mut K) {
        let end = self.seen + len.min(self.unseen());
        let found = kernels.partition(&mut self.v[self.seen..end], self.pivot, ties);
        exchange_blocks(&mut self.v[self.left..self.seen + found], found, kernels);
        (self.left, self.seen) = (self.left + found, end);
    }

    /// Goes over the right side again and moves its ties left, for as long as that pays. The pivot,
    /// and each of the first `spare` ties, pay for `worth` comparisons. Returns what is not spent.
    fn gather_ties<K: Kernels<T>>(&mut self, worth: usize, spare: usize, kernels: &mut K) -> usize {
        let start = self.left;
        self.seen = start;
        loop {
            let earned = worth.saturating_mul(1 + spare.min(self.left - start));
            let credit = earned - (self.seen - start);
            if credit == 0 || self.unseen() == 0 {
                return credit;
            }
            sample_to_front(&mut self.v[self.seen..], credit, kernels);
            self.advance(credit, Side::Left, kernels);
        }
    }
}

/// Fills the first `len` places of `v` from all over it, so that a stretch without ties does not
/// end the search. Does nothing if they are most of `v`.
fn sample_to_front<T, K: Kernels<T>>(v: &mut [T], len: usize, kernels: &mut K) {
    if len > v.len() / 2 {
        return;
    }
    let (front, rest) = v.split_at_mut(len);
    let mut places = Scatter::new();
    for block in front.chunks_mut(len.div_ceil(SAMPLED_BLOCKS)) {
        let start = places.next_below(rest.len() - block.len() + 1);
        kernels.swap(&mut rest[start..start + block.len()], block);
    }
}
