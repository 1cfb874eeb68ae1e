//! The contract.

use qxsort_compact::Compact;
use qxsort_testkit::contract::{Sort, check_try_sort_by};

qxsort_testkit::contract! {
    sort: [Sort::new(Compact)],
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    check_try_sort_by(&Compact);
}
