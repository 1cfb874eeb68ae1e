//! Insertion sort.

use super::gap::Gap;
use super::order::Order;

/// Sorts `v`, whose element at `sorted` is the first that is less than the one before it. Returns
/// the comparisons of its worst case.
#[inline]
pub(crate) fn sort<T, O: Order<T>>(v: &mut [T], sorted: usize, order: &mut O) -> usize {
    let (len, slots) = (v.len(), v.as_mut_ptr_range());
    assert!((1..len).contains(&sorted) && size_of::<T>() != 0);
    // SAFETY: `next` is a slot of `v` after the first, until it is the end.
    unsafe {
        let mut next = slots.start.add(sorted);
        loop {
            insert(slots.start, next, order);
            loop {
                next = next.add(1);
                if next == slots.end {
                    return len * (len - 1) / 2;
                }
                if order.less(&*next, &*next.sub(1)) {
                    break;
                }
            }
        }
    }
}

/// Moves the last element of `v`, which is less than the one before it, down to its place behind
/// its equals. Returns how many elements it passed, which is at least the comparisons taken.
#[inline(always)]
pub(crate) fn insert_last<T, O: Order<T>>(v: &mut [T], order: &mut O) -> usize {
    assert!(v.len() >= 2 && size_of::<T>() != 0);
    let start = v.as_mut_ptr();
    // SAFETY: The last slot comes after the first, and the place that it finds is before it.
    unsafe {
        let last = start.add(v.len() - 1);
        last.offset_from_unsigned(insert(start, last, order))
    }
}

/// Moves the element at `last` down, at most to `first`, and returns its new slot.
///
/// # Safety
///
/// Both must be slots of a slice that is borrowed uniquely, with `first` before `last`.
#[inline(always)]
unsafe fn insert<T, O: Order<T>>(first: *mut T, last: *mut T, order: &mut O) -> *mut T {
    debug_assert!(first < last);
    // SAFETY: The gap stays between the two. The comparator sees the lifted element, which is the
    // only live one, and which the gap puts back even after a panic.
    unsafe {
        let mut gap = Gap::lift(last);
        loop {
            gap.fill_from_another(gap.slot().sub(1));
            if gap.slot() == first || !order.less(gap.lifted(), &*gap.slot().sub(1)) {
                return gap.slot();
            }
        }
    }
}
