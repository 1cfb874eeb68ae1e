//! Fetching memory before a branch-free loop asks for it.

use super::pointee;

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

impl Cache {
    /// Hints that the line at `place`, which may be any address, will be used soon.
    #[inline(always)]
    pub fn fetch<T>(self, _place: *const T) {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse", not(miri)))]
        // SAFETY: The target has SSE. A prefetch of any address neither faults nor changes anything.
        unsafe {
            use core::arch::x86_64::{_MM_HINT_T0, _MM_HINT_T1, _mm_prefetch};

            match self {
                Self::L1 => _mm_prefetch::<_MM_HINT_T0>(_place.cast()),
                Self::L2 => _mm_prefetch::<_MM_HINT_T1>(_place.cast()),
            }
        }
    }

    /// Hints that `element`, which may be any address, will be moved soon. Does nothing for a `T`
    /// that fits a cache line: the processor follows a walk over those by itself.
    #[inline(always)]
    pub fn fetch_large<T>(self, element: *const T) {
        const MAX_BYTES: usize = 1 << 10;
        if const { size_of::<T>() > LINE } {
            for offset in (0..size_of::<T>().min(MAX_BYTES)).step_by(LINE) {
                self.fetch(element.wrapping_byte_add(offset));
            }
        }
    }

    /// Hints that what the elements a little after `place` point to will be read soon, if they are
    /// strings or the like.
    #[inline(always)]
    pub fn fetch_pointee_after<T>(v: &[T], place: usize) {
        if const { pointee::may_point::<T>() }
            && pointee::points::<T>()
            && let Some(element) = v.get(place + pointee::DISTANCE)
        {
            pointee::prefetch(element);
        }
    }
}
