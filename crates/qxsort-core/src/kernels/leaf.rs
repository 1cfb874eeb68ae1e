//! Mergesort's base case, called a *leaf*. It sorts references to the elements, and then moves each
//! element once.
//!
//! The elements stay where they are while the comparator runs, so a panic or a write through a
//! `Cell` needs no special handling. Each of its merges takes one comparison less than it has elements.
//! That is mergesort's worst case, and always paying it means that no branch depends on the keys.

use core::hint::select_unpredictable as select;
use core::mem::MaybeUninit;

use crate::kernels::order::{Order, opaque, swapped_if};
use crate::kernels::permute::{gather, permute_by_moves};

/// The longest leaf. From here on, a mispredicted branch for each merge hardly shows.
pub(crate) const MAX_LEN: usize = 64;

/// Up to this element size, a leaf is gathered on the stack, which then takes 8 KiB at most. A
/// microcontroller has little stack and mispredicts no branch, so it always follows the cycles.
const MAX_GATHERED_SIZE: usize = if cfg!(target_os = "none") && usize::BITS < 64 { 0 } else { 128 };

/// The exact worst case of top-down mergesort, n⌈log n⌉ − 2^⌈log n⌉ + 1. Saturates.
pub fn max_comparisons(len: usize) -> u64 {
    if len < 2 {
        return 0;
    }
    let levels = (len - 1).ilog2() + 1;
    u64::try_from(len as u128 * u128::from(levels) - (1 << levels) + 1).unwrap_or(u64::MAX)
}

/// Sorts at most [`MAX_LEN`] elements, stably.
#[inline(never)] // Its frame stays out of its callers' recursion.
pub(crate) fn sort<T, O: Order<T>>(v: &mut [T], order: &mut O) {
    let len = v.len();
    assert!(len <= MAX_LEN);
    if len < 2 || size_of::<T>() == 0 {
        return;
    }
    let start = v.as_mut_ptr();
    let mut tables = [const { MaybeUninit::<[*const T; MAX_LEN]>::uninit() }; 2];
    let [mut from, mut to] = tables.each_mut().map(|table| table.as_mut_ptr().cast::<*const T>());

    // On level `depth`, run `i` starts at `i * len >> depth`. The deepest has runs of 2 to 4.
    let mut depth = (len - 1).ilog2().saturating_sub(1);
    // SAFETY: The runs of a level tile `0..len`, which both tables and `v` cover, and neighbours
    // differ in length by one at most. Each level fills its table with a pointer to every element
    // of `v`, once each, or else the sort ends with `v` untouched.
    unsafe {
        for run in 0..1 << depth {
            let (low, high) = ((run * len) >> depth, ((run + 1) * len) >> depth);
            sort_run(start.add(low), high - low, from.add(low), order);
        }
        while depth > 0 {
            depth -= 1;
            for run in 0..1 << depth {
                let (low, high) = ((run * len) >> depth, ((run + 1) * len) >> depth);
                let mid = ((2 * run + 1) * len) >> (depth + 1);
                let (runs, out) = (from.add(low).cast_const(), to.add(low));
                if !merge(runs, |entry| *entry, mid - low, high - low, out, order) {
                    return;
                }
            }
            (from, to) = (to, from);
        }
        permute(start, from, len);
    }
}

/// Merges the runs before and from `v.len() / 2`, in a slice of 2 to [`MAX_LEN`] elements.
#[inline(never)] // Its frame stays out of its callers' recursion.
pub(crate) fn merge_halves<T, O: Order<T>>(v: &mut [T], order: &mut O) {
    let (start, len) = (v.as_mut_ptr(), v.len());
    assert!((2..=MAX_LEN).contains(&len) && size_of::<T>() != 0);
    let mut room = MaybeUninit::<[*const T; MAX_LEN]>::uninit();
    let table = room.as_mut_ptr().cast();
    // SAFETY: The halves are not empty, the table has room for them, and elements move only if it
    // got a pointer to each.
    unsafe {
        if merge(start, |element| element, len / 2, len, table, order) {
            permute(start, table, len);
        }
    }
}

/// Merges the runs before and from `mid`, in a slice of up to [`MAX_LEN`] elements.
#[inline]
pub(crate) fn merge_runs<T, O: Order<T>>(v: &mut [T], mid: usize, order: &mut O) {
    // Those of the left run that are in place need not move. The one that ends the search has then
    // been compared with the first of the right run, which comes next.
    let Some(first) = v.get(mid) else { return };
    let Some(settled) = v[..mid].iter().position(|x| order.less(first, x)) else { return };
    let (v, mid) = (&mut v[settled..], mid - settled);
    let (start, len) = (v.as_mut_ptr(), v.len());
    assert!(0 < mid && mid < len && len <= MAX_LEN && size_of::<T>() != 0);
    let mut room = MaybeUninit::<[*const T; MAX_LEN]>::uninit();
    let table = room.as_mut_ptr().cast::<*const T>();
    // SAFETY: A cursor is read only while it is inside its run, and moves on when it has given its
    // element to the table. What is left of the right run is in its place, so the first `merged`
    // entries point to the first `merged` elements, once each.
    unsafe {
        let (mut left, mut right) = (start.cast_const(), start.add(mid + 1).cast_const());
        let (left_end, right_end, mut merged) = (right.sub(1), start.add(len).cast_const(), 1);
        *table = left_end;
        while left < left_end {
            let from_right = right < right_end && opaque::<T>(order.less(&*right, &*left)) != 0;
            *table.add(merged) = select(from_right, right, left);
            left = left.add(usize::from(!from_right));
            right = right.add(usize::from(from_right));
            merged += 1;
        }
        permute(start, table, merged);
    }
}

