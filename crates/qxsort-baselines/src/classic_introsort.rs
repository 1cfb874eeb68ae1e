//! Musser's Introsort, with the choices that libstdc++ makes.

use qxsort_core::Sorter;

use crate::insertion;

/// libstdc++ leaves parts up to this length to insertion sort.
const INSERTION_LEN: usize = 16;

/// Median-of-3 Quicksort that hands a part to its stopper at depth 2⌊log n⌋.
///
/// With Heapsort as the stopper, this is the algorithm of libstdc++'s `std::sort`.
///
/// ```
/// use qxsort_baselines::{BottomUpHeapsort, ClassicIntrosort, Sorter};
///
/// let mut v = [3, 1, 2];
/// ClassicIntrosort::with_stopper(BottomUpHeapsort).sort(&mut v);
/// assert_eq!(v, [1, 2, 3]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ClassicIntrosort<S> {
    stopper: S,
}

impl<S: Sorter> ClassicIntrosort<S> {
    /// The Introsort that falls back on `stopper`.
    pub const fn with_stopper(stopper: S) -> Self {
        Self { stopper }
    }

    fn quicksort<T, F>(&self, mut v: &mut [T], mut depth_left: u32, is_less: &mut F)
    where
        F: FnMut(&T, &T) -> bool,
    {
        while v.len() > INSERTION_LEN {
            if depth_left == 0 {
                return self.stopper.sort_by_less(v, is_less);
            }
            depth_left -= 1;
            let pivot = median_of_3(v, is_less);
            v.swap(0, pivot);
            let cut = partition(v, is_less);
            let (left, right) = v.split_at_mut(cut);
            self.quicksort(right, depth_left, is_less);
            v = left;
        }
        insertion::sort(v, is_less);
    }
}

impl<S: Sorter> Sorter for ClassicIntrosort<S> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        if size_of::<T>() > 0 && !v.is_empty() {
            self.quicksort(v, 2 * v.len().ilog2(), &mut is_less);
        }
    }
}

/// The index of the median of the second, the middle and the last element.
fn median_of_3<T>(v: &[T], is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
    let (second, middle, last) = (1, v.len() / 2, v.len() - 1);
    let ascending = is_less(&v[second], &v[middle]);
    let (low, high) = if ascending { (second, middle) } else { (middle, second) };
    if is_less(&v[high], &v[last]) {
        high
    } else if is_less(&v[low], &v[last]) {
        last
    } else {
        low
    }
}

/// Hoare's partition round `v[0]`, which stays there. Returns where the right part starts.
///
/// ```text
/// | pivot | ≤ pivot |    unseen    | ≥ pivot |
///                   ^ left         ^ right
/// ```
fn partition<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
    let (mut left, mut right) = (1, v.len());
    loop {
        while left < v.len() && is_less(&v[left], &v[0]) {
            left += 1;
        }
        right -= 1;
        while right > 0 && is_less(&v[0], &v[right]) {
            right -= 1;
        }
        if left >= right {
            return left;
        }
        v.swap(left, right);
        left += 1;
    }
}
