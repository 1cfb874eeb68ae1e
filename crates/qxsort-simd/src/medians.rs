//! Medians of three and of five, a vector of columns at a time.

use crate::key::{Lane, Order};
use crate::network::order_rows;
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
    unsafe {
        match rows {
            [a, b, c] => medians_of::<V, 3>([a, b, c], order),
            [a, b, c, d, e] => medians_of::<V, 5>([a, b, c, d, e], order),
            _ => panic!("medians are of three or five rows, not of {}", rows.len()),
        }
    }
}

/// # Safety
///
/// The processor supports `V`.
#[cfg_attr(not(unoptimised), inline(always))]
unsafe fn medians_of<V: Vector, const ROWS: usize>(rows: [&mut [V::Lane]; ROWS], order: Order) {
    let len = rows[0].len();
    assert!(rows.iter().all(|row| row.len() == len), "the rows must be equally long");
    let rows = rows.map(<[_]>::as_mut_ptr);
    // SAFETY: The caller vouches for `V`.
    let mut ranks = [unsafe { V::splat(V::Lane::MAX) }; ROWS];

    let mut column = 0;
    while len - column >= V::LANES {
        unroll!(for row in 0..ROWS => {
            // SAFETY: Every row has a vector from `column` on.
            ranks[row] = order.flip_lanes(unsafe { V::load(rows[row].add(column)) });
        });
        median_to_front(&mut ranks);
        unroll!(for row in 0..ROWS => {
            // SAFETY: As for the load.
            unsafe { order.flip_lanes(ranks[row]).store(rows[row].add(column)) };
        });
        column += V::LANES;
    }
    let count = len - column;
    if count > 0 {
        unroll!(for row in 0..ROWS => {
            // SAFETY: Every row has `count` keys from `column` on, which is less than a vector.
            let keys = unsafe { ranks[row].load_row(0, rows[row].add(column), count) };
            ranks[row] = order.flip_lanes(keys);
        });
        median_to_front(&mut ranks);
        unroll!(for row in 0..ROWS => {
            // SAFETY: As for the load.
            unsafe { order.flip_lanes(ranks[row]).store_row(0, rows[row].add(column), count) };
        });
    }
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
