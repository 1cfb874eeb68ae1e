//! The stable sort on many threads. Each thread sorts a part, and then they share the merges.
//!
//! ```text
//! [ part 1 ][ part 2 ][ part 3 ][ part 4 ]     a sequential sort for each
//! [    two tasks     ][    two tasks     ]     a rotation cuts each merge into tasks
//! [              four tasks              ]
//! ```

use qxsort_core::internal::kernels::{Parallel, Pool};
use qxsort_core::internal::runs::merge_in_place;
use qxsort_core::{Kernels, Sorter};

use crate::Stable;

/// Sorts `v` on `pool`, and keeps ties in their order.
pub fn par_sort_with<T: Send>(
    v: &mut [T],
    kernels: impl Kernels<T> + Clone + Send,
    pool: impl Pool,
) {
    if size_of::<T>() == 0 {
        return;
    }
    let kernels = Parallel::new(kernels, pool, v.len());
    let parts = kernels.threads().min(v.len().div_ceil(kernels.grain())).max(1);
    // Each level of cuts moves half of the elements, so they stop at about a task for each thread.
    let part_len = v.len() / parts;
    sort_parts(v, parts, &mut kernels.working_alone_up_to(part_len + part_len / 2));
}

/// Sorts `v` as that many equally long parts. The depth of the recursion is their logarithm.
fn sort_parts<T: Send, K: Kernels<T> + Clone + Send, P: Pool>(
    v: &mut [T],
    parts: usize,
    kernels: &mut Parallel<K, P>,
) {
    if parts == 1 {
        return Stable.sort_with(v, kernels.alone());
    }
    let left_parts = parts / 2;
    let mid = v.len() / parts * left_parts;
    let (left, right) = v.split_at_mut(mid);
    kernels.fork([([left], left_parts), ([right], parts - left_parts)], |[v], parts, kernels| {
        sort_parts(v, parts, kernels);
    });
    merge_in_place(v, mid, kernels);
}
