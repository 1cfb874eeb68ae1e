//! The order of a slice, as indices.

use core::any::type_name;
use core::cmp::Ordering;

use qxsort_keys::KeyWriter;
use qxsort_keys::internal::{Choice, KeyOrder, Keyed};

use crate::index::Index;
use crate::index_sort::{fill, index_width};

/// Fills `order` with the indices of `keys`, from that of the least to that of the greatest. Ties
/// are in index order, so the result is that of a stable sort, on every platform.
///
/// [`permute`](crate::permute) applies the order to any number of slices. If `Ord` panics, `order`
/// is unspecified. If it is no total order, `order` still holds each index once.
///
/// # Panics
///
/// If the slices differ in length, or an index would not fit `I`, before anything is written.
///
/// ```
/// let mut order = [0_u32; 4];
/// introsort_mqms::argsort(&[30, 10, 20, 10], &mut order);
/// assert_eq!(order, [1, 3, 2, 0]);
/// ```
#[track_caller]
pub fn argsort<T: Ord, I: Index>(keys: &[T], order: &mut [I]) {
    if const { Choice::<T>::MAY_BE_KNOWN } && Choice::<T>::is_known() {
        check::<I>(keys.len(), order.len());
        fill(order, Keyed(ByIndex { keys, order: Choice::<T>::known_order() }));
    } else {
        argsort_by(keys, order, T::cmp);
    }
}

/// As [`argsort`], in the order that `compare` defines. It is called at most
/// [`max_comparisons`](crate::max_comparisons) times.
///
/// # Panics
///
/// If the slices differ in length, or an index would not fit `I`, before anything is written.
///
/// ```
/// let mut order = [0_usize; 3];
/// introsort_mqms::argsort_by(&["fig", "pear", "fig"], &mut order, |a, b| b.cmp(a));
/// assert_eq!(order, [1, 0, 2]);
/// ```
#[track_caller]
pub fn argsort_by<T, I: Index, F: FnMut(&T, &T) -> Ordering>(
    keys: &[T],
    order: &mut [I],
    mut compare: F,
) {
    check::<I>(keys.len(), order.len());
    fill(order, move |a: &I, b: &I| {
        compare(&keys[a.bits() as usize], &keys[b.bits() as usize]).is_lt()
    });
}

/// As [`argsort`], in the order of `key`.
///
/// # Panics
///
/// If the slices differ in length, or an index would not fit `I`, before anything is written.
///
/// ```
/// use introsort_mqms::{Total, argsort_by_key};
///
/// let mut order = [0_u32; 3];
/// argsort_by_key(&[0.5, -1.0, 0.25], &mut order, |&x: &f64| Total(x));
/// assert_eq!(order, [1, 2, 0]);
/// ```
#[track_caller]
pub fn argsort_by_key<T, I: Index, K: Ord, F: FnMut(&T) -> K>(
    keys: &[T],
    order: &mut [I],
    mut key: F,
) {
    if const { Choice::<K>::MAY_BE_KNOWN } && Choice::<K>::is_known() {
        check::<I>(keys.len(), order.len());
        fill(order, Keyed(ByIndex { keys, order: Choice::<K>::known_keys(key).0 }));
    } else {
        argsort_by(keys, order, |a, b| key(a).cmp(&key(b)));
    }
}

#[track_caller]
fn check<I: Index>(keys: usize, slots: usize) {
    assert!(keys == slots, "there are {keys} keys, but the order has length {slots}");
    assert!(
        index_width(keys) <= I::WIDTH,
        "{} is too narrow for the indices of {keys} keys",
        type_name::<I>()
    );
}

/// The order of indices by the keys that they point at.
struct ByIndex<'a, T, O> {
    keys: &'a [T],
    order: O,
}

impl<T, I: Index, O: KeyOrder<T>> KeyOrder<I> for ByIndex<'_, T, O> {
    const MAX_BITS: usize = O::MAX_BITS;

    #[inline(always)]
    fn write(&mut self, index: &I, out: &mut KeyWriter<'_>) {
        self.order.write(&self.keys[index.bits() as usize], out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &I, b: &I) -> Ordering {
        self.order.compare(&self.keys[a.bits() as usize], &self.keys[b.bits() as usize])
    }
}

#[cfg(all(test, target_pointer_width = "64"))]
mod tests {
    use super::*;

    #[test]
    #[should_panic = "u32 is too narrow for the indices of 4294967297 keys"]
    fn u32_takes_2_to_the_32_indices_and_no_more() {
        check::<u32>(1 << 32, 1 << 32);
        check::<u32>((1 << 32) + 1, (1 << 32) + 1);
    }
}
