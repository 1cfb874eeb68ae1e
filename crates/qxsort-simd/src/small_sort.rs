//! Sorts a short slice by a network, in a padded copy on the stack.

use core::mem::MaybeUninit;
use core::slice;

use crate::lane::Lane;
use crate::order::Order;
use crate::vector::Vector;
use crate::{merge, network};

/// Quicksort stops at this many vectors, and mergesort starts there. A further level of the network
/// would cost more than a level of either. The copy is 4 KiB with the widest vectors.
pub(crate) const MAX_ROWS: usize = 64;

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
    let mut copy = [const { MaybeUninit::<V>::uninit() }; MAX_ROWS];
    let rows = &mut copy[..network::padded_rows(len.div_ceil(V::LANES))];

    // SAFETY: The caller vouches for `V`.
    let padding = unsafe { V::splat(order.flip(V::Lane::MAX)) };
    let (key_rows, padding_rows) = rows.split_at_mut(len.div_ceil(V::LANES));
    for (row, keys) in key_rows.iter_mut().zip(v.chunks(V::LANES)) {
        row.write(order.flip_lanes(padding.read(keys)));
    }
    padding_rows.fill(MaybeUninit::new(order.flip_lanes(padding)));
    // SAFETY: Every row has just been written.
    let rows = unsafe { slice::from_raw_parts_mut(rows.as_mut_ptr().cast::<V>(), rows.len()) };

    network::sort(rows);
    for (ranks, keys) in rows.iter().zip(v.chunks_mut(V::LANES)) {
        order.flip_lanes(*ranks).write(keys);
    }
}
