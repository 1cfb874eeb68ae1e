//! A program written against release 0.1.0, which uses every item that its documentation shows.
//!
//! **It is frozen.** If it stops compiling or passing, mend the library: a user's program has broken
//! in the same way. Items of later releases belong in a program of their own.
//!
//! The functions in `signatures` have just the released bounds, and name every generic argument.
//! Nothing calls them, so they cost only a type check. The tests run each item on few types.

use std::cmp::Ordering;
use std::error::Error;
use std::fmt::Debug;
use std::ops::RangeBounds;
use std::panic::{RefUnwindSafe, UnwindSafe, catch_unwind};

use bmqms::Bmqms;
use hqms::{DeltaError, Hqms};
use introsort_mqms::{Heapsort, Introsort};
use mom_select::median_of_medians::{self, MedianOfMedians};
use mqms::Mqms;
use mqms_undersampled::{MqmsUndersampled, ThetaError};
use paged_mergesort::PagedMergesort;
use qxsort_core::{Float, Kernels, Pivot, PivotRule, QuickMergesort, Sorter, quick_mergesort};

#[expect(dead_code, reason = "compiling is the test")]
mod signatures {
    use super::*;

    type Parts<'a, T> = (&'a mut [T], &'a mut T, &'a mut [T]);

    macro_rules! sorting_crates {
        ($($name:ident),*) => {$(mod $name {
            use super::*;

            fn sort<T: Ord>() -> fn(&mut [T]) {
                ::$name::sort::<T>
            }
            fn sort_by<T, F: FnMut(&T, &T) -> Ordering>() -> fn(&mut [T], F) {
                ::$name::sort_by::<T, F>
            }
            fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>() -> fn(&mut [T], F) {
                ::$name::sort_by_key::<T, K, F>
            }
            fn try_sort_by<T, E, F: FnMut(&T, &T) -> Result<Ordering, E>>()
            -> fn(&mut [T], F) -> Result<(), E> {
                ::$name::try_sort_by::<T, E, F>
            }
            fn max_comparisons() -> fn(usize) -> u64 {
                ::$name::max_comparisons
            }
            fn sorter_is_the_same_trait(theirs: impl ::$name::Sorter) -> impl Sorter {
                theirs
            }
        })*};
    }
    sorting_crates!(bmqms, hqms, introsort_mqms, mqms, mqms_undersampled, paged_mergesort);

    macro_rules! floats_and_threads {
        ($($module:ident: $name:ident),*) => {$(mod $module {
            use super::*;

            fn sort_floats<F: Float>() -> fn(&mut [F]) {
                ::$name::sort_floats::<F>
            }
            fn float_is_the_same_trait(theirs: impl ::$name::Float) -> impl Float {
                theirs
            }
            fn par_sort<T: Ord + Send>() -> fn(&mut [T]) {
                ::$name::par_sort::<T>
            }
            fn par_sort_by<T: Send, F: Fn(&T, &T) -> Ordering + Sync>() -> fn(&mut [T], F) {
                ::$name::par_sort_by::<T, F>
            }
            fn par_sort_by_key<T: Send, K: Ord, F: Fn(&T) -> K + Sync>() -> fn(&mut [T], F) {
                ::$name::par_sort_by_key::<T, K, F>
            }
        })*};
    }
    floats_and_threads!(introsort_extras: introsort_mqms, undersampled_extras: mqms_undersampled);

    macro_rules! selectors {
        ($($module:ident: $($path:ident)::+ ($($receiver:ty)?)),*) => {$(mod $module {
            use super::*;

            fn select_nth<T: Ord>() -> fn($($receiver,)? &mut [T], usize) -> Parts<'_, T> {
                $($path)::+::select_nth::<T>
            }
            fn select_nth_by<T, F: FnMut(&T, &T) -> Ordering>()
            -> fn($($receiver,)? &mut [T], usize, F) -> Parts<'_, T> {
                $($path)::+::select_nth_by::<T, F>
            }
            fn select_nth_by_key<T, K: Ord, F: FnMut(&T) -> K>()
            -> fn($($receiver,)? &mut [T], usize, F) -> Parts<'_, T> {
                $($path)::+::select_nth_by_key::<T, K, F>
            }
        })*};
    }
    selectors!(
        sampling: mom_select(),
        guaranteed: median_of_medians(),
        methods: MedianOfMedians(MedianOfMedians)
    );

    fn select_many<T: Ord>() -> fn(&mut [T], &[usize]) {
        mom_select::select_many::<T>
    }
    fn select_many_by<T, F: FnMut(&T, &T) -> Ordering>() -> fn(&mut [T], &[usize], F) {
        mom_select::select_many_by::<T, F>
    }
    fn select_many_by_key<T, K: Ord, F: FnMut(&T) -> K>() -> fn(&mut [T], &[usize], F) {
        mom_select::select_many_by_key::<T, K, F>
    }

    fn partial_sort<T: Ord, R: RangeBounds<usize>>() -> fn(&mut [T], R) {
        ::introsort_mqms::partial_sort::<T, R>
    }
    fn partial_sort_by<T, R: RangeBounds<usize>, F: FnMut(&T, &T) -> Ordering>()
    -> fn(&mut [T], R, F) {
        ::introsort_mqms::partial_sort_by::<T, R, F>
    }
    fn partial_sort_by_key<T, R: RangeBounds<usize>, K: Ord, F: FnMut(&T) -> K>()
    -> fn(&mut [T], R, F) {
        ::introsort_mqms::partial_sort_by_key::<T, R, K, F>
    }

    const BOUNDS: [fn(usize) -> u64; 2] =
        [mom_select::max_comparisons, median_of_medians::max_comparisons];
    const BOUNDS_WITH_A_COUNT: [fn(usize, usize) -> u64; 2] =
        [mom_select::max_comparisons_many, ::introsort_mqms::max_comparisons_partial];

    fn sort_by_less<S: Sorter + ?Sized, T, F: FnMut(&T, &T) -> bool>() -> fn(&S, &mut [T], F) {
        S::sort_by_less::<T, F>
    }
    fn sort<S: Sorter + ?Sized, T: Ord>() -> fn(&S, &mut [T]) {
        S::sort::<T>
    }
    fn sort_by<S: Sorter + ?Sized, T, F: FnMut(&T, &T) -> Ordering>() -> fn(&S, &mut [T], F) {
        S::sort_by::<T, F>
    }
    fn sort_by_key<S: Sorter + ?Sized, T, K: Ord, F: FnMut(&T) -> K>() -> fn(&S, &mut [T], F) {
        S::sort_by_key::<T, K, F>
    }
    fn try_sort_by<S: Sorter + ?Sized, T, E, F: FnMut(&T, &T) -> Result<Ordering, E>>()
    -> fn(&S, &mut [T], F) -> Result<(), E> {
        S::try_sort_by::<T, E, F>
    }
    fn max_comparisons<S: Sorter + ?Sized>() -> fn(&S, usize) -> u64 {
        S::max_comparisons
    }

    fn is_less<T, K: Kernels<T>>() -> fn(&mut K, &T, &T) -> bool {
        K::is_less
    }
    fn closures_are_kernels<T, F: FnMut(&T, &T) -> bool>(closure: F) -> impl Kernels<T> {
        closure
    }
    fn choose<R: PivotRule + ?Sized, T, K: Kernels<T>>() -> fn(&R, &mut [T], bool, &mut K) -> Pivot
    {
        R::choose::<T, K>
    }
    fn the_loop<T, R: PivotRule, K: Kernels<T>>() -> fn(&mut [T], &R, &mut K) {
        quick_mergesort::<T, R, K>
    }
    fn supertraits_of_float(float: impl Float) -> impl Copy + Send + Sync + 'static {
        float
    }

    // The constructors are `const`, and the re-exports name the same types.
    const fn with_stopper<S: Sorter>(stopper: S) -> Introsort<S> {
        Introsort::<S>::with_stopper(stopper)
    }
    const fn with_theta(numerator: u32, denominator: u32) -> Result<MqmsUndersampled, ThetaError> {
        ::introsort_mqms::MqmsUndersampled::with_theta(numerator, denominator)
    }
    const fn with_delta(numerator: u32, denominator: u32) -> Result<Hqms, DeltaError> {
        Hqms::with_delta(numerator, denominator)
    }
    const fn pivots(sample_len: usize, index: usize, margin: usize) -> [Pivot; 2] {
        [Pivot::guaranteed(sample_len, index, margin), Pivot::hoped(sample_len, index, margin)]
    }
    const DEFAULTS: (Introsort<MqmsUndersampled>, MqmsUndersampled, Hqms) =
        (Introsort::new(), MqmsUndersampled::new(), Hqms::new());
    const THETA_ERROR: Option<::introsort_mqms::ThetaError> = None::<ThetaError>;

    /// Introsort has each of these traits if its stopper does, whatever else the stopper lacks.
    macro_rules! inherited {
        ($($name:ident: $bound:path),*) => {
            $(fn $name<S: $bound>(introsort: Introsort<S>) -> impl $bound {
                introsort
            })*
        };
    }
    inherited!(sorter: Sorter, clone: Clone, copy: Copy, debug: Debug, eq: Eq);
    inherited!(send: Send, sync: Sync, unpin: Unpin, unwind: UnwindSafe, shared: RefUnwindSafe);

    fn partial_eq<S: PartialEq>(a: Introsort<S>, b: Introsort<S>) -> bool {
        a == b
    }

    trait Value:
        Copy + Debug + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
    {
    }
    impl Value for Bmqms {}
    impl Value for DeltaError {}
    impl Value for Heapsort {}
    impl Value for Hqms {}
    impl Value for Introsort {}
    impl Value for MedianOfMedians {}
    impl Value for Mqms {}
    impl Value for MqmsUndersampled {}
    impl Value for PagedMergesort {}
    impl Value for Pivot {}
    impl Value for QuickMergesort {}
    impl Value for ThetaError {}

    trait Variant: Sorter + PivotRule + Default {}
    impl Variant for Bmqms {}
    impl Variant for Hqms {}
    impl Variant for Mqms {}
    impl Variant for MqmsUndersampled {}
    impl Variant for QuickMergesort {}

    /// The derived `PartialEq` lets a constant serve as a pattern.
    fn is_adaptive(selector: MedianOfMedians) -> bool {
        matches!(selector, MedianOfMedians::ADAPTIVE)
    }
}

