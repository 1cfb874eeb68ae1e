//! Moving the elements of a leaf into an order that was found on pointers.

use core::mem::MaybeUninit;
use core::ptr;

/// The most elements that are permuted at once.
pub(crate) const MAX_LEN: usize = 64;

/// Up to this element size, a leaf is gathered on the stack, which then takes 8 KiB at most.
const MAX_GATHERED_SIZE: usize = 128;

/// Moves the element at `order[i]` to `v[i]`.
///
/// # Safety
///
/// `len` must be at most [`MAX_LEN`]. `order` must hold a pointer to each of the `len` elements at
/// `v`, once each, derived from `v`. Both must be valid for writes, and `T` must not be zero-sized.
#[inline(always)]
pub(crate) unsafe fn permute<T>(v: *mut T, order: *mut *const T, len: usize) {
    // SAFETY: Passed on to the caller.
    unsafe {
        if const { size_of::<T>() <= MAX_GATHERED_SIZE } {
            gather(v, order, len);
        } else {
            follow_cycles(v, order, len);
        }
    }
}

/// # Safety
///
/// As for [`permute`].
#[inline]
unsafe fn gather<T>(v: *mut T, order: *mut *const T, len: usize) {
    // No call may take the array's type: it is too large to exist for a big `T` on a 16-bit target.
    let mut room = [const { MaybeUninit::<T>::uninit() }; MAX_LEN];
    let sorted = (&raw mut room).cast::<T>();
    // SAFETY: Each element is copied to a slot of its own, and nothing here can panic.
    unsafe {
        for i in 0..len {
            ptr::copy_nonoverlapping(*order.add(i), sorted.add(i), 1);
        }
        ptr::copy_nonoverlapping(sorted, v, len);
    }
}

/// Moves each element once, and marks a filled slot by pointing it to itself.
///
/// # Safety
///
/// As for [`permute`].
#[inline]
unsafe fn follow_cycles<T>(v: *mut T, order: *mut *const T, len: usize) {
    let mut lifted = MaybeUninit::<T>::uninit();
    // SAFETY: A permutation's cycle leads back to its first slot, whose element is then put into
    // the one slot that is empty. Nothing here can panic.
    unsafe {
        for first in 0..len {
            if ptr::eq(*order.add(first), v.add(first)) {
                continue;
            }
            ptr::copy_nonoverlapping(v.add(first), lifted.as_mut_ptr(), 1);
            let mut slot = first;
            loop {
                let source = order.add(slot).replace(v.add(slot));
                if ptr::eq(source, v.add(first)) {
                    break;
                }
                ptr::copy_nonoverlapping(source, v.add(slot), 1);
                slot = source.offset_from_unsigned(v);
            }
            ptr::copy_nonoverlapping(lifted.as_ptr(), v.add(slot), 1);
        }
    }
}
