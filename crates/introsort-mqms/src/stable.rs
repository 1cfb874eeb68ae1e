//! Introsort's plan and budget, for a sort that keeps ties in order.
//!
//! All that differs is how elements move. The stable sort and `argsort` each bring their own
//! partition, and the stopper is mergesort.

use core::marker::PhantomData;
use core::ops::RangeInclusive;

use qxsort_core::internal::kernels::{Stack, choose_pivot};
use qxsort_core::internal::runs::Short;
use qxsort_core::{Kernels, Sorter};
use qxsort_keys::internal::Host;

use crate::budget::Budget;
use crate::mergesort::Mergesort;
use crate::quicksort::finish_or_pay;
use crate::{plan, words};

/// A partition moves each element several times. A merge of up to [`MAX_MERGED_LEN`] moves a large
/// one only once, so from this size on it is the quicker, unless there are few distinct keys.
const LARGE_SIZE: usize = 128;
const MAX_MERGED_LEN: usize = 3 << 10;

/// The pairs of neighbours that are compared to find out.
const TIE_PROBES: usize = 24;

/// Mergesort's base case beats a further partition on random keys, but gains nothing from order or
/// ties. So this many pairs of neighbours are compared first.
const GLANCE: usize = 12;

/// Random keys have so many descents among those pairs 11 times in 12, and two values seldom do.
const RANDOM_DESCENTS: RangeInclusive<usize> = 5..=8;

/// Ways to split a slice that keep the order within each part.
pub trait StableMoves<T>: Sized {
    /// Moves the elements for which `goes_left(element, pivot)` holds to the left, in one call for
    /// each but the pivot. That is `v[place]`, and goes left if `pivot_goes_left`.
    ///
    /// Returns the length of the left side, and the pivot's place in the right one if it is there.
    fn partition(
        v: &mut [T],
        place: usize,
        pivot_goes_left: bool,
        goes_left: &mut impl FnMut(&T, &T) -> bool,
    ) -> (usize, usize);

    /// See `Host::max_buckets`. With too few, there is no radix pass.
    fn max_buckets(_len: usize) -> usize {
        0
    }

    /// See `Host::distribute`.
    fn distribute(_v: &mut [T], _ends: &mut [usize], _bucket: impl FnMut(&T) -> u8) {
        unreachable!("a radix pass without buckets");
    }

    /// Sorts `v` stably.
    #[inline]
    fn sort<K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
        let quicksort = sort_unordered::<T, _, Self>;
        plan::sort_using_order(v, &Mergesort, &mut Stably(kernels), quicksort);
    }

    /// The unstable sort that has the same bounds and the same stopper as [`sort`](Self::sort).
    fn unstable_twin() -> impl Sorter {
        crate::Introsort::with_stopper(Mergesort)
    }
}

/// Sorts `v` without looking for order: by the words of its keys if it has any, or by quicksort.
#[inline]
pub(crate) fn sort_unordered<T, K: Kernels<T>, M: StableMoves<T>>(
    v: &mut [T],
    budget: Budget,
    stack: Stack,
    kernels: &mut K,
) {
    if const { K::KEY_BITS > 0 } {
        StableHost::<M>(PhantomData).sort_by_words(v, budget, stack, kernels);
    } else {
        quicksort::<T, K, M>(v, budget, &mut false, kernels);
    }
}

/// `has_ties` says that some pivot so far had equals, and no lesser element.
fn quicksort<T, K: Kernels<T>, M: StableMoves<T>>(
    mut v: &mut [T],
    mut budget: Budget,
    has_ties: &mut bool,
    kernels: &mut K,
) {
    // The place of the last pivot, which nothing in `v` is less than.
    let mut floor = None;
    while v.len() > Short::MAX_SORTED_LEN {
        let len = v.len();
        if size_of::<T>() >= LARGE_SIZE && len <= MAX_MERGED_LEN && !*has_ties {
            *has_ties = budget.spare(len) >= 2 * TIE_PROBES as u64 && starts_with_ties(v, kernels);
            if !*has_ties {
                return Mergesort.sort_with(v, kernels);
            }
            budget = budget.after(2 * TIE_PROBES as u64, len);
        }
        if len <= kernels.leaf_len() && !*has_ties && budget.spare(len) >= GLANCE as u64 {
            if starts_at_random(v, kernels) {
                return kernels.sort_leaf(v);
            }
            budget = budget.after(GLANCE as u64, len);
        }
        let Some(rest) = finish_or_pay(v, budget, *has_ties, &Mergesort, kernels) else { return };
        budget = rest;
        let place = choose_pivot(v, None, kernels);
        // A pivot that equals the floor is the least key here, so its ties are done with.
        let is_least = |floor: usize| floor == place || !kernels.is_less(&v[floor], &v[place]);
        if floor.take().is_some_and(is_least) {
            let (done, _) =
                M::partition(v, place, true, &mut |x, least| !kernels.is_less(least, x));
            *has_ties |= done > 1;
            v = &mut v[done..];
            continue;
        }
        let (less, place) =
            M::partition(v, place, false, &mut |x, pivot| kernels.is_less(x, pivot));
        let (left, right) = v.split_at_mut(less);
        quicksort::<T, K, M>(left, budget, has_ties, kernels);
        (v, floor) = (right, Some(place));
    }
    // Partitions have kept whatever order the input had.
    if budget.affords_short_sort(v.len()) {
        Short::sort(v, kernels);
    } else {
        kernels.sort_small(v);
    }
}

