//! Every sorter.

#![no_main]

use arbitrary::Arbitrary;
use hqms::Hqms;
use introsort_mqms::{Heapsort, Introsort};
use mqms_undersampled::MqmsUndersampled;
use qxsort_core::{QuickMergesort, Sorter};
use qxsort_fuzz::{Compare, Element, Job, Keys, Trial};

#[derive(Arbitrary, Debug)]
enum Sort {
    Introsort,
    IntrosortWithHeapsort,
    Paged,
    Stable,
    Compact,
    Plain,
    Bmqms,
    Mqms,
    Undersampled { extra_thirtieths: u8 },
    Hqms { extra_denominator: u8 },
}

/// Evaluates `$body` with the chosen sorter.
macro_rules! with_sorter {
    ($sort:expr, |$sorter:ident| $body:expr) => {
        with_sorter!(@arms $sort, $sorter, $body,
            Sort::Introsort => Introsort::new(),
            Sort::IntrosortWithHeapsort => Introsort::with_stopper(Heapsort),
            Sort::Paged => paged_mergesort::PagedMergesort,
            Sort::Stable => qxsort_stable::Stable,
            Sort::Compact => qxsort_compact::Compact,
            Sort::Plain => QuickMergesort,
            Sort::Bmqms => bmqms::Bmqms,
            Sort::Mqms => mqms::Mqms,
            Sort::Undersampled { extra_thirtieths: extra } =>
                MqmsUndersampled::with_theta(30 + u32::from(extra), 30).unwrap(),
            Sort::Hqms { extra_denominator: extra } =>
                Hqms::with_delta(1, 2 + u32::from(extra)).unwrap()
        )
    };
    (@arms $sort:expr, $sorter:ident, $body:expr, $($case:pat => $value:expr),+) => {
        match $sort {
            $($case => {
                let $sorter = $value;
                $body
            })+
        }
    };
}

impl Job for Sort {
    fn run<T: Element>(&self, v: &mut [T], compare: Compare<T>) {
        // One type of closure for all sorters, so that they share their kernels' code.
        let mut is_less = |a: &T, b: &T| compare(a, b).is_lt();
        with_sorter!(*self, |sorter| sorter.sort_by_less(v, &mut is_less));
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        with_sorter!(*self, |sorter| sorter.max_comparisons(len))
    }

    fn is_stable(&self) -> bool {
        matches!(self, Sort::Stable)
    }

    fn check(&self, keys: &[u16], sorted: &[u16]) {
        assert!(keys == sorted);
    }
}

libfuzzer_sys::fuzz_target!(|input: (Sort, Trial, Keys)| {
    let (sort, trial, keys) = input;
    let mut keys = keys.to_vec();
    if let Sort::Plain = sort {
        keys.truncate(2000); // It is quadratic when the comparator lies.
    }
    trial.run(&keys, &sort);
});
