//! Running the radix sort for keys on Introsort's budget.

use qxsort_core::internal::kernels::Stack;
use qxsort_core::internal::runs::Short;
use qxsort_core::{Kernels, Sorter};
use qxsort_keys::internal::Host;

use crate::budget::Budget;
use crate::quicksort::{Part, stop};

/// Quicksort nests a level for each comparison that its elements can spare. The stack has room for
/// this many beyond the halvings.
const MAX_SPARE: u64 = 4;

/// Sorts `v` without looking for order: by the words of its keys if it has any, or by quicksort.
#[inline]
pub(crate) fn sort_unordered<T, K: Kernels<T>>(
    part: Part<'_, T>,
    stack: Stack,
    stopper: &impl Sorter,
    kernels: &mut K,
) {
    if const { K::KEY_BITS > 0 } {
        Unstable(stopper).sort_by_words(part.v, part.budget, stack, kernels);
    } else {
        part.sort(stopper, kernels);
    }
}

/// [`sort_unordered`], in the form that a plan takes.
#[inline]
pub(crate) fn quicksort<T, K: Kernels<T>>(
    stopper: &impl Sorter,
) -> impl Fn(&mut [T], Budget, Stack, &mut K) {
    |v, budget, stack, kernels| sort_unordered(Part::new(v, budget), stack, stopper, kernels)
}

struct Unstable<'a, S>(&'a S);

impl<T, K: Kernels<T>, S: Sorter> Host<T, K> for Unstable<'_, S> {
    type Budget = Budget;

    #[inline]
    fn after_reads(budget: Budget, reads: usize, len: usize) -> Option<Budget> {
        budget.after_reads(reads, len)
    }

    fn sort_by_comparing(&self, v: &mut [T], budget: Budget, kernels: &mut K) {
        if const { seldom_compares::<T, K>() } {
            return finish(v, budget, self.0, kernels);
        }
        // Words have failed to tell these apart, so the small sorts had better not try them again.
        let (budget, is_less) =
            (for_ties(budget, v.len()), &mut |a: &T, b: &T| kernels.is_less(a, b));
        if budget.affords_short_sort(v.len()) {
            Short::sort(v, is_less);
        } else {
            Part::new(v, budget).sort(self.0, is_less);
        }
    }
}

/// The budget for `len` elements that the radix sort leaves to quicksort. They may have more than quicksort has stack for.
#[inline]
pub(crate) fn for_ties(budget: Budget, len: usize) -> Budget {
    budget.after(budget.spare(len).saturating_sub(MAX_SPARE * len as u64), len)
}

/// Whether the radix sort leaves no more than a few elements to comparisons, unless it overspends.
/// Otherwise it also leaves ties for a comparator, and long keys that are mostly equal.
pub(crate) const fn seldom_compares<T, K: Kernels<T>>() -> bool {
    K::WORDS_DECIDE && K::KEY_BITS <= u128::BITS as usize
}

/// Sorts what the radix sort leaves of such keys. It seldom comes to the stopper, so that runs in a
/// form whose code is shared by all keys on a type of element.
#[inline]
pub(crate) fn finish<T, K: Kernels<T>>(
    v: &mut [T],
    budget: Budget,
    stopper: &impl Sorter,
    kernels: &mut K,
) {
    if budget.affords_short_sort(v.len()) {
        Short::sort(v, kernels);
    } else {
        let mut is_less: &mut dyn FnMut(&T, &T) -> bool = &mut |a, b| kernels.is_less(a, b);
        stop(v, stopper, &mut is_less);
    }
}
