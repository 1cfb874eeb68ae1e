//! Finds how far the run, or stretch of elements in order, extends around a given index.

use core::ops::Range;

use super::sequence::{Sequence, reversible};
use crate::kernels::scan::Slope;

/// Elements that ascend or descend. Either kind of run may have ties, but for a descent in a stable
/// sort: reversing it would reverse them.
#[derive(Clone, Debug)]
pub struct Run {
    /// Where it is.
    pub places: Range<usize>,
    /// Whether it has to be reversed.
    pub descends: bool,
}

impl Run {
    /// The run within `places` that holds `probe` and the place after it.
    #[inline]
    pub fn through<S: Sequence + ?Sized>(v: &mut S, places: Range<usize>, probe: usize) -> Self {
        let mut end = probe + v.ascent(probe..places.end);
        // What looked like an ascent may be the level start of a descent.
        let descends =
            end < places.end && (end == probe + 1 || !v.is_stable() && !v.is_less(probe, end - 1));
        if descends {
            end += v.descent(end..places.end);
        }
        let slope = if descends { reversible(v.is_stable()) } else { Slope::Ascending };
        let mut start = probe;
        let is_less = &mut |&a: &usize, &b: &usize| v.is_less(a, b);
        while start > places.start && slope.allows(&(start - 1), &start, is_less) {
            start -= 1;
        }
        Self { places: start..end, descends }
    }
}
