//! Merging a short run into a long one, with few comparisons and no buffer.
//!
//! The comparisons are those of Hwang and Lin's merge with a fixed stride: for each element of the
//! short run, stride through the long run until past its place, and bisect the last stride.

use core::hint::select_unpredictable as select;

use crate::Kernels;
use crate::kernels::order::swapped_if;
use crate::kernels::rotate::rotate;
use crate::kernels::side::Side;

/// So few elements are carried along together: one rotation each, where halving would take three.
const MAX_CARRIED: usize = 16;

/// Merges the runs `v[..mid]` and `v[mid..]`, stably: the left one wins ties.
///
/// For runs of s ≤ m elements, the stride is m/s rounded down to a power of two, 2^t. The merge
/// takes at most s(t + 1) + ⌊m/2^t⌋ ≤ s log(m/s) + 2s comparisons, and O(m log s) moves. It starts
/// at the short run's end of `v`, and moves nothing beyond the last place that it finds.
pub fn merge_by_strides<T, K: Kernels<T>>(v: &mut [T], mid: usize, kernels: &mut K) {
    let rest = v.len() - mid;
    let (side, short_len) = if mid <= rest { (Side::Left, mid) } else { (Side::Right, rest) };
    if let Some(mean_gap) = (v.len() - short_len).checked_div(short_len) {
        Strides { side, log_len: mean_gap.ilog2() }.insert(v, short_len, kernels);
    }
}

/// Strides of 2^`log_len` elements, away from the end `side`, where the short run is.
#[derive(Clone, Copy)]
struct Strides {
    side: Side,
    log_len: u32,
}

impl Strides {
    /// Merges as far as the last element of the short run, and returns how many that makes.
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
    fn insert<T, K: Kernels<T>>(self, v: &mut [T], short_len: usize, kernels: &mut K) -> usize {
        let side = self.side;
        if short_len <= MAX_CARRIED {
            let mut merged = 0;
            for carried in (1..=short_len).rev() {
                let rest = side.skip(v, merged);
                let passed = self.count_passed(rest, carried, kernels);
                self.carry(rest, carried, passed, kernels);
                merged += passed + 1;
            }
            return merged;
        }
        let (far, near) = (short_len / 2, short_len.div_ceil(2));
        self.carry(v, near, far, kernels);
        let merged = self.insert(side.skip(v, far), near, kernels);
        self.carry(v, far, merged, kernels);
        merged + self.insert(side.skip(v, merged), far, kernels)
    }

    /// Moves the first `len` elements past the next `distance`.
    fn carry<T, K: Kernels<T>>(self, v: &mut [T], len: usize, distance: usize, kernels: &mut K) {
        let mid = if self.side == Side::Left { len } else { distance };
        rotate(self.side.take(v, len + distance), mid, |a, b| kernels.swap(a, b));
    }

    /// How many elements of the long run the first of the `carried` ones has to pass. Takes a
    /// comparison for each whole stride of them, and at most 1 + `log_len` more.
    fn count_passed<T, K: Kernels<T>>(self, v: &[T], carried: usize, kernels: &mut K) -> usize {
        let is_mirrored = self.side == Side::Right;
        let nth = |i: usize| &v[if is_mirrored { v.len() - 1 - i } else { i }];
        let mut passes = |count: usize| {
            count <= v.len() - carried && {
                let (a, b) = swapped_if(is_mirrored, nth(carried + count - 1), nth(0));
                kernels.is_less(a, b)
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
