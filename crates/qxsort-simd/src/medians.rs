//! Medians of three and of five, computed for many groups at once, one in each SIMD lane.

use core::ops::Range;

use crate::lane::Lane;
use crate::network::order_rows;
use crate::order::Order;
use crate::vector::{Vector, unroll};

/// Permutes each column so that its median is in row 0. Panics unless there are three or five
/// rows of one length.
///
/// # Safety
///
/// The processor supports `V`.
#[cfg_attr(not(unoptimised), inline(always))]
pub(crate) unsafe fn medians<V: Vector>(rows: &mut [&mut [V::Lane]], order: Order) {
    // SAFETY: The caller vouches for `V`.
    let padding = unsafe { V::splat(V::Lane::MAX) };
    match rows {
        [a, b, c] => medians_of([a, b, c], padding, order),
        [a, b, c, d, e] => medians_of([a, b, c, d, e], padding, order),
        _ => panic!("medians are of three or five rows, not of {}", rows.len()),
    }
}

#[cfg_attr(not(unoptimised), inline(always))]
fn medians_of<V: Vector, const ROWS: usize>(
    mut rows: [&mut [V::Lane]; ROWS],
    padding: V,
    order: Order,
) {
    let len = rows[0].len();
    assert!(rows.iter().all(|row| row.len() == len), "the rows must be equally long");
    let Some(last) = len.checked_sub(V::LANES) else {
        return medians_in(&mut rows, 0..len, padding, order);
    };
    for start in (0..len).step_by(V::LANES) {
        // The last vector overlaps the one before. A column that comes twice keeps its median.
        let start = start.min(last);
        medians_in(&mut rows, start..start + V::LANES, padding, order);
    }
}

/// Takes at most a vector of columns.
#[cfg_attr(not(unoptimised), inline(always))]
fn medians_in<V: Vector, const ROWS: usize>(
    rows: &mut [&mut [V::Lane]; ROWS],
    columns: Range<usize>,
    padding: V,
    order: Order,
) {
    let mut ordinals = [padding; ROWS];
    unroll!(for row in 0..ROWS => {
        ordinals[row] = order.flip_lanes(padding.read(&rows[row][columns.clone()]));
    });
    median_to_front(&mut ordinals);
    unroll!(for row in 0..ROWS => {
        order.flip_lanes(ordinals[row]).write(&mut rows[row][columns.clone()]);
    });
}

#[cfg_attr(not(unoptimised), inline(always))]
fn median_to_front<V: Vector>(rows: &mut [V]) {
    if rows.len() == 5 {
        // Neither the least nor the greatest of four keys is the median. They go to rows 3 and 4.
        order_rows(rows, 3, 1);
        order_rows(rows, 2, 4);
        order_rows(rows, 3, 2);
        order_rows(rows, 1, 4);
    }
    order_rows(rows, 1, 2);
    order_rows(rows, 0, 2);
    order_rows(rows, 1, 0);
}
