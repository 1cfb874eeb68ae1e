//! Selection by sampling, after Floyd and Rivest, with the median of medians as its guarantee.
//!
//! A sample says where rank `k` lies. The pivot is taken a little nearer the middle than that, so
//! that `k` ends at the inner edge of the shorter side. The next round cuts nearly all of that side
//! away, which makes n + min(k, n − k) + o(n) comparisons.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Erased, Scatter, Side, choose_pivot, swap};
use qxsort_core::internal::runs::{Sequence, Short, Slice};

use crate::facade::select_functions;
use crate::median_of_medians::{self, MedianOfMedians};

/// What the median of medians can take for each element.
const FALLBACK_COST: u64 = median_of_medians::COMPARISONS_PER_ELEMENT as u64 + 1;

/// What the scan and the sampled rounds may take for each element, on top of that.
const SLACK: u64 = 8;

/// What a round can take for each element: a pass, and its pivot. That is a pseudomedian, or a
/// selection from at most a 32nd of the slice.
const ROUND_COST: u64 = 2;

/// A sample pays from this length on, for elements of up to eight bytes. It has to be moved, so for
/// larger ones that length grows with the square of their size.
const MIN_SAMPLED_LEN: usize = 512;

/// A rank within this fraction of an end is near it.
const EDGE_DIVISOR: usize = 7;

/// Moves the element of rank `k` to `v[k]`, on any kernels.
#[inline]
pub fn select<T, K: Kernels<T>>(v: &mut [T], k: usize, kernels: &mut K) {
    let len = v.len();
    if k == 0 || k == len - 1 {
        select_extreme(v, k, kernels);
    } else if len <= max_sorted_len::<T>() {
        if let Some(short) = Short::unsorted(v, kernels) {
            short.finish(kernels);
        }
    } else {
        select_long(v, k, kernels);
    }
}

/// Up to this length, sorting takes less time than another round.
pub(crate) const fn max_sorted_len<T>() -> usize {
    if size_of::<T>() <= size_of::<u64>() {
        Short::MAX_INSERTED_LEN
    } else {
        Short::MAX_SORTED_LEN / 2
    }
}

#[inline(never)]
fn select_long<T, K: Kernels<T>>(mut v: &mut [T], mut k: usize, kernels: &mut K) {
    let len = v.len();
    // The first comparison spares a slice that is sorted but for its end a scan in vain.
    if !kernels.is_less(&v[len - 1], &v[len - 2 - len / 16])
        && Slice::new(v, kernels).ascent(0..len) == len
    {
        return;
    }
    let mut budget = (len as u64).saturating_mul(FALLBACK_COST + SLACK - 1);
    // The last pivot before `v`, which nothing in `v` is less than.
    let mut floor: Option<&T> = None;
    // A SIMD network sorts many more elements in the time of a round.
    while v.len() > max_sorted_len::<T>().max(kernels.small_len() / 4) {
        let len = v.len() as u64;
        if k == 0 || k == v.len() - 1 {
            return select_extreme(v, k, kernels);
        }
        if budget < len.saturating_mul(ROUND_COST + FALLBACK_COST) {
            return fall_back(v, k, kernels);
        }
        budget -= len * ROUND_COST;

        let place = choose(v, k, kernels);
        swap(v, 0, place);
        let (pivot, rest) = v.split_at_mut(1);
        // A pivot that equals the floor is the least key here, so its ties are done with.
        let is_least = floor.is_some_and(|floor| !kernels.is_less(floor, &pivot[0]));
        let left =
            kernels.partition(rest, &pivot[0], if is_least { Side::Left } else { Side::Right });
        if !is_least {
            swap(v, 0, left);
        }
        let (before, rest) = v.split_at_mut(left);
        let (pivot, after) = rest.split_at_mut(1);
        if k > left {
            (v, k, floor) = (after, k - left - 1, Some(&pivot[0]));
        } else if k < left && !is_least {
            v = before;
        } else {
            return;
        }
    }
    if size_of::<T>() <= size_of::<u64>() {
        kernels.sort_small(v);
    } else {
        Short::sort(v, kernels);
    }
}

/// Seldom needed, so its code is shared by all orders on a type.
#[cold]
fn fall_back<T, K: Kernels<T>>(v: &mut [T], k: usize, kernels: &mut K) {
    if const { K::IS_PER_CLOSURE } {
        MedianOfMedians::ADAPTIVE.select(v, k, &mut Erased::new(kernels));
    } else {
        MedianOfMedians::ADAPTIVE.select(v, k, kernels);
    }
}

/// The place of a pivot for finding rank `k`.
#[inline]
fn choose<T, K: Kernels<T>>(v: &mut [T], k: usize, kernels: &mut K) -> usize {
    let (len, words) = (v.len(), size_of::<T>().div_ceil(size_of::<u64>()));
    if len < MIN_SAMPLED_LEN.saturating_mul(words.saturating_mul(words)) {
        // Near an end, a pivot that leans that way mostly leaves less to do.
        let edge = len / EDGE_DIVISOR;
        let lean = (k < edge).then_some(Side::Left).or((len - k <= edge).then_some(Side::Right));
        return choose_pivot(v, lean, kernels);
    }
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
    index
}

/// Moves the least element to the start of `v`, or the greatest to its end.
fn select_extreme<T, K: Kernels<T>>(v: &mut [T], k: usize, kernels: &mut K) {
    let place = match k {
        0 => extreme(v, |x, least| kernels.is_less(x, least)),
        _ => extreme(v, |x, greatest| kernels.is_less(greatest, x)),
    };
    swap(v, k, place);
}

/// The position of an element that no other one beats.
fn extreme<T>(v: &[T], mut beats: impl FnMut(&T, &T) -> bool) -> usize {
    let best = v.iter().enumerate().reduce(|best, x| if beats(x.1, best.1) { x } else { best });
    best.map_or(0, |(place, _)| place)
}

/// An odd number near n^(2/3) / 2. It is at most a 32nd of `len`.
#[inline]
fn sample_len(len: usize) -> usize {
    let ideal = 1 << (len.ilog2() * 2 / 3 - 1);
    (ideal.min(len / 32) - 1) | 1
}

/// The pivot's index in a sample of `count`, for a rank that is expected at `expected`: some
/// standard deviations further in, but not beyond the middle. A deviation costs less the larger the
/// sample is. Falling short costs a whole pass at the edge of the slice, and nothing at its middle.
#[inline]
fn aim(expected: usize, count: usize) -> usize {
    if count < 16 {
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
/// assert_eq!(mom_select::max_comparisons(1000), 31_000);
/// ```
#[must_use]
pub fn max_comparisons(len: usize) -> u64 {
    if len <= Short::MAX_SORTED_LEN / 2 {
        Short::max_comparisons(len)
    } else {
        (FALLBACK_COST + SLACK).saturating_mul(len as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn samples_grow_as_the_bound_allows() {
        assert_eq!([512, 1024, 1 << 12, 1 << 15].map(sample_len), [15, 31, 127, 511]);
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
            assert_eq!(choose(&mut v, k, &mut usize::lt), index);
            assert_eq!(v[index] / 32, index);
        }
    }
}