/// Moves the element at `table[i]` to `v[i]`.
///
/// # Safety
///
/// `len` must be at most [`MAX_LEN`]. `table` must hold a pointer to each of the `len` elements at
/// `v`, once each, derived from `v`. Both must be valid for writes, and `T` must not be zero-sized.
#[inline(never)] // It does not depend on the order, so all sorts of a type share it.
unsafe fn permute<T>(v: *mut T, table: *mut *const T, len: usize) {
    debug_assert!(len <= MAX_LEN && size_of::<T>() != 0);
    // SAFETY: The caller vouches for the table, and the room holds `MAX_LEN` elements.
    unsafe {
        if const { size_of::<T>() <= MAX_GATHERED_SIZE } {
            gather_leaf(v, table, len);
        } else {
            permute_by_moves(v, len, |i| table.add(i).replace(v.add(i)).offset_from_unsigned(v));
        }
    }
}

/// # Safety
///
/// As for [`permute`].
#[inline]
unsafe fn gather_leaf<T>(v: *mut T, table: *mut *const T, len: usize) {
    debug_assert!(len <= MAX_LEN);
    // No call may take the array's type: it is too large to exist for a big `T` on a 16-bit target.
    let mut room = [const { MaybeUninit::<T>::uninit() }; MAX_LEN];
    // SAFETY: Passed on to the caller.
    unsafe { gather(v, len, (&raw mut room).cast(), |place| *table.add(place)) };
}

/// Writes pointers to `len` elements to `table`, sorted, in 1, 3 or 5 comparisons.
///
/// # Safety
///
/// `len` must be 2, 3 or 4, with that many elements at `v` and slots at `table`.
#[inline(always)]
unsafe fn sort_run<T, O: Order<T>>(v: *const T, len: usize, table: *mut *const T, order: &mut O) {
    debug_assert!((2..=4).contains(&len));
    // SAFETY: Only the first `len` elements and slots are touched. `sorted` returns its arguments,
    // so each pointer is written once.
    unsafe {
        let mut sorted =
            |a: *const T, b: *const T| swapped_if(opaque::<T>(order.less(&*b, &*a)) != 0, a, b);
        let (a, b) = sorted(v, v.add(1));
        if len == 4 {
            let (c, d) = sorted(v.add(2), v.add(3));
            let ((a, c), (b, d)) = (sorted(a, c), sorted(b, d));
            // Either may have come first, and stays so if they tie.
            let (b, c) = swapped_if(c < b, b, c);
            let (b, c) = sorted(b, c);
            table.cast::<[_; 4]>().write([a, b, c, d]);
        } else if len == 3 {
            let (b, c) = sorted(b, v.add(2));
            let (a, b) = sorted(a, b);
            table.cast::<[_; 3]>().write([a, b, c]);
        } else {
            table.cast::<[_; 2]>().write([a, b]);
        }
    }
}

/// Merges `from[..mid]` and `from[mid..len]` into `to`, half from each end, after van den Hoven's
/// parity merge. Returns whether `to` got every pointer once, as it does under a consistent order.
///
/// # Safety
///
/// `from` must hold `len` entries, which `element` maps to live elements, and `to` must have room
/// for as many pointers. The runs must not be empty, and their lengths may differ by one at most.
#[inline(always)]
unsafe fn merge<T, E, O: Order<T>>(
    from: *const E,
    element: impl Fn(*const E) -> *const T,
    mid: usize,
    len: usize,
    to: *mut *const T,
    order: &mut O,
) -> bool {
    debug_assert!(0 < mid && mid < len && (len - mid).abs_diff(mid) <= 1);
    // SAFETY: Each end compares at most `len / 2` times, and the shorter run is that long, so no
    // comparison reads outside a run. The last read follows the check that its slot is untaken.
    unsafe {
        let (mut left, mut right) = (from, from.add(mid));
        let (mut left_end, mut right_end) = (right, from.add(len));
        let (mut out, mut out_end) = (to, to.add(len));
        let mut take_least = |order: &mut O| {
            let from_right = opaque::<T>(order.less(&*element(right), &*element(left)));
            *out = select(from_right != 0, element(right), element(left));
            left = left.add(1).sub(from_right);
            right = right.add(from_right);
            out = out.add(1);
        };
        for _ in 0..(len - 1) / 2 {
            take_least(order);
            let (last_left, last_right) = (left_end.sub(1), right_end.sub(1));
            let from_left = opaque::<T>(order.less(&*element(last_right), &*element(last_left)));
            out_end = out_end.sub(1);
            *out_end = select(from_left != 0, element(last_left), element(last_right));
            left_end = left_end.sub(from_left);
            right_end = last_right.add(from_left);
        }
        if len.is_multiple_of(2) {
            take_least(order);
        }
        if left > left_end || right > right_end {
            return false;
        }
        *out = element(select(left < left_end, left, right));
        true
    }
}
