//! Fetching memory before a branch-free loop asks for it.
//!
//! A branch-free merge cannot guess its next comparison. With strings or boxes, each step would
//! wait for a cache miss of its own.

use core::any::type_name;
use core::mem::needs_drop;

/// How many elements ahead to fetch: enough comparisons to cover a miss to main memory.
pub(crate) const DISTANCE: usize = 12;

/// What this many elements point to is likely in cache, from the pass before. Fetching it again
/// would slow a partition of strings by a fifth.
pub(crate) const CACHED_LEN: usize = 2048;

/// The bytes of a cache line.
const LINE: usize = 64;

/// The cache to fetch into.
#[derive(Clone, Copy, Debug)]
pub enum Cache {
    /// The nearest.
    L1,
    /// The second, which can wait for more lines at once.
    L2,
}

/// Whether [`fetch_greatest_word`] and [`fetch`] both do something on this target.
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
        && size_of::<T>() <= size_of::<usize>() * if needs_drop::<T>() { 3 } else { 2 }
}

/// Whether to call [`pointee`] on a `T`. The layout is not enough: `NonZeroU64` has it, and so has
/// `Option<u64>`, and a number that is fetched as an address costs a walk of the page
/// tables. A type with a pointer also owns something, or has a `&` or a lifetime in its name.
/// Optimises to a constant.
#[inline]
pub(crate) fn points<T>() -> bool {
    let borrows = || type_name::<T>().bytes().any(|byte| matches!(byte, b'&' | b'\''));
    may_point::<T>() && (needs_drop::<T>() || borrows())
}

/// Hints that what `element` points to will be read soon.
#[inline(always)]
pub(crate) fn pointee<T>(element: &T) {
    #[cfg(test)]
    tests::note(element);
    if const { may_point::<T>() } {
        fetch_greatest_word(element);
    }
}

/// Hints that the line at `place`, which may be any address, will be used soon.
#[inline(always)]
pub fn line<T>(place: *const T) {
    fetch(place.addr(), Cache::L1);
}

/// Hints that `element`, which may be any address, will be moved soon. Does nothing for a `T` that
/// fits a cache line: the processor follows a walk over those by itself.
#[inline(always)]
pub fn large<T>(element: *const T, cache: Cache) {
    const MAX_BYTES: usize = 1 << 10;
    if const { size_of::<T>() > LINE } {
        for offset in (0..size_of::<T>().min(MAX_BYTES)).step_by(LINE) {
            fetch(element.addr().wrapping_add(offset), cache);
        }
    }
}

/// An address is greater than the lengths beside it, and unlike a hash or a float it is below 2^47.
/// A wrong guess costs only time.
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
#[inline(always)]
fn fetch_greatest_word<T>(element: &T) {
    use core::arch::asm;

    const END: usize = 1 << 47;
    let words = size_of::<T>() / size_of::<usize>();
    // Counting from the end of the addresses makes all that lies beyond them least.
    let origin = if words > 1 { END } else { 0 };
    let mut greatest = 0;
    for word in 0..words {
        let value: usize;
        // SAFETY: The word is inside `element`. Rust may not read padding as a number, but a
        // machine load may, and what it gives is only ever used as a hint.
        unsafe {
            let place = core::ptr::from_ref(element).cast::<usize>().add(word);
            asm!("mov {}, [{}]", lateout(reg) value, in(reg) place, options(readonly, nostack, preserves_flags));
        }
        greatest = greatest.max(value.wrapping_sub(origin));
    }
    let greatest = greatest.wrapping_add(origin);
    fetch(greatest, Cache::L1);
    // With a length it is likely a string, which may be read past the end of its first line.
    if size_of::<T>() > size_of::<usize>() {
        fetch(greatest.wrapping_add(LINE - 1), Cache::L1);
    }
}

#[inline(always)]
fn fetch(_address: usize, _cache: Cache) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse", not(miri)))]
    // SAFETY: The target has SSE. A prefetch of any address neither faults nor changes anything.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _MM_HINT_T1, _mm_prefetch};

        let place = core::ptr::without_provenance(_address);
        match _cache {
            Cache::L1 => _mm_prefetch::<_MM_HINT_T0>(place),
            Cache::L2 => _mm_prefetch::<_MM_HINT_T1>(place),
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64", not(miri))))]
fn fetch_greatest_word<T>(_: &T) {}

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
