//! The contract, and what this crate promises on top. It is one program, so that the sorts are
//! compiled once for each type of element.

mod indices;
mod keys;
mod order;
mod ranges;
mod strings;

use hqms::Hqms;
use introsort_mqms::{Heapsort, Introsort, MqmsUndersampled};
use qxsort_testkit::catalogue::{Basic, PartialSort};
use qxsort_testkit::contract::{Sort, case, check_try_sort_by};

const DEFAULT_STOPPER: Basic = Basic::Undersampled(MqmsUndersampled::new());
const OTHER_STOPPERS: [Basic; 7] = [
    Basic::Bmqms,
    Basic::Mqms,
    Basic::Hybrid(Hqms::new()),
    Basic::Heapsort,
    Basic::Paged,
    Basic::Compact,
    Basic::Stable,
];

const INTROSORT: Sort<Introsort<Basic>> = with_stopper(DEFAULT_STOPPER);

const fn with_stopper(stopper: Basic) -> Sort<Introsort<Basic>> {
    Sort::new(Introsort::with_stopper(stopper))
}

qxsort_testkit::contract! {
    introsort: [INTROSORT],
    other_stoppers: OTHER_STOPPERS.map(with_stopper),
    quadratic_stopper: [with_stopper(Basic::QuickMergesort).quadratic()],
    partial_sort: [PartialSort(0, 20), PartialSort(49, 51), PartialSort(5, 100)],
    heapsort: [Sort::new(Heapsort)],
}

qxsort_testkit::contract_by_key! {
    sort_by_key: [Sort::new(Introsort::new())],
    partial_sort_by_key: [PartialSort(0, 33)],
}

qxsort_testkit::checks! { heapsort_prefix: [Sort::new(Heapsort)];
    prefix::one_run_takes_one_pass,
    prefix::an_appended_key_adds_a_binary_search_and_a_slow_sort,
    prefix::a_kept_prefix_pays_for_its_scan_and_its_merge,
    prefix::a_comparator_may_lie_after_any_prefix,
}

qxsort_testkit::checks! { partial_sort_of_one_rank: [PartialSort(50, 50)];
    cases::the_median_of_many_copies_takes_linear_time_and_little_stack,
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    check_try_sort_by(&Heapsort);
    for stopper in OTHER_STOPPERS.into_iter().chain([DEFAULT_STOPPER, Basic::QuickMergesort]) {
        case(stopper, || check_try_sort_by(&Introsort::with_stopper(stopper)));
    }
}
