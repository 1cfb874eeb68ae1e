//! Finding the run round a place.

use core::ops::Range;

use super::sequence::{Sequence, reversible};
use crate::kernels::scan::Slope;

/// Elements that ascend or descend. Either kind of run may have ties, but for a descent in a stable
/// sort: reversing it would reverse them.
pub struct Run {
    pub places: Range<usize>,
    pub descends: bool,
}

impl dyn Sequence + '_ {
    /// The run within `places` that holds `probe` and the place after it.
    pub fn run_through(&mut self, places: Range<usize>, probe: usize) -> Run {
        let mut end = probe + self.ascent(probe..places.end);
        // What looked like an ascent may be the level start of a descent.
        let descends = end < places.end
            && (end == probe + 1 || !self.is_stable() && !self.is_less(probe, end - 1));
        if descends {
            end += self.descent(end..places.end);
        }
        let mut start = probe;
        if start > places.start {
            let slope = if descends { reversible(self.is_stable()) } else { Slope::Ascending };
            while start > places.start && slope.allows(start - 1, start, |a, b| self.is_less(a, b))
            {
                start -= 1;
            }
        }
        Run { places: start..end, descends }
    }
}