/// Whether the first few pairs of neighbours descend about as often as random keys do.
fn starts_at_random<T>(v: &[T], kernels: &mut impl Kernels<T>) -> bool {
    let descents = v[..=GLANCE].windows(2).map(|x| usize::from(kernels.is_less(&x[1], &x[0])));
    RANDOM_DESCENTS.contains(&descents.sum())
}

/// Whether two of the first few pairs of neighbours tie.
fn starts_with_ties<T>(v: &[T], kernels: &mut impl Kernels<T>) -> bool {
    let ties = |x: &&[T]| !kernels.is_less(&x[0], &x[1]) & !kernels.is_less(&x[1], &x[0]);
    v.windows(2).take(TIE_PROBES).filter(ties).count() >= 2
}

struct StableHost<M>(PhantomData<M>);

impl<T, K: Kernels<T>, M: StableMoves<T>> Host<T, K> for StableHost<M> {
    type Budget = Budget;

    #[inline]
    fn after_reads(budget: Budget, reads: usize, len: usize) -> Option<Budget> {
        budget.after_reads(reads, len)
    }

    fn sort_by_comparing(&self, v: &mut [T], budget: Budget, kernels: &mut K) {
        if const { words::seldom_compares::<T, K>() } {
            return words::finish(v, budget, &Mergesort, kernels);
        }
        let (budget, is_less) =
            (words::for_ties(budget, v.len()), &mut |a: &T, b: &T| kernels.is_less(a, b));
        quicksort::<T, _, M>(v, budget, &mut false, &mut Stably(is_less));
    }

    #[inline]
    fn partition(v: &mut [T], mut goes_left: impl FnMut(&T) -> bool) -> usize {
        // Any element can stand in for a pivot that the test does not look at.
        let Some(first_goes_left) = v.first().map(&mut goes_left) else { return 0 };
        M::partition(v, 0, first_goes_left, &mut move |x, _| goes_left(x)).0
    }

    #[inline]
    fn max_buckets(len: usize) -> usize {
        M::max_buckets(len)
    }

    #[inline]
    fn distribute(v: &mut [T], ends: &mut [usize], bucket: impl FnMut(&T) -> u8) {
        M::distribute(v, ends, bucket);
    }
}

/// The order of `K`, with only those of its small sorts that are stable.
pub(crate) struct Stably<'a, K>(pub(crate) &'a mut K);

impl<T, K: Kernels<T>> Kernels<T> for Stably<'_, K> {
    const MERGE_WEIGHT: u32 = match (K::REPAIRS, size_of::<T>()) {
        (false, _) => 6,
        (true, ..=8) => 5,
        (true, _) => 4,
    };
    const REPAIRS: bool = K::REPAIRS;
    const IS_STABLE: bool = true;
    const KEY_BITS: usize = K::KEY_BITS;
    const WORDS_DECIDE: bool = K::WORDS_DECIDE;

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0.is_less(a, b)
    }

    #[inline(always)]
    fn read_words(&mut self, element: &T, depth: usize, window: &mut [u64]) -> usize {
        self.0.read_words(element, depth, window)
    }

    #[inline]
    fn sort_by_counting(&mut self, v: &mut [T]) -> bool {
        self.0.sort_by_counting(v)
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        self.0.leaf_len()
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        self.0.sort_leaf(v);
    }

    #[inline]
    fn small_len(&self) -> usize {
        Short::MAX_SORTED_LEN
    }

    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        // Keys of several words have no sorting network, and their small sort is stable.
        if const { K::KEY_BITS > u64::BITS as usize } {
            self.0.sort_small(v);
        } else {
            self.0.sort_leaf(v);
        }
    }
}