const LEN: usize = 500;

/// One type for every comparator and one for every key, so that each sort is compiled few times.
const DESCENDING: fn(&u32, &u32) -> Ordering = |a, b| b.cmp(a);
const NEGATED: fn(&u32) -> i64 = |&x| -i64::from(x);

/// A permutation of `0..LEN`, after `run` has had it.
fn after<R>(run: impl FnOnce(&mut [u32]) -> R) -> Vec<u32> {
    let mut v = Vec::from_iter((0..LEN as u32).map(|i| i * 77 % LEN as u32));
    run(&mut v);
    v
}

fn ascending() -> Vec<u32> {
    Vec::from_iter(0..LEN as u32)
}

fn descending() -> Vec<u32> {
    Vec::from_iter((0..LEN as u32).rev())
}

/// Fails unless `sort_by` sorts within `bound` calls.
fn check_counted(bound: u64, sort_by: impl FnOnce(&mut [u32], qxsort_testkit::Compare<u32>)) {
    let mut calls = 0;
    let mut compare = |a: &u32, b: &u32| {
        calls += 1;
        a.cmp(b)
    };
    assert_eq!(after(|v| sort_by(v, &mut compare)), ascending());
    assert!((LEN as u64..=bound).contains(&calls), "{calls} calls, and a bound of {bound}");
}

