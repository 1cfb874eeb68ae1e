//! Branch-free swap merges that work from one end, and stop when their output is full.
//!
//! ```text
//! left:  [ displaced |    rest    ]
//! right: [ displaced  |  rest  ]
//! out:   [        merged        | to fill ]      forwards
//! ```

use core::{array, ptr};

use crate::kernels::order::{Order, swapped_if};
use crate::kernels::pointee;

/// Works on `N` merges, each `[left, right, out]`, until any of their slices is used up. A step
/// swaps the least element left in the runs to the front of `out`, at one comparison. Returns how
/// many elements came from each run.
///
/// A step waits for the comparison before it, so a second merge comes almost for free.
pub fn merge_forward<T, O: Order<T>, const N: usize>(
    merges: [[&mut [T]; 3]; N],
    order: &mut O,
) -> [[usize; 2]; N] {
    merge::<T, O, N, true>(merges, order)
}

/// The mirror image of [`merge_forward`].
pub(crate) fn merge_backward<T, O: Order<T>, const N: usize>(
    merges: [[&mut [T]; 3]; N],
    order: &mut O,
) -> [[usize; 2]; N] {
    merge::<T, O, N, false>(merges, order)
}

#[inline(always)]
fn merge<T, O: Order<T>, const N: usize, const FORWARD: bool>(
    mut merges: [[&mut [T]; 3]; N],
    order: &mut O,
) -> [[usize; 2]; N] {
    assert!(size_of::<T>() != 0 && N != 0);
    // A cursor marks the edge between what is done and what is not.
    let moved = |cursor: *mut T, by: usize| {
        if FORWARD { cursor.wrapping_add(by) } else { cursor.wrapping_sub(by) }
    };
    let slot = |cursor: *mut T| if FORWARD { cursor } else { cursor.wrapping_sub(1) };

    let looks_ahead = pointee::points::<T>();
    let mut taken = [[0; 2]; N];
    loop {
        let mut steps = usize::MAX;
        let starts: [[*mut T; 3]; N] = array::from_fn(|i| {
            let done = [taken[i][0], taken[i][1], taken[i][0] + taken[i][1]];
            array::from_fn(|j| {
                steps = steps.min(merges[i][j].len() - done[j]);
                let ends = merges[i][j].as_mut_ptr_range();
                moved(if FORWARD { ends.start } else { ends.end }, done[j])
            })
        });
        if steps == 0 {
            return taken;
        }

        let mut cursors: [_; N] = array::from_fn(|i| (starts[i][0], starts[i][1]));
        for step in 0..steps {
            // SAFETY: Every slice has `steps` slots left, and a step moves one cursor of each merge
            // by one, whatever the comparator says. The look ahead is checked against the same
            // count. The slices are disjoint, and whole after each swap.
            unsafe {
                for (a, b) in &mut cursors {
                    let (x, y) = (&*slot(*a), &*slot(*b));
                    let crossed = if FORWARD { order.less(y, x) } else { order.less(x, y) };
                    (*a, *b) = swapped_if(crossed, *a, *b);
                }
                for (i, (winner, _)) in cursors.iter_mut().enumerate() {
                    if looks_ahead && step + pointee::DISTANCE < steps {
                        pointee::prefetch(&*slot(moved(*winner, pointee::DISTANCE)));
                    }
                    ptr::swap_nonoverlapping(slot(*winner), slot(moved(starts[i][2], step)), 1);
                    *winner = moved(*winner, 1);
                }
            }
        }

        for (i, (a, b)) in cursors.into_iter().enumerate() {
            // The cursors have forgotten their runs, but are still in the same order in memory.
            let [left_start, right_start, _] = starts[i];
            let (left, _) = swapped_if((a < b) != (left_start < right_start), a, b);
            let from_left = left.addr().abs_diff(left_start.addr()) / size_of::<T>();
            taken[i] = [taken[i][0] + from_left, taken[i][1] + steps - from_left];
        }
    }
}
