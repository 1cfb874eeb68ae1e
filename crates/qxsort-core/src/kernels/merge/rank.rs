//! Cutting one merge into two.

use crate::kernels::order::Order;

/// How many of the `rank` least elements of two sorted runs are in `left`, by binary search.
///
/// Whatever the comparator says, the result is at most `left.len()` and `rank`, and leaves no more
/// than `right.len()` to come from `right`.
pub(crate) fn share_of_left<T, O: Order<T>>(
    left: &[T],
    right: &[T],
    rank: usize,
    order: &mut O,
) -> usize {
    let (mut least, mut most) = (rank.saturating_sub(right.len()), rank.min(left.len()));
    while least < most {
        let share = least + (most - least) / 2;
        if order.less(&right[rank - share - 1], &left[share]) {
            most = share;
        } else {
            least = share + 1;
        }
    }
    least
}
