//! Measuring runs.

use core::ops::Range;

use crate::Kernels;

/// Pairs that a scan compares for each check of the slice's end.
const UNROLL: usize = 4;

/// Elements that ascend or descend. Either kind of run may have ties, but for a descent in a
/// stable sort: reversing it would reverse them.
pub struct Run {
    /// Where in the slice it lies.
    pub places: Range<usize>,
    /// Whether it has to be reversed to be sorted.
    pub descends: bool,
}

/// The run that holds `v[probe]` and the element after it.
#[inline]
pub fn run_through<T, K: Kernels<T>>(v: &[T], probe: usize, kernels: &mut K) -> Run {
    let mut end = probe + ascent(&v[probe..], kernels);
    // What looked like an ascent may be the level start of a descent.
    let is_level = |kernels: &mut K| !K::IS_STABLE && !kernels.is_less(&v[probe], &v[end - 1]);
    let descends = end < v.len() && (end == probe + 1 || is_level(kernels));
    let ends_descent = |a: &T, b: &T, kernels: &mut K| {
        if K::IS_STABLE { !kernels.is_less(b, a) } else { kernels.is_less(a, b) }
    };
    if descends {
        end += unbroken(&v[end..], |a, b| ends_descent(a, b, kernels));
    }
    let breaks = |pair: &[T]| {
        let (a, b) = (&pair[0], &pair[1]);
        if descends { ends_descent(a, b, kernels) } else { kernels.is_less(b, a) }
    };
    let start = v[..=probe].windows(2).rposition(breaks).map_or(0, |last| last + 1);
    Run { places: start..end, descends }
}

/// The length of the longest sorted prefix of `v`, in as many comparisons at most.
#[inline]
pub fn ascent<T, K: Kernels<T>>(v: &[T], kernels: &mut K) -> usize {
    unbroken(v, |a, b| kernels.is_less(b, a))
}

/// The length of the longest prefix of `v` in which no neighbours break the run.
#[inline]
fn unbroken<T>(v: &[T], mut breaks: impl FnMut(&T, &T) -> bool) -> usize {
    let mut first_break = |v: &[T]| (1..v.len()).find(|&i| breaks(&v[i - 1], &v[i]));
    let mut start = 0;
    while let Some(block) = v[start..].first_chunk::<{ UNROLL + 1 }>() {
        if let Some(len) = first_break(block) {
            return start + len;
        }
        start += UNROLL;
    }
    first_break(&v[start..]).map_or(v.len(), |len| start + len)
}
