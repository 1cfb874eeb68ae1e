//! Medians of three and of five, in at most 3 and exactly 7 comparisons.

use core::hint::select_unpredictable as select;
use core::ptr;

use crate::kernels::moves::MAX_COPIED_SIZE;
use crate::kernels::order::{Order, swapped_if};

/// The position in `v` of the median of the elements at three different positions.
#[inline]
pub(crate) fn median_of_3<T, O: Order<T>>(v: &[T], places: [usize; 3], order: &mut O) -> usize {
    // Checked up front, so that no comparison hangs on a check of its own.
    assert!(places.iter().all(|&place| place < v.len()));
    middle_of_3(places, &mut |a, b| order.less(&v[a], &v[b]))
}

/// See `Kernels::medians`.
pub(crate) fn medians<T, O: Order<T>, const ROWS: usize>(
    mut rows: [&mut [T]; ROWS],
    order: &mut O,
) {
    const { assert!(ROWS == 3 || ROWS == 5) };
    let len = rows[0].len();
    assert!(rows.iter().all(|row| row.len() == len));
    let starts = rows.each_mut().map(|row| row.as_mut_ptr());
    for column in 0..len {
        // SAFETY: Every row has this column, and `rows` borrows them uniquely. The references end
        // before the swap. `ptr::swap` allows the median to be in row 0, which saves a branch,
        // but it takes a copy.
        unsafe {
            let at = |row: usize| starts[row].add(column);
            let mut is_less = |a: *mut T, b: *mut T| order.less(&*a, &*b);
            let median = match ROWS {
                3 => middle_of_3([at(0), at(1), at(2)], &mut is_less),
                _ => middle_of_5([at(0), at(1), at(2), at(3), at(4)], &mut is_less),
            };
            if const { size_of::<T>() <= MAX_COPIED_SIZE } {
                ptr::swap(at(0), median);
            } else if median != at(0) {
                ptr::swap_nonoverlapping(at(0), median, 1);
            }
        }
    }
}

/// The median of three places, by an order on what they hold.
#[inline(always)]
fn middle_of_3<P: Copy>([a, b, c]: [P; 3], is_less: &mut impl FnMut(P, P) -> bool) -> P {
    let rises = is_less(a, b);
    let turns = rises != is_less(b, c);
    // Where comparing is cheap and has no effects, the compiler always does it, branch-free.
    let ends_higher = turns && is_less(a, c);
    select(turns, select(rises == ends_higher, c, a), b)
}

/// The median of five places, by a selection network.
#[inline(always)]
fn middle_of_5<P: Copy>([a, b, c, d, e]: [P; 5], is_less: &mut impl FnMut(P, P) -> bool) -> P {
    let mut sorted = |x, y| swapped_if(is_less(y, x), x, y);
    // The least and the greatest of four cannot be the median.
    let ((a, b), (d, e)) = (sorted(a, b), sorted(d, e));
    let ((_, d), (b, _)) = (sorted(a, d), sorted(b, e));
    let (b, c) = sorted(b, c);
    let (c, _) = sorted(c, d);
    sorted(b, c).1
}
