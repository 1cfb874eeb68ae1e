//! Merging a short run into a long one, with few comparisons and no buffer.
//!
//! The comparisons are those of Hwang and Lin's merge with a fixed stride: for each element of the
//! short run, stride through the long run until past its place, and bisect the last stride.

use core::hint::select_unpredictable as select;
use core::ops::Range;

use super::sequence::{Sequence, Slice};
use crate::Kernels;
use crate::kernels::side::Side;

/// So few elements are carried along together: one rotation each, where halving would take three.
pub(super) const MAX_CARRIED: usize = 16;

/// Merges the runs `v[..mid]` and `v[mid..]`, stably: the left one wins ties.
///
/// For runs of s ≤ m elements, the stride is m/s rounded down to a power of two, 2^t. The merge
/// takes at most s(t + 1) + ⌊m/2^t⌋ ≤ s log(m/s) + 2s comparisons, and O(m log s) moves. It starts
/// at the short run's end of `v`, and moves nothing beyond the last place that it finds.
#[inline]
pub fn merge_by_strides<T, K: Kernels<T>>(v: &mut [T], mid: usize, kernels: &mut K) {
    let places = 0..v.len();
    merge(&mut Slice::new(v, kernels), places, mid);
}

/// As [`merge_by_strides`], on the runs that meet at `mid`.
pub(super) fn merge(v: &mut dyn Sequence, places: Range<usize>, mid: usize) {
    let (left, right) = (mid - places.start, places.end - mid);
    let (side, short_len) = if left <= right { (Side::Left, left) } else { (Side::Right, right) };
    if let Some(mean_gap) = left.max(right).checked_div(short_len) {
        Strides { v, places, side, log_len: mean_gap.ilog2() }.insert(0, short_len);
    }
}

/// Strides of 2^`log_len` elements. Its offsets count from the end `side`, where the short run is.
struct Strides<'a> {
    v: &'a mut dyn Sequence,
    places: Range<usize>,
    side: Side,
    log_len: u32,
}

impl Strides<'_> {
    /// Merges a short run that starts at `from` as far as its last element, and returns that end.
    ///
    /// Carrying the whole short run from each place to the next would take quadratic time. So its
    /// far half waits, and catches up in one rotation. Each level of halving moves O(n) elements.
    ///
    /// ```text
    /// [ near | far  | long run          ]      with the short run on the left
    /// [ far  | near | long run          ]
    /// [ far  | merged        | the rest ]
    /// [ merged        | far  | the rest ]
    /// ```
    fn insert(&mut self, mut from: usize, short_len: usize) -> usize {
        if short_len <= MAX_CARRIED {
            for carried in (1..=short_len).rev() {
                let passed = self.count_passed(from, carried);
                self.carry(from, carried, passed);
                from += passed + 1;
            }
            return from;
        }
        let (far, near) = (short_len / 2, short_len.div_ceil(2));
        self.carry(from, near, far);
        let merged = self.insert(from + far, near) - (from + far);
        self.carry(from, far, merged);
        self.insert(from + merged, far)
    }

    /// Moves the `len` elements at `from` past the next `distance`.
    fn carry(&mut self, from: usize, len: usize, distance: usize) {
        let (Range { start, end }, mid, to) =
            (self.places.clone(), from + len, from + len + distance);
        match self.side {
            Side::Left => self.v.rotate(start + from..start + to, start + mid),
            Side::Right => self.v.rotate(end - to..end - from, end - mid),
        }
    }

    /// How many elements of the long run the first of the `carried` ones at `from` has to pass.
    /// Takes a comparison for each whole stride of them, and at most 1 + `log_len` more.
    fn count_passed(&mut self, from: usize, carried: usize) -> usize {
        let Range { start, end } = self.places;
        let mut passes = |count: usize| {
            let other = from + carried + count - 1;
            other < end - start
                && match self.side {
                    Side::Left => self.v.is_less(start + other, start + from),
                    Side::Right => self.v.is_less(end - 1 - from, end - 1 - other),
                }
        };
        let mut count = 0;
        while passes(count + (1 << self.log_len)) {
            count += 1 << self.log_len;
        }
        for bit in (0..self.log_len).rev() {
            let probe = count + (1 << bit);
            count = select(passes(probe), probe, count);
        }
        count
    }
}
