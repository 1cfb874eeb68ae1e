//! Keyed leaves: read each key once, sort small numbers in their stead, and move each element once.
//!
//! No code of the user's runs after the keys are read, and nothing moves before.

use core::mem::replace;

use qxsort_core::internal::kernels::{gather, permute_by_moves, room_len, with_room, with_table};

use crate::entries::{MAX_LEN, index, order};
use crate::primitive::rank;
use crate::rank::Rank;

/// The longest leaf of `T`s. If half the longest fits the stack, a leaf is kept to what does.
pub(crate) const fn max_len<T>() -> usize {
    match room_len::<T>() {
        len if MAX_LEN / 2 <= len && len < MAX_LEN => len,
        _ => MAX_LEN,
    }
}

/// Sorts up to 512 elements, stably, and calls `key` once for each.
///
/// # Panics
///
/// If there are more, or the keys are not primitive.
#[inline]
pub fn sort<T, K>(v: &mut [T], key: &mut impl FnMut(&T) -> K) {
    if const { size_of::<K>() <= size_of::<u64>() } {
        sort_by_ranks(v, &mut reader(|x| rank(&key(x)) as u64), &mut |_, _| {});
    } else {
        sort_by_ranks(v, &mut reader(|x| rank(&key(x))), &mut |_, _| {});
    }
}

/// The one loop of a leaf that is compiled for each key function.
#[inline(always)]
pub(crate) fn reader<T, R>(mut rank: impl FnMut(&T) -> R) -> impl FnMut(&[T], &mut [R]) {
    move |v, ranks| v.iter().zip(ranks).for_each(|(x, slot)| *slot = rank(x))
}

/// Sorts `v` by the ranks that `read` writes. Before anything moves, `inspect` sees the ranks, and
/// the entries in their sorted order.
pub(crate) fn sort_by_ranks<T, R: Rank>(
    v: &mut [T],
    read: &mut dyn FnMut(&[T], &mut [R]),
    inspect: &mut dyn FnMut(&[R], &[u32]),
) {
    let len = v.len();
    assert!(len <= MAX_LEN);
    if len < 2 {
        return;
    }
    with_table(len, |entries| {
        with_table(len, |ranks| {
            read(v, ranks);
            order(ranks, entries);
            inspect(ranks, entries);
        });
        let start = v.as_mut_ptr();
        // SAFETY: The entries began with one index each, whatever the ranks were, and sorting has
        // only permuted those. The room is apart from `v`.
        unsafe {
            if const { max_len::<T>() <= room_len::<T>() } && len <= room_len::<T>() {
                with_room::<T>(len, |room| {
                    gather(start, len, room.as_mut_ptr().cast(), |place| {
                        start.add(index(*entries.get_unchecked(place)))
                    });
                });
            } else {
                permute_by_moves(start, len, |place| {
                    index(replace(&mut entries[place], place as u32))
                });
            }
        }
    });
}
