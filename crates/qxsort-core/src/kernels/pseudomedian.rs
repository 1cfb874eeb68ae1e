//! Pivots for quicksort: medians of medians of three, nested deeper as the slice grows.

use core::hint::select_unpredictable as select;

use crate::Kernels;
use crate::kernels::median::median_of_3;
use crate::kernels::scatter::Scatter;
use crate::kernels::side::Side;

/// How deeply the medians nest for a slice of 2^`log_len`: one more level for each factor of 8, so
/// the sample is about √n.
#[inline]
const fn depth(log_len: u32) -> u32 {
    log_len / 3
}

/// The most comparisons that [`choose`] takes for a slice whose length has this whole logarithm.
pub const fn max_comparisons(log_len: u32) -> u64 {
    3 * (3_u64.pow(depth(log_len)) - 1) / 2
}

/// The position of a pivot in `v`, which has more than 16 elements. Nothing moves.
///
/// It is the middle one of three candidates. With a side to `lean` to, it is the outer one there.
#[inline]
pub fn choose<T, K: Kernels<T>>(v: &[T], lean: Option<Side>, kernels: &mut K) -> usize {
    let (mut places, len) = (Scatter::new(), v.len());
    let candidates = match depth(len.ilog2()) {
        ..=1 => [places.next_below(len), places.next_below(len), places.next_below(len)],
        depth => pseudomedians(v, &mut places, depth - 1, kernels),
    };
    let Some(side) = lean else { return median_of_3(v, candidates, kernels) };
    candidates[1..].iter().fold(candidates[0], |best, &other| {
        select(kernels.is_less(&v[other], &v[best]) == (side == Side::Left), other, best)
    })
}

/// Three pseudomedians, each of which nests `depth` deep.
fn pseudomedians<T, K: Kernels<T>>(
    v: &[T],
    places: &mut Scatter,
    depth: u32,
    kernels: &mut K,
) -> [usize; 3] {
    let mut medians = [0; 3];
    for median in &mut medians {
        *median = match depth {
            ..=1 => median_of_next_3(v, places, kernels),
            _ => median_of_3(v, pseudomedians(v, places, depth - 1, kernels), kernels),
        };
    }
    medians
}

/// The sample is under a seventh of the slice, so no place comes up twice.
#[inline(always)]
fn median_of_next_3<T, K: Kernels<T>>(v: &[T], places: &mut Scatter, kernels: &mut K) -> usize {
    let len = v.len();
    median_of_3(
        v,
        [places.next_below(len), places.next_below(len), places.next_below(len)],
        kernels,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sample_triples_for_each_factor_of_eight() {
        let v: [usize; 4096] = core::array::from_fn(|i| i);
        for (len, sample_len) in [(21, 3), (63, 3), (64, 9), (511, 9), (512, 27), (4096, 81)] {
            let (mut seen, mut calls) = ([false; 4096], 0);
            // With these answers, no median of three can stop early.
            choose(&v[..len], None, &mut |&a: &usize, &b: &usize| {
                (seen[a], seen[b], calls) = (true, true, calls + 1);
                calls % 3 == 1
            });
            assert_eq!(seen.iter().filter(|&&seen| seen).count(), sample_len, "{len}");
            assert_eq!(calls, max_comparisons(len.ilog2()), "{len}");
        }
    }

    #[test]
    fn sorted_keys_get_a_central_pivot() {
        let v: [usize; 4096] = core::array::from_fn(|i| i);
        for len in [40, 100, 1000, 4096] {
            let pivot = choose(&v[..len], None, &mut usize::lt);
            assert!(pivot.abs_diff(len / 2) <= len / 8, "{pivot} of {len}");
        }
    }
}
