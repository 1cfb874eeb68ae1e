//! The contract.

use mqms_undersampled::MqmsUndersampled;
use qxsort_testkit::contract::{Sort, check_try_sort_by};

fn other_thetas() -> [MqmsUndersampled; 3] {
    [(1, 1), (9, 2), (100, 1)].map(|(a, b)| MqmsUndersampled::with_theta(a, b).unwrap())
}

qxsort_testkit::contract! {
    sort: [Sort::new(MqmsUndersampled::new())],
    other_thetas: other_thetas().map(Sort::new),
}

qxsort_testkit::contract_by_key! {
    sort_by_key: [Sort::new(MqmsUndersampled::new())],
}

qxsort_testkit::keeps_a_sorted_prefix! {
    prefix: [Sort::new(MqmsUndersampled::new())],
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    check_try_sort_by(&MqmsUndersampled::new());
    other_thetas().iter().for_each(check_try_sort_by);
}
