//! Merging with no buffer but the stack.
//!
//! The kernels merge runs of up to about 16 MiB. A rotation cuts a longer merge in two, and does
//! the same to share one between threads:
//!
//! ```text
//! [ low left | high left | low right | high right ]
//! [ low left | low right ][ high left | high right ]
//! ```

use core::ops::Range;

use super::sequence::{Sequence, Slice};
use super::strides;
use crate::Kernels;
use crate::kernels::insertion::insert_last;
use crate::kernels::merge::share_of_left_by;

/// A run this many times shorter than the whole is inserted with few comparisons. For large
/// elements a quarter of that is enough.
const MIN_IMBALANCE: usize = 32;

/// That moves the long run once more for each doubling of the short one. It stops paying when those
/// moves add up to this many bytes for each element.
const MAX_INSERTION_BYTES: usize = 160;

/// Up to this length, nothing is worth deciding before the merge starts.
const MAX_SHORT_LEN: usize = 32;

/// From this length on, a sixteenth covers the two comparisons that end the search for elements in
/// place.
const MIN_TRIMMED_LEN: usize = 65;

/// Merges the runs `v[..mid]` and `v[mid..]` stably, with long parts as tasks if there are threads.
#[inline]
pub fn merge_in_place<T, K: Kernels<T>>(v: &mut [T], mid: usize, kernels: &mut K) {
    let len = v.len();
    if const { !K::IS_PER_CLOSURE } && len > kernels.grain() && !is_lopsided(mid, len - mid, 0) {
        let [low_mid, cut, high_mid] = cut(&mut Slice::new(v, kernels), 0..len, mid);
        let (low, high) = v.split_at_mut(cut);
        return kernels.fork([([low], low_mid), ([high], high_mid - cut)], |[v], mid, kernels| {
            merge_in_place(v, mid, kernels);
        });
    }
    if mid == 0 || mid == len || !kernels.is_less(&v[mid], &v[mid - 1]) {
        return;
    }
    if len > MAX_SHORT_LEN {
        <dyn Sequence>::merge(&mut Slice::new(v, kernels), 0..len, mid);
    } else if mid == len - 1 {
        insert_last(v, kernels);
    } else {
        kernels.merge_runs(v, mid);
    }
}

impl dyn Sequence + '_ {
    /// Merges the runs that meet at `mid`, on this thread.
    pub fn merge(&mut self, mut places: Range<usize>, mid: usize) {
        let (start, end) = (places.start, places.end);
        if places.len() >= MIN_TRIMMED_LEN && !is_lopsided(mid - start, end - mid, 0) {
            // The elements at either end that are in their places need not move.
            places.start += gallop(mid - start, |i| !self.is_less(mid, start + i));
            places.end -= gallop(end - mid, |i| !self.is_less(end - 1 - i, mid - 1));
        }
        self.merge_all(places, mid);
    }

    fn merge_all(&mut self, places: Range<usize>, mid: usize) {
        if is_lopsided(mid - places.start, places.end - mid, self.element_size()) {
            strides::merge(self, places, mid);
        } else if !self.merge_runs(places.clone(), mid) {
            let [low_mid, cut, high_mid] = cut(self, places.clone(), mid);
            self.merge_all(places.start..cut, low_mid);
            self.merge_all(cut..places.end, high_mid);
        }
    }

    /// The most comparisons that a merge of `len` elements takes. Saturates.
    ///
    /// Placing the elements takes one for each. The binary searches that cut a merge, or that fill
    /// a page from both ends, add less than a sixteenth.
    pub fn max_merge_comparisons(len: usize) -> usize {
        len.saturating_add(len / 16)
    }
}

/// A number of places from 0 on, and at most `len`, that all pass `test`. It misses less than an
/// eighth of those that do, and takes at most one call more than it finds.
fn gallop(len: usize, mut test: impl FnMut(usize) -> bool) -> usize {
    let (mut passed, mut step) = (0, 1);
    while passed + step <= len && test(passed + step - 1) {
        (passed, step) = (passed + step, passed / 8 + 1);
    }
    passed
}

/// Whether to merge runs of these lengths by inserting the shorter one.
#[inline]
fn is_lopsided(left: usize, right: usize, element_size: usize) -> bool {
    let short = left.min(right);
    let doublings = (short / strides::MAX_CARRIED + 1).ilog2() as usize;
    short <= (left + right) / if element_size > 64 { MIN_IMBALANCE / 4 } else { MIN_IMBALANCE }
        && doublings.saturating_sub(1).saturating_mul(element_size) <= MAX_INSERTION_BYTES
}

/// Cuts a merge in two. Returns where the runs of the low one meet, where it ends, and where the
/// runs of the high one meet.
fn cut(v: &mut dyn Sequence, Range { start, end }: Range<usize>, mid: usize) -> [usize; 3] {
    let lens = [mid - start, end - mid];
    // Cutting at `mid` makes the rotation a plain swap of two equally long blocks.
    let rank = if lens[0].min(lens[1]) > (end - start) / 3 { lens[0] } else { (end - start) / 2 };
    let low_left = share_of_left_by(lens, rank, |right, left| v.is_less(mid + right, start + left));
    let high_mid = mid + (rank - low_left);
    v.rotate(start + low_left..high_mid, mid);
    [start + low_left, start + rank, high_mid]
}
