//! Selection by sampling, after Floyd and Rivest, with the median of medians as its guarantee.
//!
//! A sample says where rank `k` lies. The pivot is taken a little nearer the middle than that, so
//! that `k` ends at the inner edge of the shorter side. The next round cuts nearly all of that side
//! away, which makes n + min(k, n − k) + o(n) comparisons.

use qxsort_core::internal::kernels::{max_small_comparisons, swap};
use qxsort_core::internal::quickxsort::Scatter;
use qxsort_core::{Kernels, Pivot};

use crate::facade::select_functions;
use crate::median_of_medians::MedianOfMedians;
use crate::quickselect::{SMALL_LEN, SelectRule, quickselect};

/// The worst case, C.
const COMPARISONS_PER_ELEMENT: u64 = 37;

/// What a round can take for each element, in quarters: two passes, and a selection from at most a
/// 32nd of the slice. And what the median of medians can take to finish.
const ROUND_COST: u64 = 13;
const FALLBACK_COST: u64 = 114;

/// Samples for as long as its budget, in quarters of a comparison, also covers the fallback.
struct Sampling {
    budget: u64,
}

/// Moves the element of rank `k` to `v[k]`, on any kernels.
#[inline]
pub fn select<T, K: Kernels<T>>(v: &mut [T], k: usize, kernels: &mut K) {
    let budget = (v.len() as u64).saturating_mul(4 * COMPARISONS_PER_ELEMENT);
    quickselect(v, k, &mut Sampling { budget }, kernels);
}

impl SelectRule for Sampling {
    fn choose<T, K: Kernels<T>>(&mut self, v: &mut [T], k: usize, kernels: &mut K) -> Pivot {
        let len = v.len();
        if self.budget < (len as u64).saturating_mul(ROUND_COST + FALLBACK_COST) {
            self.budget = 0;
            return MedianOfMedians::default().choose(v, k, kernels);
        }
        self.budget -= len as u64 * ROUND_COST;

        let count = sample_len(len);
        let (stride, mut offsets) = (len / count, Scatter::new());
        for i in 0..count {
            swap(v, i, i * stride + offsets.next_below(stride));
        }
        let index = if k < len / 2 {
            aim(k / stride, count)
        } else {
            count - 1 - aim((len - 1 - k) / stride, count)
        };
        select(&mut v[..count], index, kernels);
        // A left side of half the expected length is a sign of ties.
        Pivot::hoped(count, index, (index * stride).div_ceil(2) + 1)
    }

    fn finish<T, K: Kernels<T>>(&mut self, v: &mut [T], k: usize, kernels: &mut K) -> bool {
        if k == 0 {
            let least = extreme(v, |x, least| kernels.is_less(x, least));
            swap(v, k, least);
        } else if k == v.len() - 1 {
            let greatest = extreme(v, |x, greatest| kernels.is_less(greatest, x));
            swap(v, k, greatest);
        } else if v.len() <= SMALL_LEN {
            kernels.sort_small(v);
        } else {
            return false;
        }
        true
    }
}

/// The position of an element that no other one beats.
fn extreme<T>(v: &[T], mut beats: impl FnMut(&T, &T) -> bool) -> usize {
    let best = v.iter().enumerate().reduce(|best, x| if beats(x.1, best.1) { x } else { best });
    best.map_or(0, |(place, _)| place)
}

/// An odd number near n^(2/3) / 2. It is small enough to be sorted, or at most a 32nd of `len`.
#[inline]
fn sample_len(len: usize) -> usize {
    let ideal = 1 << (len.ilog2() * 2 / 3 - 1);
    ((ideal.min(SMALL_LEN.max(len / 32)) - 1) | 1).max(3)
}

/// The pivot's index in a sample of `count`, for a rank that is expected at `expected`: some
/// standard deviations further in, but not beyond the middle. A deviation costs less the larger the
/// sample is. Falling short costs a whole pass at the edge of the slice, and nothing at its middle.
#[inline]
fn aim(expected: usize, count: usize) -> usize {
    if count <= SMALL_LEN {
        return expected.min(count / 2);
    }
    let deviations = count.ilog2().div_ceil(3) as usize;
    let at_the_edge = deviations * ((expected + 1).isqrt() + 1);
    let margin = at_the_edge as u64 * count.saturating_sub(2 * expected) as u64 / count as u64;
    (expected + margin as usize).min(count / 2)
}

select_functions!("mom_select::", select);

/// The most comparator calls that [`select_nth`] can take on `len` elements, ties included. It
/// holds for any comparator, even one that is no total order. Saturates.
///
/// ```
/// assert_eq!(mom_select::max_comparisons(1000), 37_000);
/// ```
#[must_use]
pub fn max_comparisons(len: usize) -> u64 {
    if len <= SMALL_LEN {
        max_small_comparisons(len)
    } else {
        COMPARISONS_PER_ELEMENT.saturating_mul(len as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn samples_grow_as_the_bound_allows() {
        let lens = [17, 64, 511, 512, 1024, 1 << 12, 1 << 15];
        assert_eq!(lens.map(sample_len), [3, 7, 15, 15, 31, 127, 511]);
        assert_eq!([16, 17].map(max_comparisons), [63, 37 * 17]);
    }

    #[test]
    fn the_aim_is_widest_at_the_edge_of_a_large_sample() {
        assert_eq!([0, 15, 500, 1024].map(|expected| aim(expected, 2047)), [8, 34, 547, 1023]);
        assert_eq!(aim(2, 15), 2);
    }

    #[test]
    fn the_sample_spans_the_slice_and_mirrors_its_aim() {
        for (k, index) in [(319, 15), (320, 16), (4095 - 319, 111), (4095 - 320, 110), (2047, 63)] {
            let mut v: [usize; 4096] = core::array::from_fn(|i| i);
            let pivot = Sampling { budget: u64::MAX }.choose(&mut v, k, &mut usize::lt);
            assert_eq!(pivot, Pivot::hoped(127, index, index * 16 + 1));
            assert_eq!(v[index] / 32, index);
        }
    }
}
