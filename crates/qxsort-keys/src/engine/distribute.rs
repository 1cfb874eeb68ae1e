//! Distribution in place: each element goes to the bucket that its digit names.

use core::ptr;

use qxsort_core::internal::kernels::Cache;

use super::digit::MAX_BUCKETS;

/// Elements whose buckets are found before any of them moves. A load may have to wait for the
/// address of every earlier store, so those addresses had better not wait for loads of their own.
const UNROLL: usize = 4;

/// See `Host::distribute`. One pass counts the digits, and a second moves the elements.
///
/// ```text
/// [ placed | unplaced ][ placed |  unplaced  ][  placed  | unplaced ]
///          ^ head     ^ end
/// ```
///
/// A round swaps every unplaced element to the head of its bucket, and leaves what comes back for
/// the next round. So no swap waits for the one before, as it would along a cycle. The idea is
/// Skarupke's.
#[inline(never)] // The heads stay out of the recursion.
pub(super) fn distribute<T>(v: &mut [T], ends: &mut [usize], mut bucket_of: impl FnMut(&T) -> u8) {
    let mut counts = [0_usize; MAX_BUCKETS];
    v.iter().for_each(|element| counts[usize::from(bucket_of(element))] += 1);

    let (mut unplaced, slots) = (v.len(), v.as_mut_ptr_range());
    let (mut heads, mut total) = ([slots.end; MAX_BUCKETS], 0);
    for ((head, end), count) in heads.iter_mut().zip(&mut *ends).zip(&counts) {
        (*head, total) = (slots.start.wrapping_add(total), total + count);
        *end = total;
    }
    assert!(total == unplaced && size_of::<T>() != 0);

    // Each swap places one element. If the digits change, the heads overrun their buckets, and then
    // any order will do: the count of swaps still ends the rounds.
    loop {
        let before = unplaced;
        for (bucket, &end) in ends.iter().enumerate() {
            let (mut next, end) = (heads[bucket], slots.start.wrapping_add(end));
            let len = end.addr().saturating_sub(next.addr()) / size_of::<T>();
            let Some(rest) = unplaced.checked_sub(len) else { return };
            unplaced = rest;
            // SAFETY: The `len` slots from `next` are inside `v`, and no head passes the end of `v`.
            // `bucket_of` sees an element in its slot, and the slice is whole after every swap.
            unsafe {
                for _ in 0..len / UNROLL {
                    let mut buckets = [0; UNROLL];
                    for (place, bucket) in buckets.iter_mut().enumerate() {
                        *bucket = bucket_of(&*next.add(place));
                    }
                    for bucket in buckets {
                        place(next, &mut heads[usize::from(bucket)], slots.end);
                        next = next.add(1);
                    }
                }
                for next in (0..len % UNROLL).map(|i| next.add(i)) {
                    place(next, &mut heads[usize::from(bucket_of(&*next))], slots.end);
                }
            }
        }
        if unplaced == 0 || unplaced == before {
            return;
        }
    }
}

/// Swaps the element at `from` to `head` and moves that on, unless it is at the slice's `end`.
///
/// # Safety
///
/// `from` must be a slot of the slice, and `head` a slot or its end.
#[inline(always)]
unsafe fn place<T>(from: *mut T, head: &mut *mut T, end: *mut T) {
    let to = *head;
    debug_assert!(from < end && to <= end);
    if to != end {
        // SAFETY: `to` is a slot too.
        unsafe {
            *head = to.add(1);
            Cache::L1.fetch(to.wrapping_byte_add((2 * size_of::<T>()).max(64)));
            if to != from {
                ptr::swap_nonoverlapping(from, to, 1);
            }
        }
    }
}
