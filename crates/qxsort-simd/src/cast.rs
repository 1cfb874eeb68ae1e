//! Views keys as the integers that hold their bits in the lanes of a SIMD register.

use core::slice;

use crate::lane::Lane;
use crate::order::Order;

#[inline]
pub(crate) fn order<T>() -> Order {
    Order::of::<T>().expect("vector kernels exist only for primitive keys")
}

/// Whether `T` is a primitive key with the layout of `L`. Optimises to a constant.
#[inline]
fn fits<T, L: Lane>() -> bool {
    Order::of::<T>().is_some()
        && size_of::<T>() == size_of::<L>()
        && align_of::<T>() == align_of::<L>()
}

#[inline]
pub(crate) fn bits<T, L: Lane>(key: &T) -> L {
    assert!(fits::<T, L>());
    // SAFETY: The types have one layout, and any bits are a valid `L`.
    unsafe { (&raw const *key).cast::<L>().read() }
}

#[inline]
pub(crate) fn lanes<T, L: Lane>(keys: &mut [T]) -> &mut [L] {
    assert!(fits::<T, L>());
    // SAFETY: The types have one layout, and any bits are a valid `L`. Not all are a `char`, but a
    // kernel cannot panic midway, and leaves only values that it read from its slices.
    unsafe { slice::from_raw_parts_mut(keys.as_mut_ptr().cast(), keys.len()) }
}
