//! Every stopper as a value of one type, so that Introsort is compiled once for all of them.

use std::ops::RangeInclusive;

use bmqms::Bmqms;
use hqms::Hqms;
use introsort_mqms::Heapsort;
use mqms::Mqms;
use mqms_undersampled::MqmsUndersampled;
use paged_mergesort::PagedMergesort;
use qxsort_compact::Compact;
use qxsort_core::{Kernels, QuickMergesort, Sorter};
use qxsort_stable::Stable;

/// A sorter that can serve as a stopper.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "each is named after its sorter")]
pub enum Basic {
    QuickMergesort,
    Bmqms,
    Mqms,
    Undersampled(MqmsUndersampled),
    Hybrid(Hqms),
    Heapsort,
    Paged,
    Compact,
    Stable,
}

/// Undersampled MQMS with a valid θ.
pub fn theta(numerator: u32, denominator: u32) -> MqmsUndersampled {
    MqmsUndersampled::with_theta(numerator, denominator).unwrap()
}

/// HQMS with a valid δ.
pub fn delta(numerator: u32, denominator: u32) -> Hqms {
    Hqms::with_delta(numerator, denominator).unwrap()
}

/// Calls a method of the sorter that a `Basic` stands for.
macro_rules! forward {
    ($basic:expr, $($call:tt)*) => {
        match $basic {
            Basic::QuickMergesort => QuickMergesort.$($call)*,
            Basic::Bmqms => Bmqms.$($call)*,
            Basic::Mqms => Mqms.$($call)*,
            Basic::Undersampled(sorter) => sorter.$($call)*,
            Basic::Hybrid(sorter) => sorter.$($call)*,
            Basic::Heapsort => Heapsort.$($call)*,
            Basic::Paged => PagedMergesort.$($call)*,
            Basic::Stable => Stable.$($call)*,
            Basic::Compact => Compact.$($call)*,
        }
    };
}

impl Sorter for Basic {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], is_less: F) {
        forward!(self, sort_by_less(v, is_less));
    }

    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        forward!(self, sort_with(v, kernels));
    }

    fn stop<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        forward!(self, stop(v, kernels));
    }

    fn max_kappa(&self, lens: RangeInclusive<usize>) -> f64 {
        forward!(self, max_kappa(lens))
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        forward!(self, max_comparisons(len))
    }
}
