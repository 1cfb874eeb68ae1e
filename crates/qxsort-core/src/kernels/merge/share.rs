//! Cutting one merge into two.

use crate::kernels::order::Order;

/// How many of the `rank` least elements of two sorted runs are in `left`, by binary search.
///
/// Whatever the comparator says, the result is at most `left.len()` and `rank`, and leaves no more
/// than `right.len()` to come from `right`.
#[inline]
pub(crate) fn share_of_left<T, O: Order<T>>(
    left: &[T],
    right: &[T],
    rank: usize,
    order: &mut O,
) -> usize {
    share_of_left_by([left.len(), right.len()], rank, |r, l| order.less(&right[r], &left[l]))
}

/// As [`share_of_left`] for runs of these lengths. `is_less` takes a place in the right run, and
/// one in the left.
#[inline]
pub(crate) fn share_of_left_by(
    [left_len, right_len]: [usize; 2],
    rank: usize,
    mut is_less: impl FnMut(usize, usize) -> bool,
) -> usize {
    let (mut least, mut most) = (rank.saturating_sub(right_len), rank.min(left_len));
    while least < most {
        let share = least + (most - least) / 2;
        if is_less(rank - share - 1, share) {
            most = share;
        } else {
            least = share + 1;
        }
    }
    least
}
