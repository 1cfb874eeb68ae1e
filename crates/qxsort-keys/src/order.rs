//! An order that keys define.

use core::cmp::Ordering;

use crate::key::{Key, KeyWriter};

/// An order on `T` that is given by one or more keys, and perhaps by a comparator for their ties.
/// `Keyed` makes kernels of it.
pub trait KeyOrder<T> {
    /// The most bits that [`write`](Self::write) writes, as for a `Key`. If it is 0, the sort
    /// only compares.
    const MAX_BITS: usize;

    /// Whether elements with equal words tie. If not, [`compare`](Self::compare) decides.
    const IS_COMPLETE: bool = true;

    /// Whether this is the order that the elements have as keys, with no function in between.
    const IS_OWN_ORDER: bool = false;

    /// Writes the keys of `element`, up to the first comparator. Calls each key function once at
    /// most.
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>);

    /// Compares two elements. Calls each key function twice at most, and each comparator once.
    fn compare(&mut self, a: &T, b: &T) -> Ordering;
}

/// The order of elements that are keys.
#[derive(Clone, Copy)]
pub struct Elements;

impl<T: Key> KeyOrder<T> for Elements {
    const MAX_BITS: usize = T::MAX_BITS;
    const IS_OWN_ORDER: bool = true;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        element.write_key(out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        a.compare_key(b)
    }
}
