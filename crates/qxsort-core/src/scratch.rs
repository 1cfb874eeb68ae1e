//! Room on the stack, measured in bytes so that large elements cannot overflow it.

use core::mem::MaybeUninit;

/// Uninitialised room for as many `T` as fit in `BYTES`.
#[repr(C)]
pub(crate) struct Scratch<T, const BYTES: usize> {
    aligned: [T; 0],
    bytes: [u8; BYTES],
}

impl<T, const BYTES: usize> Scratch<T, BYTES> {
    /// How many elements fit.
    pub(crate) const CAPACITY: usize = match size_of::<T>() {
        0 => 0,
        size => BYTES / size,
    };

    /// The first slot of `room`, valid for writes of `CAPACITY` elements.
    #[inline(always)]
    pub(crate) fn first_slot(room: &mut MaybeUninit<Self>) -> *mut T {
        room.as_mut_ptr().cast()
    }
}
