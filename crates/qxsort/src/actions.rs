//! The algorithm behind each action.

use core::ops::RangeBounds;

use introsort_mqms::Introsort;
use qxsort_core::{Kernels, Sorter};
use qxsort_stable::Stable;

use crate::order::Action;

pub(crate) struct Sort;
pub(crate) struct SortUnstable;
pub(crate) struct PartialSort<R>(pub(crate) R);
pub(crate) struct SelectNth(pub(crate) usize);
pub(crate) struct SelectMany<'a>(pub(crate) &'a [usize]);

impl Action for Sort {
    #[inline]
    fn run<T>(self, v: &mut [T], kernels: &mut impl Kernels<T>) {
        Stable.sort_with(v, kernels);
    }
}

impl Action for SortUnstable {
    #[inline]
    fn run<T>(self, v: &mut [T], kernels: &mut impl Kernels<T>) {
        Introsort::new().sort_with(v, kernels);
    }
}

impl<R: RangeBounds<usize>> Action for PartialSort<R> {
    #[inline]
    fn run<T>(self, v: &mut [T], kernels: &mut impl Kernels<T>) {
        introsort_mqms::internal::partial_sort_with(v, self.0, kernels);
    }
}

impl Action for SelectNth {
    #[inline]
    fn run<T>(self, v: &mut [T], kernels: &mut impl Kernels<T>) {
        mom_select::internal::select(v, self.0, kernels);
    }
}

impl Action for SelectMany<'_> {
    #[inline]
    fn run<T>(self, v: &mut [T], kernels: &mut impl Kernels<T>) {
        mom_select::internal::select_many_with(v, self.0, kernels);
    }
}

#[cfg(feature = "rayon")]
#[inline]
pub(crate) fn par_sort<T: Send, const IS_STABLE: bool>(
    v: &mut [T],
    kernels: impl Kernels<T> + Clone + Send,
) {
    use qxsort_core::internal::kernels::Rayon;

    if const { IS_STABLE } {
        qxsort_stable::internal::par_sort_with(v, kernels, Rayon);
    } else {
        introsort_mqms::par_sort_with(v, kernels, Rayon);
    }
}
