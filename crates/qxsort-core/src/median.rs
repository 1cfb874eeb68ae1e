//! Medians of three and of five, in 3 and 7 comparisons whatever the keys, without branches.

use core::hint::select_unpredictable as select;

use crate::Kernels;

/// The position in `v` of the median of the elements at three different positions.
#[inline]
pub fn median_of_3<T, K: Kernels<T>>(v: &[T], places: [usize; 3], kernels: &mut K) -> usize {
    places[index_of_median(places.map(|place| &v[place]), kernels)]
}

/// See [`Kernels::medians`].
pub(crate) fn medians<T, K: Kernels<T>, const ROWS: usize>(
    rows: [&mut [T]; ROWS],
    kernels: &mut K,
) {
    let len = rows[0].len();
    let mut rows = rows.map(|row| &mut row[..len]);
    for column in 0..len {
        let median = index_of_median(rows.each_ref().map(|row| &row[column]), kernels);
        let group = rows.each_mut().map(|row| &raw mut row[column]);
        // SAFETY: Both point to live elements that `rows` borrows uniquely. They may be the same
        // one, which `ptr::swap` allows, and which saves an unpredictable branch.
        unsafe { core::ptr::swap(group[0], group[median]) };
    }
}

/// Which of three or five elements is their median.
#[inline(always)]
fn index_of_median<T, K: Kernels<T>, const N: usize>(group: [&T; N], kernels: &mut K) -> usize {
    const { assert!(N == 3 || N == 5) };
    if N == 3 {
        let [a, b, c] = [group[0], group[1], group[2]];
        let (ab, ac, bc) = (kernels.is_less(a, b), kernels.is_less(a, c), kernels.is_less(b, c));
        return select(ab != ac, 0, select(ab == bc, 1, 2));
    }
    // A selection network on references: only wire 2 is sure to end with its sorted value.
    let mut wires: [_; N] = core::array::from_fn(|i| (group[i], i));
    for (low, high) in [(0, 1), (3, 4), (0, 3), (1, 4), (1, 2), (2, 3), (1, 2)] {
        let (a, b) = (wires[low], wires[high]);
        let crossed = kernels.is_less(b.0, a.0);
        (wires[low], wires[high]) = (select(crossed, b, a), select(crossed, a, b));
    }
    wires[2].1
}
