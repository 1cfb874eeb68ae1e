//! Medians of three and of five, in at most 3 and exactly 7 comparisons.

use core::hint::select_unpredictable as select;

use crate::Kernels;

/// The position in `v` of the median of the elements at three different positions.
#[inline]
pub fn median_of_3<T, K: Kernels<T>>(v: &[T], [a, b, c]: [usize; 3], kernels: &mut K) -> usize {
    middle_of_3([(&v[a], a), (&v[b], b), (&v[c], c)], kernels)
}

/// See [`Kernels::medians`].
pub(crate) fn medians<T, K: Kernels<T>, const ROWS: usize>(
    mut rows: [&mut [T]; ROWS],
    kernels: &mut K,
) {
    const { assert!(ROWS == 3 || ROWS == 5) };
    let len = rows[0].len();
    assert!(rows.iter().all(|row| row.len() == len));
    let starts = rows.each_mut().map(|row| row.as_mut_ptr());
    for column in 0..len {
        // SAFETY: Every row has this column, and `rows` borrows them uniquely. The references end
        // before the swap. `ptr::swap` allows the median to be in row 0, which saves a branch.
        unsafe {
            let at = |row: usize| (&*starts[row].add(column), starts[row].add(column));
            let median = match ROWS {
                3 => middle_of_3([at(0), at(1), at(2)], kernels),
                _ => middle_of_5([at(0), at(1), at(2), at(3), at(4)], kernels),
            };
            core::ptr::swap(starts[0].add(column), median);
        }
    }
}

/// The label of the median of three labelled elements.
#[inline(always)]
fn middle_of_3<T, L: Copy>([a, b, c]: [(&T, L); 3], kernels: &mut impl Kernels<T>) -> L {
    let rises = kernels.is_less(a.0, b.0);
    if rises == kernels.is_less(b.0, c.0) {
        return b.1;
    }
    // Where comparing is cheap and has no effects, the compiler always does it, and does not branch.
    select(rises == kernels.is_less(a.0, c.0), c.1, a.1)
}

/// The label of the median of five labelled elements, by a selection network.
#[inline(always)]
fn middle_of_5<T, L: Copy>(mut wires: [(&T, L); 5], kernels: &mut impl Kernels<T>) -> L {
    for (low, high) in [(0, 1), (3, 4), (0, 3), (1, 4), (1, 2), (2, 3), (1, 2)] {
        let (a, b) = (wires[low], wires[high]);
        let crossed = kernels.is_less(b.0, a.0);
        (wires[low], wires[high]) = (select(crossed, b, a), select(crossed, a, b));
    }
    wires[2].1
}
