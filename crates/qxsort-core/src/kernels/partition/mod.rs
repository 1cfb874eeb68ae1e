//! Branch-free partitioning: one scheme for small elements, and one for large.

mod blockwise;
mod cyclic;

use blockwise::blockwise;
use cyclic::cyclic;

use crate::kernels::order::Order;
use crate::kernels::side::Side;

/// Up to this element size, moving every element twice costs less than noting which ones to move.
const MAX_CYCLIC_SIZE: usize = 32;

/// See `Kernels::partition`. Takes exactly one comparison for each element.
#[inline]
pub(crate) fn partition<T, O: Order<T>>(
    v: &mut [T],
    pivot: &T,
    ties: Side,
    order: &mut O,
) -> usize {
    match ties {
        Side::Right => partition_by::<T, T, false>(v, pivot, &mut |x, pivot| order.less(x, pivot)),
        Side::Left => partition_by::<T, T, false>(v, pivot, &mut |x, pivot| !order.less(pivot, x)),
    }
}

/// Moves the elements for which `goes_left(element, pivot)` holds to the left, and counts them.
/// `IS_INDIRECT` says that it is known to read a key that lies behind a pointer.
#[inline(never)] // Quicksort and its stopper share one copy.
pub fn partition_by<T, P, const IS_INDIRECT: bool>(
    v: &mut [T],
    pivot: &P,
    goes_left: &mut impl FnMut(&T, &P) -> bool,
) -> usize {
    if const { size_of::<T>() <= MAX_CYCLIC_SIZE } {
        cyclic::<T, IS_INDIRECT>(v, |x| goes_left(x, pivot))
    } else {
        blockwise(v, |x| goes_left(x, pivot))
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::tests::support::shuffled;

    fn check<const PAD: usize>() {
        for len in (0..40).chain([127, 128, 129, 255, 256, 257, 385, 700]) {
            for (pivot, ties) in (0..=9).flat_map(|key| [(key, Side::Left), (key, Side::Right)]) {
                let mut v: Vec<_> =
                    shuffled(len).into_iter().map(|id| (id % 9, id, [0_u8; PAD])).collect();
                let mut calls = 0;
                let left =
                    partition(
                        &mut v,
                        &(pivot, 0, [0; PAD]),
                        ties,
                        &mut |a: &(u32, _, _), b: &(u32, _, _)| {
                            calls += 1;
                            a.0 < b.0
                        },
                    );
                let limit = pivot + u32::from(ties == Side::Left);
                assert!(v.iter().enumerate().all(|(i, x)| (x.0 < limit) == (i < left)));
                assert_eq!(calls, len);
                v.sort_unstable_by_key(|x| x.1);
                assert!(v.iter().map(|x| x.1).eq(0..len));
            }
        }
    }

    #[test]
    fn takes_one_comparison_an_element_at_every_size() {
        check::<0>();
        check::<16>();
        check::<200>();
    }
}
