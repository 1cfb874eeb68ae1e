//! Fetching what an element points to, before the comparator asks for it.
//!
//! A branch-free merge cannot guess its next comparison. With strings or boxes, each step would wait
//! for a cache miss of its own.

/// How many elements ahead to fetch: enough comparisons to cover a miss to main memory.
pub(crate) const DISTANCE: usize = 12;

const IS_SUPPORTED: bool =
    cfg!(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)));

/// Whether `T` is laid out like a reference, a box, a string or a small tuple with one. Those have a
/// bit pattern to spare for `None`, which numbers do not.
const fn may_hold_pointer<T>() -> bool {
    size_of::<Option<T>>() == size_of::<T>()
        && align_of::<T>() == size_of::<usize>()
        && size_of::<T>() <= 4 * size_of::<usize>()
}

/// Hints that what the result of `element()` points to will be read soon. For most types, and on
/// processors other than x86-64, it does nothing and does not call `element`.
#[inline(always)]
pub(crate) fn pointee<'a, T: 'a>(element: impl FnOnce() -> Option<&'a T>) {
    if const { may_hold_pointer::<T>() && IS_SUPPORTED }
        && let Some(element) = element()
    {
        fetch_greatest_word(element);
    }
}

/// An address is greater than the lengths beside it. A wrong guess costs only time.
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
#[inline(always)]
fn fetch_greatest_word<T>(element: &T) {
    use core::arch::asm;

    let mut greatest = 0_u64;
    for word in 0..size_of::<T>() / size_of::<u64>() {
        let value: u64;
        // SAFETY: The word is inside `element`. Rust may not read padding as a number, but a machine
        // load may, and what it gives is only ever used as a hint.
        unsafe {
            let place = core::ptr::from_ref(element).cast::<u64>().add(word);
            asm!("mov {}, [{}]", lateout(reg) value, in(reg) place, options(readonly, nostack, preserves_flags));
        }
        greatest = greatest.max(value);
    }
    // SAFETY: A prefetch of any address neither faults nor changes anything.
    unsafe { asm!("prefetcht0 [{}]", in(reg) greatest, options(nomem, nostack, preserves_flags)) };
}

#[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64", not(miri))))]
fn fetch_greatest_word<T>(_: &T) {}
