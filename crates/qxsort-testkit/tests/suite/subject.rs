//! Every sorter and selector as a value of one type, for tables of targets.

use std::fmt::Debug;

use hqms::Hqms;
use introsort_mqms::Introsort;
use mom_select::median_of_medians::MedianOfMedians;
use mqms_undersampled::MqmsUndersampled;
use qxsort_testkit::Compare;
use qxsort_testkit::catalogue::{self, Percent};
pub(crate) use qxsort_testkit::catalogue::{Basic, delta, theta};
pub(crate) use qxsort_testkit::contract::check_settled;
use qxsort_testkit::contract::{self, Algorithm};

pub(crate) const UNDERSAMPLED: Basic = Basic::Undersampled(MqmsUndersampled::new());
pub(crate) const HYBRID: Basic = Basic::Hybrid(Hqms::new());
pub(crate) const INTROSORT: Subject = Subject::Introsort(UNDERSAMPLED);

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

/// Calls a method of the `Algorithm` that a `Subject` stands for.
macro_rules! forward {
    ($subject:expr, $($call:tt)*) => {
        match $subject {
            Self::Sort(sorter) => contract::Sort::new(sorter).$($call)*,
            Self::Introsort(by) => contract::Sort::new(Introsort::with_stopper(by)).$($call)*,
            Self::MedianOfMedians(by, at) => catalogue::MedianOfMediansAt(by, at).$($call)*,
            Self::SelectNth(at) => catalogue::SelectNth(at).$($call)*,
            Self::SelectMany(all) => catalogue::SelectMany(all).$($call)*,
            Self::PartialSort(first, last) => catalogue::PartialSort(first, last).$($call)*,
        }
    };
}

impl Subject {
    pub(crate) fn run<T>(self, v: &mut [T], compare: Compare<T>) {
        forward!(self, run(v, compare));
    }

    pub(crate) fn max_comparisons(self, len: usize) -> u64 {
        forward!(self, max_comparisons(len))
    }

    /// Fails unless `output` is what this subject must make of `input`.
    pub(crate) fn check_output<K: Ord + Clone + Debug>(self, input: &[K], output: &[K]) {
        check_settled(input, output, forward!(self, settled(input.len())));
    }
}

/// Each algorithm, with ordinary and with extreme arguments.
pub(crate) fn all_subjects() -> Vec<Subject> {
    use Basic::{Bmqms, Compact, Heapsort, Mqms, Paged, QuickMergesort, Stable};

    let basic =
        [QuickMergesort, Bmqms, Mqms, UNDERSAMPLED, HYBRID, Heapsort, Paged, Compact, Stable];
    let thetas = [theta(1, 1), theta(9, 2), theta(100, 1)].map(Basic::Undersampled);
    let deltas = [delta(1, 2), delta(1, 5), delta(1, 200)].map(Basic::Hybrid);
    let mut all = Vec::from_iter(basic.into_iter().chain(thetas).chain(deltas).map(Subject::Sort));
    all.extend(basic.map(Subject::Introsort));
    all.extend([
        Subject::MedianOfMedians(MedianOfMedians::ADAPTIVE, 50),
        Subject::MedianOfMedians(MedianOfMedians::NON_ADAPTIVE, 50),
        Subject::SelectNth(50),
        Subject::SelectMany(&[]),
        Subject::SelectMany(&[50; 5]),
        Subject::SelectMany(&[50; 19]),
        Subject::PartialSort(0, 20),
        Subject::PartialSort(49, 51),
        Subject::PartialSort(5, 100),
    ]);
    all
}
