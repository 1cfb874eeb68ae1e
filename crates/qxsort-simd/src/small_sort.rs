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
/// v      |     whole vectors     | end |
///                        | last vector |
/// copy   |     whole vectors     |padding| end |   padding   |
/// ```
///
/// The padding is the greatest ordinal. It ends behind every key, except those with the same bits.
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
    // The end has from one key to a whole vector. The remainder only spares bounds checks.
    let whole_rows = (len - 1) / V::LANES;
    let whole_len = whole_rows * V::LANES;
    let last_start = len.saturating_sub(V::LANES);
    let overlap = (whole_len - last_start) % V::LANES;
    let mut copy = [const { MaybeUninit::<V>::uninit() }; MAX_ROWS];
    let rows = &mut copy[..network::padded_rows(whole_rows + 1)];

    // SAFETY: The caller vouches for `V`.
    let padding = unsafe { V::splat(V::Lane::MAX) };
    for (row, keys) in rows.iter_mut().zip(v[..whole_len].chunks_exact(V::LANES)) {
        row.write(order.flip_lanes(padding.read(keys)));
    }
    let last = order.flip_lanes(order.flip_lanes(padding).read(&v[last_start..]));
    rows[whole_rows].write(pad_front(last, overlap));
    rows[whole_rows + 1..].fill(MaybeUninit::new(padding));
    // SAFETY: Every row has just been written.
    let rows = unsafe { slice::from_raw_parts_mut(rows.as_mut_ptr().cast::<V>(), rows.len()) };

    network::sort(rows);
    // The whole vectors come second, and replace the padding in the overlap.
    order.flip_lanes(rows[whole_rows].rotate(V::LANES - overlap)).write(&mut v[last_start..]);
    for (ordinals, keys) in rows.iter().zip(v[..whole_len].chunks_exact_mut(V::LANES)) {
        order.flip_lanes(*ordinals).write(keys);
    }
}

/// Replaces the first `count` lanes, at most all, with the greatest ordinal.
#[cfg_attr(not(unoptimised), inline(always))]
fn pad_front<V: Vector>(ordinals: V, count: usize) -> V {
    ordinals.min_max(ordinals.read(&V::Lane::STEP[16 - count..][..V::LANES])).1
}
