//! A slice, seen in the opposite order of its elements.

use core::cmp::Reverse;

/// The same elements, as a type whose order is the opposite. Nothing moves.
#[inline]
pub fn as_reversed<T>(v: &mut [T]) -> &mut [Reverse<T>] {
    // SAFETY: `Reverse` is transparent.
    unsafe { core::slice::from_raw_parts_mut(v.as_mut_ptr().cast(), v.len()) }
}
