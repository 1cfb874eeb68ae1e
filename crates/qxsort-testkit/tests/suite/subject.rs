//! Every sorter and selector as a value of one type.

use std::fmt::Debug;
use std::ops::{Range, RangeInclusive};

use bmqms::Bmqms;
use hqms::Hqms;
use introsort_mqms::{Heapsort, Introsort};
use mom_select::median_of_medians::{self, MedianOfMedians};
use mqms::Mqms;
use mqms_undersampled::MqmsUndersampled;
use paged_mergesort::PagedMergesort;
use qxsort_compact::Compact;
use qxsort_core::{Kernels, QuickMergesort, Sorter};
use qxsort_stable::Stable;
use qxsort_testkit::Compare;

/// A sorter that can serve as a stopper.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Basic {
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

pub(crate) const UNDERSAMPLED: Basic = Basic::Undersampled(MqmsUndersampled::new());
pub(crate) const HYBRID: Basic = Basic::Hybrid(Hqms::new());
pub(crate) const INTROSORT: Subject = Subject::Introsort(UNDERSAMPLED);

pub(crate) fn theta(numerator: u32, denominator: u32) -> MqmsUndersampled {
    MqmsUndersampled::with_theta(numerator, denominator).unwrap()
}

pub(crate) fn delta(numerator: u32, denominator: u32) -> Hqms {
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

/// A rank, as a percentage of the last one.
pub(crate) type Percent = u8;

fn rank(percent: Percent, len: usize) -> usize {
    (len.saturating_sub(1) as u128 * u128::from(percent) / 100) as usize
}

/// The most ranks that a `Subject::SelectMany` may have. They are kept on the stack.
const MAX_RANKS: usize = 32;

/// An algorithm with its arguments, to be run on a slice of any length.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Subject {
    Sort(Basic),
    Introsort(Basic),
    MedianOfMedians(MedianOfMedians, Percent),
    SelectNth(Percent),
    SelectMany(&'static [Percent]),
    /// From the first rank up to and including the second.
    PartialSort(Percent, Percent),
}

impl Subject {
    pub(crate) fn run<T>(self, v: &mut [T], compare: Compare<T>) {
        let len = v.len();
        match self {
            Self::Sort(sorter) => sorter.sort_by_less(v, &mut is_less(compare)),
            Self::Introsort(stopper) => {
                Introsort::with_stopper(stopper).sort_by_less(v, &mut is_less(compare));
            }
            // An empty slice has no ranks.
            _ if len == 0 => {}
            Self::MedianOfMedians(selector, at) => {
                selector.select_nth_by(v, rank(at, len), compare);
            }
            Self::SelectNth(at) => {
                mom_select::select_nth_by(v, rank(at, len), compare);
            }
            Self::SelectMany(all) => {
                let ranks: [_; MAX_RANKS] =
                    std::array::from_fn(|i| all.get(i).map_or(0, |&at| rank(at, len)));
                mom_select::select_many_by(v, &ranks[..all.len()], compare);
            }
            Self::PartialSort(first, last) => {
                introsort_mqms::partial_sort_by(v, rank(first, len)..=rank(last, len), compare);
            }
        }
    }

    pub(crate) fn max_comparisons(self, len: usize) -> u64 {
        match self {
            Self::Sort(sorter) => sorter.max_comparisons(len),
            Self::Introsort(stopper) => Introsort::with_stopper(stopper).max_comparisons(len),
            Self::MedianOfMedians(..) => median_of_medians::max_comparisons(len),
            Self::SelectNth(_) => mom_select::max_comparisons(len),
            Self::SelectMany(all) => mom_select::max_comparisons_many(len, all.len()),
            Self::PartialSort(first, last) => {
                let range_len = rank(last, len) - rank(first, len) + 1;
                introsort_mqms::max_comparisons_partial(len, range_len)
            }
        }
    }

    /// Whether an adversary can make it too slow to test on a long slice.
    pub(crate) fn is_quadratic(self) -> bool {
        matches!(self, Self::Sort(Basic::QuickMergesort) | Self::Introsort(Basic::QuickMergesort))
    }

    /// Fails unless `output` is what this subject must make of `input`.
    pub(crate) fn check_output<K: Ord + Clone + Debug>(self, input: &[K], output: &[K]) {
        let len = input.len();
        let ranks = |first, last| rank(first, len)..len.min(rank(last, len) + 1);
        let settled = match self {
            Self::Sort(_) | Self::Introsort(_) => vec![ranks(0, 100)],
            Self::MedianOfMedians(_, at) | Self::SelectNth(at) => vec![ranks(at, at)],
            Self::SelectMany(all) => all.iter().map(|&at| ranks(at, at)).collect(),
            Self::PartialSort(first, last) => vec![ranks(first, last)],
        };
        check_settled(input, output, settled);
    }
}

fn is_less<T>(compare: Compare<T>) -> impl FnMut(&T, &T) -> bool {
    |a, b| compare(a, b).is_lt()
}

/// Fails unless sorting the gaps between the `settled` ranges of `output` leaves `input`, sorted.
pub(crate) fn check_settled<K: Ord + Clone + Debug>(
    input: &[K],
    output: &[K],
    settled: impl IntoIterator<Item = Range<usize>>,
) {
    let (mut expected, mut finished) = (input.to_vec(), output.to_vec());
    expected.sort_unstable();

    let mut settled = Vec::from_iter(settled);
    settled.sort_by_key(|range| range.start);
    let mut gap_start = 0;
    for range in settled {
        finished[gap_start..range.start.max(gap_start)].sort_unstable();
        gap_start = gap_start.max(range.end);
    }
    finished[gap_start..].sort_unstable();

    if let Some(i) = (0..input.len()).find(|&i| finished[i] != expected[i]) {
        panic!("rank {i} is {:?}, and should be {:?}", finished[i], expected[i]);
    }
}

#[test]
#[should_panic = "rank 1 is 4"]
fn a_median_with_a_greater_element_before_it_is_caught() {
    Subject::SelectNth(50).check_output(&[1, 2, 3, 4, 5], &[1, 4, 3, 2, 5]);
}
