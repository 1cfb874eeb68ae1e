//! The contract.

use hqms::Hqms;
use qxsort_testkit::contract::{Sort, check_try_sort_by};

fn other_deltas() -> [Hqms; 3] {
    [(1, 2), (1, 5), (1, 200)].map(|(a, b)| Hqms::with_delta(a, b).unwrap())
}

qxsort_testkit::contract! {
    sort: [Sort::new(Hqms::new())],
    other_deltas: other_deltas().map(Sort::new),
}

qxsort_testkit::keeps_a_sorted_prefix! {
    prefix: [Sort::new(Hqms::new())],
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    check_try_sort_by(&Hqms::new());
    other_deltas().iter().for_each(check_try_sort_by);
}