#[test]
fn every_sorting_crate_sorts_within_its_bound() {
    macro_rules! check {
        ($($name:ident),*) => {
            $(check_counted($name::max_comparisons(LEN), |v, compare| $name::sort_by(v, compare));)*
        };
    }
    check!(bmqms, hqms, introsort_mqms, mqms, mqms_undersampled, paged_mergesort);
}

#[test]
fn the_common_calls() {
    assert_eq!(after(introsort_mqms::sort), ascending());
    assert_eq!(after(mqms_undersampled::sort), ascending());
    assert_eq!(after(|v| introsort_mqms::sort_by_key(v, NEGATED)), descending());
    let result = mqms::try_sort_by(&mut [1.0, f64::NAN], |a, b| a.partial_cmp(b).ok_or("NaN"));
    assert_eq!(result, Err("NaN"));
}

#[test]
fn floats() {
    let mut singles = [f32::NAN, 0.0, -0.0, -1.0];
    introsort_mqms::sort_floats(&mut singles);
    assert_eq!(singles.map(f32::to_bits), [-1.0, -0.0, 0.0, f32::NAN].map(f32::to_bits));

    let mut doubles = Vec::from_iter(descending().into_iter().map(f64::from));
    mqms_undersampled::sort_floats(&mut doubles);
    assert!(doubles.into_iter().eq(ascending().into_iter().map(f64::from)));
}

#[test]
fn threads() {
    assert_eq!(after(|v| introsort_mqms::par_sort_by(v, DESCENDING)), descending());
    assert_eq!(after(|v| mqms_undersampled::par_sort_by_key(v, NEGATED)), descending());
}

#[test]
fn partial_sorts() {
    let v = after(|v| introsort_mqms::partial_sort_by(v, 2..5, DESCENDING));
    assert_eq!(v[2..5], descending()[2..5]);
    assert!(introsort_mqms::max_comparisons_partial(LEN, 3) >= LEN as u64 - 1);
}

