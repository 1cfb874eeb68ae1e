//! Whether a slice is nearly sorted, as far as a sample can tell.

use core::ops::Range;

use super::sequence::Sequence;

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

/// The way that evenly spaced elements go, if more of them agree than chance explains: by three
/// standard deviations, of √(m/12) in a sample of m.
pub(super) fn trend(v: &mut dyn Sequence, places: Range<usize>) -> Option<Trend> {
    let pairs = sample_len(places.len());
    let (stride, quorum) = (places.len() / (pairs + 1), pairs / 2 + pairs.isqrt() + 1);
    let place = |i: usize| places.start + i * stride + stride / 2;
    let mut count = |from: usize, to: usize| {
        (0..pairs).filter(|i| v.is_less(place(i + from), place(i + to))).count()
    };
    match count(0, 1) {
        rises if rises >= quorum => Some(Trend::Rising),
        rises if pairs - rises >= quorum && count(1, 0) >= quorum => Some(Trend::Falling),
        _ => None,
    }
}
