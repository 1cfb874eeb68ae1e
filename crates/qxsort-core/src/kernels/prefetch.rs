//! Fetching memory before a branch-free loop asks for it.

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
