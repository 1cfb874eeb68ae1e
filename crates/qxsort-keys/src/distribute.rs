//! Distribution in place: each element goes to the bucket that its digit names.

use core::{array, ptr};

use qxsort_core::internal::kernels::prefetch_line;

/// The most buckets. The cache line at the head of each has to stay in the nearest cache.
pub(crate) const MAX_BUCKETS: usize = 256;

/// Elements whose digits are found before any of them moves. A load may have to wait for the
/// address of every earlier store, so those addresses had better not wait for loads of their own.
const UNROLL: usize = 4;

/// A place for each bucket.
pub(crate) type Places = [usize; MAX_BUCKETS];

/// Groups `v` by `digit`, which is below `buckets`, and notes where each bucket ends in `ends`,
/// which starts as zeros. Calls `digit` twice for each element.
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
pub(crate) fn distribute<T>(
    v: &mut [T],
    ends: &mut Places,
    buckets: usize,
    mut digit: impl FnMut(&T) -> u8,
) {
    let (groups, rest) = v.as_chunks::<UNROLL>();
    for group in groups {
        let digits: [u8; UNROLL] = array::from_fn(|i| digit(&group[i]));
        digits.into_iter().for_each(|digit| ends[usize::from(digit)] += 1);
    }
    rest.iter().for_each(|x| ends[usize::from(digit(x))] += 1);

    let (mut unplaced, slots) = (v.len(), v.as_mut_ptr_range());
    let mut heads = [slots.end; MAX_BUCKETS];
    let mut total = 0;
    for (head, end) in heads.iter_mut().zip(&mut ends[..buckets]) {
        (*head, total) = (slots.start.wrapping_add(total), total + *end);
        *end = total;
    }
    assert!(total <= unplaced && size_of::<T>() != 0);

    // Each swap places one element. If the digits change, the heads overrun their buckets, and then
    // any order will do: the count of swaps still ends the rounds.
    loop {
        let before = unplaced;
        for bucket in 0..buckets {
            let (mut next, end) = (heads[bucket], slots.start.wrapping_add(ends[bucket]));
            let len = end.addr().saturating_sub(next.addr()) / size_of::<T>();
            let Some(rest) = unplaced.checked_sub(len) else { return };
            unplaced = rest;
            // SAFETY: The `len` slots from `next` are inside `v`, and no head passes the end of
            // `v`. `digit` sees an element in its slot, and the slice is whole after every swap.
            unsafe {
                for _ in 0..len / UNROLL {
                    let digits: [u8; UNROLL] = array::from_fn(|i| digit(&*next.add(i)));
                    for digit in digits {
                        place(next, &mut heads[usize::from(digit)], slots.end);
                        next = next.add(1);
                    }
                }
                for i in 0..len % UNROLL {
                    place(next.add(i), &mut heads[usize::from(digit(&*next.add(i)))], slots.end);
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
