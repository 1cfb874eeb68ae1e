//! Prefetching what an element points to.
//!
//! A branch-free loop cannot guess its next comparison. With strings or boxes, each step would wait
//! for a cache miss of its own.

use core::any::type_name;
use core::mem::needs_drop;

/// How many elements ahead to fetch: enough comparisons to cover a miss to main memory.
pub(crate) const DISTANCE: usize = 12;

/// What this many elements point to is likely in cache, from the pass before.
pub(crate) const CACHED_LEN: usize = 2048;

const IS_SUPPORTED: bool = cfg!(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse",
    not(miri)
));

/// Whether `T` is laid out like a box, a string or a reference, with a bit pattern to spare for
/// `None`. With more beside the pointer, the key is as likely to be there, and fetching in vain
/// costs as much as fetching saves.
pub(crate) const fn may_point<T>() -> bool {
    IS_SUPPORTED
        && size_of::<Option<T>>() == size_of::<T>()
        && align_of::<T>() == size_of::<usize>()
        && size_of::<T>() != 0
        && size_of::<T>() <= size_of::<usize>() * if needs_drop::<T>() { 3 } else { 2 }
}

/// Whether to call [`prefetch`] on a `T`. The layout is not enough: `NonZeroU64` has it, and so has
/// `Option<u64>`, and a number that is fetched as an address costs a walk of the page
/// tables. A type with a pointer also owns something, or has a `&` or a lifetime in its name.
/// Optimises to a constant.
#[inline]
pub(crate) fn points<T>() -> bool {
    let borrows = || type_name::<T>().bytes().any(|byte| matches!(byte, b'&' | b'\''));
    may_point::<T>() && (needs_drop::<T>() || borrows())
}

/// Hints that what `element` points to will be read soon. Of its one to three words, the greatest
/// is taken for the address, since the others are mostly lengths. A wrong guess costs only time.
#[inline(always)]
pub(crate) fn prefetch<T>(_element: &T) {
    #[cfg(test)]
    tests::note(_element);
    #[cfg(all(
        target_arch = "x86_64",
        target_pointer_width = "64",
        target_feature = "sse",
        not(miri)
    ))]
    if const { may_point::<T>() } {
        // SAFETY: The loads are of whole words inside the element. They may be padding, which Rust
        // may not read, so they never leave this block. It has no branch, and a prefetch of any
        // address neither faults nor changes anything.
        unsafe {
            core::arch::asm!(
                "mov {address}, [{element}]",
                ".if {last}",
                "cmp {address}, [{element} + 8]",
                "cmovb {address}, [{element} + 8]",
                "cmp {address}, [{element} + {last}]",
                "cmovb {address}, [{element} + {last}]",
                // With a length it is likely a string, which may reach into a second cache line.
                "prefetcht0 [{address} + 63]",
                ".endif",
                "prefetcht0 [{address}]",
                address = out(reg) _,
                element = in(reg) _element,
                last = const size_of::<T>().saturating_sub(8),
                options(readonly, nostack),
            );
        }
    }
}

/// No sanitizer sees the loads above, and no result depends on them, so they are checked here.
#[cfg(test)]
mod tests {
    use core::cell::RefCell;
    use std::vec::Vec;

    use super::*;
    use crate::Kernels;
    use crate::kernels::merge::merge_forward;
    use crate::kernels::side::Side;
    use crate::tests::support::shuffled;

    std::thread_local! {
        static FETCHED: RefCell<Vec<usize>> = RefCell::default();
    }

    pub(super) fn note<T>(element: &T) {
        FETCHED.with_borrow_mut(|fetched| fetched.push(core::ptr::from_ref(element).addr()));
    }

    /// Runs `kernel` on two runs and an output, and checks that it fetches from the runs alone.
    fn check(kernel: fn([&mut [&u32]; 3])) {
        let mut fetches = 0;
        for len in (0..4 * DISTANCE).chain(CACHED_LEN..CACHED_LEN + 5) {
            let count = 2 * len as u32;
            for keys in [shuffled(count), (0..count).collect(), (0..count).rev().collect()] {
                let [mut left, mut right, mut out] =
                    [&keys[..len], &keys[len..], &keys].map(Vec::from_iter);
                left.sort_unstable();
                right.sort_unstable();
                kernel([&mut left, &mut right, &mut out]);
                let slots = left.iter().chain(&right).map(|slot| core::ptr::from_ref(slot).addr());
                let (slots, fetched) = (Vec::from_iter(slots), FETCHED.take());
                assert!(fetched.iter().all(|address| slots.contains(address)), "{len}");
                fetches += fetched.len();
            }
        }
        assert_eq!(fetches > 1000, IS_SUPPORTED);
    }

    #[test]
    fn numbers_with_a_niche_are_not_taken_for_pointers() {
        use core::num::NonZeroU64;
        use std::boxed::Box;
        use std::string::String;

        let pointers =
            [points::<&str>(), points::<(u32, &u8)>(), points::<String>(), points::<Box<u8>>()];
        assert_eq!(pointers, [IS_SUPPORTED; 4]);
        assert!(
            !points::<NonZeroU64>() && !points::<Option<u64>>() && !points::<([u64; 3], bool)>()
        );
    }

    #[test]
    fn looking_ahead_stays_inside_the_slices() {
        check(|[v, _, _]| _ = <&u32>::lt.partition(v, &&20, Side::Right));
        check(|[left, right, out]| <&u32>::lt.merge(left, right, out));
        check(|merge| _ = merge_forward([merge], &mut <&u32>::lt));
    }
}
