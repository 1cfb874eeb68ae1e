//! Partitioning that moves every element, and so has nothing to decide but one index.

use crate::kernels::gap::Gap;
use crate::kernels::pointee;

/// Lomuto's scheme with a travelling gap in place of swaps, an idea of Peters and Bergdoll.
///
/// ```text
/// [ left part | right part |gap|next| unseen ]
///               ^ boundary
/// ```
///
/// The first of the right part fills the gap, and `next` takes its slot. The boundary then steps
/// over `next` if it belongs on the left.
///
/// It prefetches if the key `IS_INDIRECT`, and for elements that are only a pointer. With more in an
/// element, the comparator may never follow the pointer, and fetching in vain can double the time.
#[inline(always)]
pub(super) fn cyclic<T, const IS_INDIRECT: bool>(
    v: &mut [T],
    goes_left: impl FnMut(&T) -> bool,
) -> usize {
    if const { pointee::may_point::<T>() && (IS_INDIRECT || size_of::<T>() == size_of::<usize>()) }
        && v.len() > pointee::CACHED_LEN
        && pointee::points::<T>()
    {
        return walk::<T, true>(v, goes_left);
    }
    walk::<T, false>(v, goes_left)
}

/// The loop of [`cyclic`]. It exists twice, since even a test for looking ahead shows in the time.
#[inline(always)]
fn walk<T, const LOOK_AHEAD: bool>(v: &mut [T], mut goes_left: impl FnMut(&T) -> bool) -> usize {
    /// The loop is bound by instruction count, so its own upkeep is worth spreading.
    const UNROLL: usize = 4;
    const MAX_UNROLLED_SIZE: usize = 16;

    let Some(first) = v.first() else { return 0 };
    let first_goes_left = goes_left(first);
    let (unseen, start) = (v.len() - 1, v.as_mut_ptr());
    let look_ahead_end = start.wrapping_add(v.len().saturating_sub(pointee::DISTANCE));
    // The boundary, as seen from the gap. Counting it from the start costs two more instructions.
    let mut boundary = 0_isize;

    // SAFETY: There are `unseen` steps, so `next` stays inside `v`, and the look ahead is checked.
    // The boundary is never after the gap, and falls back by at most one in a step, whatever
    // `goes_left` answers. `goes_left` sees an element in its slot, before it moves. If it panics,
    // `gap` fills the one empty slot.
    unsafe {
        let mut gap = Gap::lift(start);
        let mut step = || {
            let (next, first_right) = (gap.slot().add(1), gap.slot().offset(boundary));
            if LOOK_AHEAD && next < look_ahead_end {
                pointee::prefetch(&*next.add(pointee::DISTANCE));
            }
            let goes_right = !goes_left(&*next);
            gap.fill_from(first_right);
            gap.fill_from(next);
            boundary -= isize::from(goes_right);
        };
        let unroll = if size_of::<T>() <= MAX_UNROLLED_SIZE { UNROLL } else { 1 };
        for _ in 0..unseen / unroll {
            for _ in 0..unroll {
                step();
            }
        }
        for _ in 0..unseen % unroll {
            step();
        }
        gap.fill_from(gap.slot().offset(boundary));
    }
    unseen - boundary.unsigned_abs() + usize::from(first_goes_left)
}
