//! Sorts a short slice by a network, in a padded copy on the stack.

use core::mem::MaybeUninit;
use core::slice;

use crate::key::{Lane, Order};
use crate::vector::Vector;
use crate::{merge, network};

/// Quicksort stops at this many vectors. A further level of the network costs about twice what a
/// level of partitioning does, but needs no pivot and mispredicts few branches.
pub(crate) const SMALL_ROWS: usize = 64;

/// Mergesort starts from at most this many vectors. Above it, a level of the network costs more
/// than a level of swap merges.
pub(crate) const LEAF_ROWS: usize = 64;

/// The size of the copy: 4 KiB with the widest vectors.
const MAX_ROWS: usize =
    network::padded_rows(if SMALL_ROWS > LEAF_ROWS { SMALL_ROWS } else { LEAF_ROWS });

// Mergesort may pass any kernels a leaf of 64 keys, and a merge leaves up to a block to be sorted.
const _: () = assert!(MAX_ROWS * 4 >= 64 && MAX_ROWS >= merge::BLOCK_ROWS);

/// Sorts `v`, and panics if it is longer than `MAX_ROWS` vectors.
///
/// ```text
/// | ranks of whole vectors | ranks of the ragged end, padding | padding |
/// ```
///
/// The padding is the greatest rank. It ends behind every key, except those with the same bits.
///
/// # Safety
///
/// The processor supports `V`.
#[cfg_attr(not(unoptimised), inline(always))]
pub(crate) unsafe fn sort<V: Vector>(v: &mut [V::Lane], order: Order) {
    let (len, max_len) = (v.len(), MAX_ROWS * V::LANES);
    assert!(len <= max_len, "{len} keys do not fit a network of {max_len}");
    if len < 2 {
        return;
    }
    let (whole_rows, is_ragged) = (len / V::LANES, len % V::LANES > 0);
    let row_count = network::padded_rows(len.div_ceil(V::LANES));
    let keys = v.as_mut_ptr();
    let mut copy = MaybeUninit::<[V; MAX_ROWS]>::uninit();
    let copy = copy.as_mut_ptr().cast::<V>();

    // SAFETY: The caller vouches for `V`. The reads cover `v` exactly. The writes fill the first
    // `row_count` rows of the copy, and the assertion keeps that within `MAX_ROWS`.
    let rows = unsafe {
        for row in 0..whole_rows {
            copy.add(row).write(order.flip_lanes(V::load(keys.add(row * V::LANES))));
        }
        for row in whole_rows..row_count {
            copy.add(row).write(V::splat(V::Lane::MAX));
        }
        if is_ragged {
            let padding = V::splat(order.flip(V::Lane::MAX));
            let ragged = padding.load_row(whole_rows, keys, len);
            copy.add(whole_rows).write(order.flip_lanes(ragged));
        }
        slice::from_raw_parts_mut(copy, row_count)
    };

    network::sort(rows);

    // SAFETY: The writes cover `v` exactly.
    unsafe {
        for (row, &ranks) in rows[..whole_rows].iter().enumerate() {
            order.flip_lanes(ranks).store(keys.add(row * V::LANES));
        }
        if is_ragged {
            order.flip_lanes(rows[whole_rows]).store_row(whole_rows, keys, len);
        }
    }
}