#[test]
fn selection() {
    assert_eq!(after(|v| *mom_select::select_nth_by(v, 9, DESCENDING).1)[9], 490);
    assert_eq!(after(|v| *median_of_medians::select_nth_by(v, 9, DESCENDING).1)[9], 490);
    for selector in [MedianOfMedians::ADAPTIVE, MedianOfMedians::NON_ADAPTIVE] {
        let mut v = ascending();
        let (before, nth, after) = selector.select_nth_by(&mut v, 9, DESCENDING);
        assert_eq!((before.len(), *nth, after.len()), (9, 490, 490));
    }
    let v = after(|v| mom_select::select_many_by(v, &[499, 0, 9], DESCENDING));
    assert_eq!([v[0], v[9], v[499]], [499, 490, 0]);

    assert!(median_of_medians::max_comparisons(1000) <= 28_500);
    assert!(mom_select::max_comparisons(LEN) <= mom_select::max_comparisons_many(LEN, 3));
    assert!(catch_unwind(|| *mom_select::select_nth_by(&mut [1], 1, DESCENDING).1).is_err());
}

#[test]
fn defaults_and_parameters() {
    assert_eq!(Introsort::default(), Introsort::with_stopper(MqmsUndersampled::new()));
    assert_eq!(MedianOfMedians::default(), MedianOfMedians::ADAPTIVE);
    assert_eq!(MqmsUndersampled::with_theta(11, 5), Ok(MqmsUndersampled::default()));
    assert_eq!(Hqms::with_delta(1, 16), Ok(Hqms::default()));
    let units = (Bmqms, Heapsort, Mqms, PagedMergesort, QuickMergesort);
    assert_eq!(units, Default::default());

    let theta: &dyn Error = &MqmsUndersampled::with_theta(1, 2).unwrap_err();
    let delta: &dyn Error = &Hqms::with_delta(2, 3).unwrap_err();
    assert!(theta.to_string().contains("1/2") && delta.to_string().contains("2/3"));
}

/// A user's sorter, with the one required method.
struct InsertionSort;

impl Sorter for InsertionSort {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        for next in 1..v.len() {
            let place = v[..next].partition_point(|x| !is_less(&v[next], x));
            v[place..=next].rotate_right(1);
        }
    }
}

/// A user's sorter that overrides every documented method.
struct Forward<S>(S);

impl<S: Sorter> Sorter for Forward<S> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F) {
        self.0.sort_by_less(v, is_less);
    }

    fn sort<T: Ord>(&self, v: &mut [T]) {
        self.0.sort(v);
    }

    fn sort_by<T, F: FnMut(&T, &T) -> Ordering>(&self, v: &mut [T], compare: F) {
        self.0.sort_by(v, compare);
    }

    fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(&self, v: &mut [T], key: F) {
        self.0.sort_by_key(v, key);
    }

    fn try_sort_by<T, E, F: FnMut(&T, &T) -> Result<Ordering, E>>(
        &self,
        v: &mut [T],
        compare: F,
    ) -> Result<(), E> {
        self.0.try_sort_by(v, compare)
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        self.0.max_comparisons(len)
    }
}

#[test]
fn sorters_as_values() {
    fn check(sorter: impl Sorter) {
        check_counted(sorter.max_comparisons(LEN), |v, compare| sorter.sort_by(v, compare));
    }
    check(Heapsort);
    check(PagedMergesort);
    check(QuickMergesort);
    check(Introsort::with_stopper(InsertionSort));

    let own = Forward(InsertionSort);
    assert_eq!(after(|v| own.sort(v)), ascending());
    assert_eq!(after(|v| own.sort_by_less(v, u32::gt)), descending());
    assert_eq!(after(|v| own.sort_by(v, DESCENDING)), descending());
    assert_eq!(after(|v| own.sort_by_key(v, NEGATED)), descending());
    assert_eq!(own.try_sort_by(&mut [2, 1], |_, _| Err("no order")), Err("no order"));
    assert_eq!(own.max_comparisons(LEN), u64::MAX);
}

/// A user's kernels, with the one required method.
struct Greater;

impl Kernels<u32> for Greater {
    fn is_less(&mut self, a: &u32, b: &u32) -> bool {
        a > b
    }
}

/// A user's rule: the middle element, and after a miss the median of the whole slice.
struct MiddleThenMedian;

impl PivotRule for MiddleThenMedian {
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], after_miss: bool, kernels: &mut K) -> Pivot {
        if after_miss {
            InsertionSort.sort_by_less(v, |a, b| kernels.is_less(a, b));
            return Pivot::guaranteed(v.len(), v.len() / 2, v.len() / 3);
        }
        v.swap(0, v.len() / 2);
        Pivot::hoped(1, 0, v.len() / 3)
    }
}

#[test]
fn a_quick_mergesort_of_ones_own() {
    assert_eq!(after(|v| quick_mergesort(v, &MiddleThenMedian, &mut Greater)), descending());
    assert_ne!(Pivot::guaranteed(3, 1, 1), Pivot::hoped(3, 1, 1));
    assert!(catch_unwind(|| Pivot::hoped(3, 3, 1)).is_err());
}
