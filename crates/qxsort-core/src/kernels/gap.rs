//! A slot of the slice that is empty for a while, because its element is held elsewhere.

use core::mem::ManuallyDrop;
use core::ptr;

/// The one empty slot of a slice. On drop, the lifted element fills it.
pub(crate) struct Gap<T> {
    element: ManuallyDrop<T>,
    slot: *mut T,
}

impl<T> Gap<T> {
    /// # Safety
    ///
    /// `slot` must hold an element of a slice that is borrowed uniquely while the gap lives.
    #[inline(always)]
    pub(crate) unsafe fn lift(slot: *mut T) -> Self {
        debug_assert!(!slot.is_null() && slot.is_aligned());
        // Unoptimised, wrapping the element after reading it would put more copies on the stack.
        // SAFETY: `ManuallyDrop` is transparent, and the slot counts as empty from here on.
        Self { element: unsafe { slot.cast::<ManuallyDrop<T>>().read() }, slot }
    }

    #[inline(always)]
    pub(crate) fn slot(&self) -> *mut T {
        self.slot
    }

    #[inline(always)]
    pub(crate) fn lifted(&self) -> &T {
        &self.element
    }

    /// Moves the element at `source` into the gap, which is then at `source`.
    ///
    /// # Safety
    ///
    /// `source` must be a slot of the same slice. It may be the gap itself.
    #[inline(always)]
    pub(crate) unsafe fn fill_from(&mut self, source: *mut T) {
        debug_assert!(source.addr().abs_diff(self.slot.addr()).is_multiple_of(size_of::<T>()));
        // SAFETY: Both slots are in the slice, and one stays empty.
        unsafe { ptr::copy(source, self.slot, 1) };
        self.slot = source;
    }

    /// As [`fill_from`](Self::fill_from), which is slower for large elements.
    ///
    /// # Safety
    ///
    /// `source` must be a slot of the same slice, and not the gap.
    #[inline(always)]
    pub(crate) unsafe fn fill_from_another(&mut self, source: *mut T) {
        debug_assert!(source != self.slot || size_of::<T>() == 0);
        // SAFETY: The slots are in the slice and different, and one stays empty.
        unsafe { ptr::copy_nonoverlapping(source, self.slot, 1) };
        self.slot = source;
    }
}

impl<T> Drop for Gap<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: `slot` is the one slot of the slice that holds no live element.
        unsafe { ptr::copy_nonoverlapping(&*self.element, self.slot, 1) };
    }
}
