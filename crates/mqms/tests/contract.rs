//! The contract.

use mqms::Mqms;
use qxsort_testkit::contract::{Sort, check_try_sort_by};

qxsort_testkit::contract! {
    sort: [Sort::new(Mqms)],
}

qxsort_testkit::keeps_a_sorted_prefix! {
    prefix: [Sort::new(Mqms)],
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    check_try_sort_by(&Mqms);
}
