//! The interface between a sorting algorithm and its kernels, the inner loops that do the work. It
//! lets one algorithm run on scalar, SIMD or key-based loops.

use super::order::Order;
use super::side::Side;
use super::{leaf, median, merge, moves, partition, small_sort};

/// An order on `T`, with the inner loops that sort by it.
///
/// Every `is_less` closure is a set of kernels, the scalar ones. The vector and threaded kernels
/// replace some of the loops, and run under the same algorithms.
///
/// ```
/// use qxsort_core::Kernels;
///
/// fn is_sorted<T>(v: &[T], kernels: &mut impl Kernels<T>) -> bool {
///     v.windows(2).all(|pair| !kernels.is_less(&pair[1], &pair[0]))
/// }
///
/// assert!(is_sorted(&[1, 2, 2], &mut i32::lt));
/// ```
// The hidden methods are no part of the public interface. They are safe to override: no `unsafe`
// code relies on what they do or return.
pub trait Kernels<T>: Sized {
    /// How many levels of quicksort take as long as two levels of merging in place. At least 3, so
    /// that it covers the comparisons too.
    #[doc(hidden)]
    const MERGE_WEIGHT: u32 = if size_of::<T>() <= 64 { 5 } else { 8 };

    /// Whether repairing a nearly sorted slice is quicker than sorting it afresh.
    #[doc(hidden)]
    const REPAIRS: bool = size_of::<T>() <= 128;

    /// Whether there is a type of these kernels for each closure. Cold code is then better compiled
    /// once, and reaches them through a pointer.
    #[doc(hidden)]
    const IS_PER_CLOSURE: bool = true;

    /// Whether equal elements have to keep their order.
    #[doc(hidden)]
    const IS_STABLE: bool = false;

    /// Whether equal elements cannot be told apart, so that any sort is stable.
    #[doc(hidden)]
    const TIES_ARE_IDENTICAL: bool = false;

    /// The most bits that `read_words` gives for an element. If it is 0, there are only comparisons.
    #[doc(hidden)]
    const KEY_BITS: usize = 0;

    /// Whether elements with equal words tie. If not, `is_less` may still tell them apart.
    #[doc(hidden)]
    const WORDS_DECIDE: bool = true;

    /// Whether `a` belongs strictly before `b`.
    fn is_less(&mut self, a: &T, b: &T) -> bool;

    /// Moves the elements below `pivot` to the left, those above it to the right and its equals to
    /// the side `ties`. Returns the length of the left part.
    #[doc(hidden)]
    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        partition::partition(v, pivot, ties, self)
    }

    /// Permutes each column of three or five equally long rows so that its median is in row 0.
    #[doc(hidden)]
    #[inline]
    fn medians<const ROWS: usize>(&mut self, rows: [&mut [T]; ROWS]) {
        median::medians(rows, self);
    }

    /// Merges two sorted runs into `out`, which is as long as both, and leaves what `out` held in
    /// their place. If a run is not sorted, the vector kernels may repeat one key and lose another.
    #[doc(hidden)]
    #[inline]
    fn merge(&mut self, left: &mut [T], right: &mut [T], out: &mut [T]) {
        merge::swap_merge(left, right, out, self);
    }

    /// Two independent calls of `merge`, each `[left, right, out]`.
    #[doc(hidden)]
    #[inline]
    fn merge_pair(&mut self, [first, second]: [[&mut [T]; 3]; 2]) {
        self.fork([(first, ()), (second, ())], |[left, right, out], (), kernels| {
            kernels.merge(left, right, out);
        });
    }

    /// Merges the runs `v[..mid]` and `v[mid..]` stably, unless they are too long for the buffers on
    /// the stack. Says whether it did. Up to 512 elements always fit, and take fewer comparisons
    /// than that. More take under a sixteenth on top.
    #[doc(hidden)]
    #[inline]
    fn merge_runs(&mut self, v: &mut [T], mid: usize) -> bool {
        merge::merge_runs(v, mid, self)
    }

    /// Exchanges two equally long slices.
    #[doc(hidden)]
    #[inline]
    fn swap(&mut self, a: &mut [T], b: &mut [T]) {
        moves::swap_blocks(a, b);
    }

    /// Mergesort hands slices up to this length to `sort_leaf`.
    #[doc(hidden)]
    #[inline]
    fn leaf_len(&self) -> usize {
        leaf::MAX_LEN
    }

    /// Sorts up to `leaf_len` elements, and in any case up to 64, within mergesort's worst-case
    /// number of comparisons.
    #[doc(hidden)]
    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        leaf::sort(v, self);
    }

    /// Quicksort hands slices up to this length to `sort_small`.
    #[doc(hidden)]
    #[inline]
    fn small_len(&self) -> usize {
        if size_of::<T>() > small_sort::MAX_MOVED_SIZE { 20 } else { small_sort::MAX_LEN }
    }

    /// Sorts up to `small_len` elements, and in any case up to 32. It may spend comparisons to save time.
    #[doc(hidden)]
    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        small_sort::sort(v, self);
    }

    /// Records in `window` the words of an element's key from number `depth` on. Returns how many
    /// it recorded, or a greater number if the key goes on.
    #[doc(hidden)]
    #[inline]
    fn read_words(&mut self, element: &T, depth: usize, window: &mut [u64]) -> usize {
        let _ = (element, depth, window);
        0
    }

    /// Sorts `v` without moving an element, if they are small numbers that can be counted and
    /// written afresh. Says whether it did.
    #[doc(hidden)]
    #[inline]
    fn sort_by_counting(&mut self, v: &mut [T]) -> bool {
        let _ = v;
        false
    }

    /// `fork` may use two threads when its jobs hold more elements than this.
    #[doc(hidden)]
    #[inline]
    fn grain(&self) -> usize {
        usize::MAX
    }

    /// Runs `task` on two jobs, each some slices and an argument.
    #[doc(hidden)]
    #[inline]
    fn fork<const N: usize, A: Send>(
        &mut self,
        [first, second]: [([&mut [T]; N], A); 2],
        task: impl Fn([&mut [T]; N], A, &mut Self) + Sync,
    ) {
        task(first.0, first.1, self);
        task(second.0, second.1, self);
    }
}

impl<T, F: FnMut(&T, &T) -> bool> Kernels<T> for F {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self(a, b)
    }

    #[inline]
    fn merge_pair(&mut self, merges: [[&mut [T]; 3]; 2]) {
        merge::swap_merge_pair(merges, self);
    }
}

impl<T, K: Kernels<T>> Order<T> for K {
    #[inline(always)]
    fn less(&mut self, a: &T, b: &T) -> bool {
        self.is_less(a, b)
    }
}

/// Moves the last `len` elements of `v` before the others. Neither block keeps its order.
pub(crate) fn exchange_blocks<T, K: Kernels<T>>(v: &mut [T], len: usize, kernels: &mut K) {
    let [front, back] = moves::outer_blocks(v, len);
    kernels.swap(front, back);
}
