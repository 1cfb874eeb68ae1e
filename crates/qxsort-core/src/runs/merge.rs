//! Merging with no buffer but the stack.
//!
//! A rotation cuts the merge in two, until the parts fit on the stack:
//!
//! ```text
//! [ low left | high left | low right | high right ]
//! [ low left | low right ][ high left | high right ]
//! ```

use core::ops::Range;

use super::sequence::{Sequence, Slice};
use super::strides;
use crate::Kernels;
use crate::kernels::merge::share_of_left_by;

/// A run this many times shorter than the whole is quicker to insert than to merge.
const MIN_IMBALANCE: usize = 32;

/// Merges the runs `v[..mid]` and `v[mid..]`, stably, with O(n) comparisons and O(n log n) moves.
#[inline]
pub fn merge_in_place<T, K: Kernels<T>>(v: &mut [T], mid: usize, kernels: &mut K) {
    let len = v.len();
    if const { K::IS_PER_CLOSURE } || len <= kernels.grain() || is_lopsided(&(0..len), mid) {
        return merge(&mut Slice::new(v, kernels), 0..len, mid);
    }
    let [low_mid, cut, high_mid] = cut(&mut Slice::new(v, kernels), 0..len, mid);
    let (low, high) = v.split_at_mut(cut);
    kernels.fork([([low], low_mid), ([high], high_mid - cut)], |[v], mid, kernels| {
        merge_in_place(v, mid, kernels);
    });
}

/// Merges the runs that meet at `mid`.
pub(super) fn merge(v: &mut dyn Sequence, places: Range<usize>, mid: usize) {
    if is_lopsided(&places, mid) {
        strides::merge(v, places, mid);
    } else if !v.merge_on_stack(places.clone(), mid) {
        let [low_mid, cut, high_mid] = cut(v, places.clone(), mid);
        merge(v, places.start..cut, low_mid);
        merge(v, cut..places.end, high_mid);
    }
}

fn is_lopsided(places: &Range<usize>, mid: usize) -> bool {
    (mid - places.start).min(places.end - mid) <= places.len() / MIN_IMBALANCE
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

/// The most comparisons that [`merge_in_place`] takes on `len` elements. Saturates.
///
/// The merges on the stack take one for each element. A part is cut only if it is longer than 512,
/// and into thirds at worst, so the searches add less than a sixteenth.
pub fn max_comparisons(len: usize) -> usize {
    len.saturating_add(len / 16)
}
