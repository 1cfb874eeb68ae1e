//! The step of insertion sort.

use super::gap::Gap;
use super::order::Order;

/// Moves the last element of `v`, which is less than the one before it, down to its place behind
/// its equals. Returns how many elements it passed, which is at least the comparisons taken.
#[inline(always)]
pub(crate) fn insert_last<T, O: Order<T>>(v: &mut [T], order: &mut O) -> usize {
    assert!(v.len() >= 2);
    let (start, last) = (v.as_mut_ptr(), v.len() - 1);
    let mut place = last - 1;
    // SAFETY: `place` stays inside `v`, and the gap follows it. The comparator sees the lifted
    // element, which is the only live one, and which the gap puts back even after a panic.
    unsafe {
        let mut gap = Gap::lift(start.add(last));
        gap.fill_from(start.add(place));
        while place > 0 && order.less(gap.lifted(), &*start.add(place - 1)) {
            place -= 1;
            gap.fill_from(start.add(place));
        }
    }
    last - place
}
