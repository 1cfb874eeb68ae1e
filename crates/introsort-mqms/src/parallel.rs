//! Introsort on many threads: the two sides of a partition are tasks.

use core::slice;

use mqms_undersampled::MqmsUndersampled;
use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Parallel, Pool};

use crate::quicksort::Part;
use crate::runs;

/// Sorts `v` on `pool`.
pub fn par_sort_with<T: Send>(
    v: &mut [T],
    kernels: impl Kernels<T> + Clone + Send,
    pool: impl Pool,
) {
    // After a few levels there is a part for each thread. Until then, they share the partitions.
    let enough_parts = (v.len() / pool.threads()).saturating_mul(3);
    let mut kernels = Parallel::new(kernels, pool).partitioning_alone_up_to(enough_parts);
    runs::sort(v, &mut kernels, |v, kernels| quicksort(Part::whole(v), kernels));
}

fn quicksort<T, K: Kernels<T>>(part: Part<'_, T>, kernels: &mut K) {
    let stopper = MqmsUndersampled::new();
    if part.v.len() <= kernels.grain() {
        return part.sort(&stopper, kernels);
    }
    if let Some(sides) = part.divide(&stopper, kernels) {
        let jobs = sides.map(|Part { v, floor, budget }| {
            ([v, floor.map_or(&mut [][..], slice::from_mut)], budget)
        });
        kernels.fork(jobs, |[v, floor], budget, kernels| {
            quicksort(Part { v, floor: floor.first_mut(), budget }, kernels);
        });
    }
}
