//! Distribution in place: each element goes to the bucket that its digit names.

use core::{ptr, slice};

use qxsort_core::internal::kernels::prefetch_line;

use super::digit::MAX_BUCKETS;
use super::reader::BATCH_LEN;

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
pub(super) fn distribute<T>(
    v: &mut [T],
    ends: &mut [usize],
    find: &mut dyn FnMut(&[T], &mut [u8]),
) {
    let (mut digits, mut counts) = ([0; BATCH_LEN], [0_usize; MAX_BUCKETS]);
    for batch in v.chunks(BATCH_LEN) {
        let digits = &mut digits[..batch.len()];
        find(batch, digits);
        digits.iter().for_each(|&digit| counts[usize::from(digit)] += 1);
    }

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
            let mut len = end.addr().saturating_sub(next.addr()) / size_of::<T>();
            let Some(rest) = unplaced.checked_sub(len) else { return };
            unplaced = rest;
            while len > 0 {
                let digits = &mut digits[..len.min(BATCH_LEN)];
                len -= digits.len();
                // SAFETY: These slots are inside `v`, and no head passes the end of `v`. `find` sees
                // elements in their slots, and the slice is whole after every swap.
                unsafe {
                    find(slice::from_raw_parts(next, digits.len()), digits);
                    for &digit in &*digits {
                        place(next, &mut heads[usize::from(digit)], slots.end);
                        next = next.add(1);
                    }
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
            prefetch_line(to.wrapping_byte_add((2 * size_of::<T>()).max(64)));
            if to != from {
                ptr::swap_nonoverlapping(from, to, 1);
            }
        }
    }
}
