//! Slices as collections, all sorted by one copy of the algorithm.
//!
//! Every index is in bounds. The checks here still do not panic, because the code that formats an
//! index is larger than the whole sort.

use core::mem;

use crate::mergesort;
use crate::sortable::Sortable;
use crate::steps::Steps;

/// Whether code size counts for more than time.
const IS_SMALL_MACHINE: bool = usize::BITS < 64;

/// Sorts `keys`, and repeats each swap on `cargo`.
#[inline]
pub(crate) fn sort<K>(keys: &mut [K], cargo: impl Cargo, is_less: impl FnMut(&K, &K) -> bool) {
    if size_of::<K>() == 0 {
        return;
    }
    let len = keys.len();
    let slices = &mut Slices { keys, cargo, is_less };
    if IS_SMALL_MACHINE { sort_by_swaps(slices, len) } else { sort_by_steps(slices, len) }
}

/// The body for small machines. Each type adds only a comparison and a swap.
#[inline(never)]
fn sort_by_swaps(v: &mut dyn Sortable, len: usize) {
    mergesort::sort(v, len);
}

/// The body for large machines. Each type adds its own steps, which saves three calls in five.
#[inline(never)]
fn sort_by_steps(v: &mut dyn Steps, len: usize) {
    mergesort::sort(v, len);
}

/// Panics unless there are as many values as keys. Small machines are spared formatting the two.
#[track_caller]
pub(crate) fn check_lengths(keys: usize, values: usize) {
    if IS_SMALL_MACHINE {
        assert!(keys == values, "keys and values differ in length");
    } else {
        assert!(keys == values, "keys and values differ in length: {keys} and {values}");
    }
}

struct Slices<'a, K, C, F> {
    keys: &'a mut [K],
    cargo: C,
    is_less: F,
}

impl<K, C: Cargo, F: FnMut(&K, &K) -> bool> Sortable for Slices<'_, K, C, F> {
    fn len(&self) -> usize {
        self.keys.len()
    }

    #[inline]
    fn is_less(&mut self, i: usize, j: usize) -> bool {
        i < self.len() && j < self.len() && (self.is_less)(&self.keys[i], &self.keys[j])
    }

    #[inline]
    fn swap(&mut self, i: usize, j: usize) {
        self.keys.exchange(i, j);
        self.cargo.exchange(i, j);
    }
}

/// What moves along with the keys: nothing, or a slice.
pub(crate) trait Cargo {
    fn exchange(&mut self, i: usize, j: usize);
}

impl Cargo for () {
    #[inline(always)]
    fn exchange(&mut self, _: usize, _: usize) {}
}

impl<T> Cargo for &mut [T] {
    /// `slice::swap` is the faster while an element fits in registers. Beyond that it would copy
    /// one to the stack, where `mem::swap` goes word by word. Only the latter links no panic.
    #[inline(always)]
    fn exchange(&mut self, i: usize, j: usize) {
        if !IS_SMALL_MACHINE && size_of::<T>() <= 32 {
            if i < self.len() && j < self.len() {
                self.swap(i, j);
            }
        } else if let Some((front, [high, ..])) = self.split_at_mut_checked(i.max(j))
            && let Some(low) = front.get_mut(i.min(j))
        {
            mem::swap(low, high);
        }
    }
}
