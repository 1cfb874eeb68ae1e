//! Judges from a sample whether a slice is nearly sorted, and so whether an attempt to repair it is
//! likely to cost less than quicksort.

use core::mem::replace;
use core::ops::Range;

use qxsort_core::internal::kernels::Scatter;
use qxsort_core::internal::runs::Sequence;

/// The longest sample that [`trend`] takes.
const MAX_SAMPLE: usize = 64;

/// The comparisons that [`trend`] takes at most.
pub(super) fn max_comparisons(len: usize) -> usize {
    2 * sample_len(len)
}

fn sample_len(len: usize) -> usize {
    (len.isqrt() / 2).clamp(12, MAX_SAMPLE)
}

/// Which way a slice tends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trend {
    Rising,
    Falling,
}

/// The way that elements from all over the slice go, if more of them agree than chance explains: by
/// three standard deviations, of √(m/12) in a sample of m.
pub(super) fn trend(v: &mut dyn Sequence, places: Range<usize>) -> Option<Trend> {
    let pairs = sample_len(places.len());
    let (stride, quorum) = (places.len() / (pairs + 1), pairs / 2 + pairs.isqrt() + 1);
    let mut count = |ascents: bool| {
        // Uneven steps fit no period of the input.
        let mut offsets = Scatter::new();
        let mut place = places.start + offsets.next_below(stride);
        (1..=pairs).fold(0, |count, i| {
            let before =
                replace(&mut place, places.start + i * stride + offsets.next_below(stride));
            count
                + usize::from(if ascents {
                    v.is_less(before, place)
                } else {
                    v.is_less(place, before)
                })
        })
    };
    match count(true) {
        rises if rises >= quorum => Some(Trend::Rising),
        rises if pairs - rises >= quorum && count(false) >= quorum => Some(Trend::Falling),
        _ => None,
    }
}
