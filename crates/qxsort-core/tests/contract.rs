//! The contract.

use qxsort_core::QuickMergesort;
use qxsort_testkit::contract::{Sort, check_try_sort_by};

qxsort_testkit::contract! {
    sort: [Sort::new(QuickMergesort).quadratic()],
}

qxsort_testkit::keeps_a_sorted_prefix! {
    prefix: [Sort::new(QuickMergesort).quadratic()],
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    check_try_sort_by(&QuickMergesort);
}
