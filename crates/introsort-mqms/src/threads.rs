//! Introsort on many threads. After a partition the two sides are independent, so each becomes a
//! task that another thread may take.

use core::slice;

use super::plan::sort_using_order;
use super::quicksort::Part;
use super::words::sort_unordered;
use qxsort_core::internal::kernels::{Parallel, Pool, Stack};
use qxsort_core::{Kernels, Sorter};

/// Parts stay whole once there are this many for each thread. That is enough to even out the load,
/// and leaves them long enough for radix passes to pay.
const PARTS_PER_THREAD: usize = 16;

/// Sorts `v` on `pool`, and leaves to `stopper` whatever part overspends.
pub(super) fn par_introsort<T: Send>(
    v: &mut [T],
    stopper: &(impl Sorter + Sync),
    kernels: impl Kernels<T> + Clone + Send,
    pool: impl Pool,
) {
    let kernels = Parallel::new(kernels, pool, v.len());
    // After a few levels there is a part for each thread. Until then, they share the partitions.
    let share = v.len() / kernels.threads();
    let whole_len = kernels.grain().max(share / PARTS_PER_THREAD);
    let mut kernels = kernels.partitioning_alone_up_to(share.saturating_mul(3));
    sort_using_order(v, stopper, &mut kernels, |v, budget, stack, kernels| {
        quicksort(Part::new(v, budget), stack, whole_len, stopper, kernels);
    });
}

fn quicksort<T: Send, K: Kernels<T> + Clone + Send, P: Pool>(
    part: Part<'_, T>,
    stack: Stack,
    whole_len: usize,
    stopper: &(impl Sorter + Sync),
    kernels: &mut Parallel<K, P>,
) {
    if part.v.len() <= whole_len {
        return sort_unordered(part, stack, stopper, kernels.alone());
    }
    if let Some(sides) = part.divide(stopper, kernels) {
        let jobs = sides.map(|Part { v, floor, budget }| {
            ([v, floor.map_or(&mut [][..], slice::from_mut)], budget)
        });
        kernels.fork(jobs, |[v, floor], budget, kernels| {
            quicksort(
                Part { v, floor: floor.first_mut(), budget },
                stack,
                whole_len,
                stopper,
                kernels,
            );
        });
    }
}
