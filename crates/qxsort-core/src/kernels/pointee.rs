//! Fetching what an element points to, and guessing whether that is of use.
//!
//! A branch-free merge cannot guess its next comparison. With strings or boxes, each step would
//! wait for a cache miss of its own.

use core::any::type_name;
use core::mem::needs_drop;

use super::prefetch::{Cache, LINE, fetch};

/// How many elements ahead to fetch: enough comparisons to cover a miss to main memory.
pub(crate) const DISTANCE: usize = 12;

/// What this many elements point to is likely in cache, from the pass before. Fetching it again
/// would slow a partition of strings by a fifth.
pub(crate) const CACHED_LEN: usize = 2048;

/// Whether [`word`] and [`fetch`] both do something on this target.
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

/// Whether to call [`prefetch`] on a `T`. The layout is not enough: `NonZeroU64` has it, and so has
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
pub(crate) fn prefetch<T>(element: &T) {
    #[cfg(test)]
    tests::note(element);
    if const { may_point::<T>() } {
        let address = address(element);
        fetch(address, Cache::L1);
        // With a length it is likely a string, which may be read past the end of its first line.
        if size_of::<T>() > size_of::<usize>() {
            fetch(address.wrapping_add(LINE - 1), Cache::L1);
        }
    }
}

/// Whether a word beside the pointer, such as a length, tells the two sides of a partition apart.
/// The comparator then likely reads only that. With an empty side there is no telling, and fetching
/// is not worth the risk.
#[inline(never)]
pub(crate) fn differ_in_place<T>((left, right): (&[T], &[T])) -> bool {
    let span = |side: &[T], place| {
        let values = side.iter().map(|element| word(element, place));
        values.fold((usize::MAX, 0), |(least, most), value| (least.min(value), most.max(value)))
    };
    let (Some(first), false) = (left.first(), right.is_empty()) else { return true };
    (0..size_of::<T>() / size_of::<usize>())
        .filter(|&place| word(first, place) != address(first))
        .map(|place| (span(left, place), span(right, place)))
        .any(|(left, right)| left.1 < right.0 || right.1 < left.0)
}

/// The word of `element` that is most like an address: one is greater than the lengths beside it,
/// and unlike a hash or a float it is below 2^47. A wrong guess costs only time.
#[inline(always)]
fn address<T>(element: &T) -> usize {
    let words = size_of::<T>() / size_of::<usize>();
    // Counting from the end of the addresses makes all that lies beyond them least.
    let origin = if words > 1 { 1_usize.unbounded_shl(47) } else { 0 };
    let offsets = (0..words).map(|place| word(element, place).wrapping_sub(origin));
    offsets.fold(0, usize::max).wrapping_add(origin)
}

/// The word at `place` in `element`, whatever it holds.
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
#[inline(always)]
fn word<T>(element: &T, place: usize) -> usize {
    assert!(place < size_of::<T>() / size_of::<usize>());
    let value;
    // SAFETY: The word is inside `element`. Rust may not read padding as a number, but a machine
    // load may, and what it gives decides only what is fetched.
    unsafe {
        let place = core::ptr::from_ref(element).cast::<usize>().add(place);
        core::arch::asm!(
            "mov {}, [{}]", lateout(reg) value, in(reg) place,
            options(readonly, nostack, preserves_flags),
        );
    }
    value
}

#[cfg(not(all(target_arch = "x86_64", target_pointer_width = "64", not(miri))))]
fn word<T>(_: &T, _: usize) -> usize {
    0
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
    fn a_partition_looks_ahead_only_for_a_key_behind_the_pointer() {
        let keys = shuffled(2 * CACHED_LEN as u32);
        let fetches = |key: fn(&(u64, &u32)) -> u64| {
            let mut v = Vec::from_iter(keys.iter().map(|key| (u64::from(key % 7) * 600, key)));
            let mut is_less = |a: &_, b: &_| key(a) < key(b);
            let less = is_less.partition(&mut v, &(2000, &2000), Side::Right);
            assert!(v.iter().enumerate().all(|(place, x)| (key(x) < 2000) == (place < less)));
            FETCHED.take().len()
        };
        assert_eq!(fetches(|x| x.0), 0);
        assert_eq!(fetches(|x| (*x.1).into()) > CACHED_LEN, IS_SUPPORTED);
    }

    #[test]
    fn looking_ahead_stays_inside_the_slices() {
        check(|[v, _, _]| _ = <&u32>::lt.partition(v, &&20, Side::Right));
        check(|[left, right, out]| <&u32>::lt.merge(left, right, out));
        check(|merge| _ = merge_forward([merge], &mut <&u32>::lt));
    }
}
