//! The stable sort's fast path for a descending slice that has ties.
//!
//! Reversing the slice would sort it, but would also reverse equal elements. So each group of ties
//! is reversed first, and the second reversal restores its order.
//!
//! ```text
//! [ 3a 3b | 2a | 1a 1b 1c ]
//! [ 3b 3a | 2a | 1c 1b 1a ]      each group of ties reversed
//! [ 1a 1b 1c | 2a | 3a 3b ]      and then the whole
//! ```

use core::ops::Range;

use super::budget::Budget;
use qxsort_core::internal::runs::Sequence;

/// Sorts the elements at `places` if they never rise, in two comparisons for each. If they do,
/// nothing moves, and the error is what is left of the budget.
pub(super) fn sort(
    v: &mut dyn Sequence,
    places: Range<usize>,
    budget: Budget,
) -> Result<(), Budget> {
    let (len, mut seams) = (places.len(), places.start + 1..places.end);
    if budget.spare(len) < len as u64 {
        return Err(budget);
    }
    if let Some(level) = seams.clone().position(|seam| v.is_less(seam - 1, seam)) {
        return Err(budget.after(level as u64 + 1, len));
    }
    let mut start = places.start;
    while start < places.end {
        let end = seams.find(|&seam| v.is_less(seam, seam - 1)).unwrap_or(places.end);
        v.reverse(start..end);
        start = end;
    }
    v.reverse(places);
    Ok(())
}
