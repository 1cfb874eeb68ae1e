//! An argument out of bounds panics with the cause, before anything moves.

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use qxsort::OrderBy;

use crate::common::action::Action;

#[test]
fn ranks_ranges_and_mids_out_of_bounds() {
    let refusals = [
        (Action::PartialSort(3..101), "range 3..101"),
        (Action::PartialSort(Range { start: 7, end: 6 }), "range 7..6"),
        (Action::SelectNth(100), "rank 100"),
        (Action::SelectMany(vec![50, 0, 123]), "rank 123"),
        (Action::Merge(101), "mid 101"),
    ];
    let orders: [fn(&mut [u32], &Action); 2] = [
        |v, action| action.run(v.ordered().descending()),
        |v, action| action.run(v.order_with(|_, _| unreachable!("the check comes first"))),
    ];
    let input = Vec::from_iter((0..100).map(|i| i * 77 % 100));
    for (action, cause) in refusals {
        for run in orders {
            let mut v = input.clone();
            let payload = catch_unwind(AssertUnwindSafe(|| run(&mut v, &action))).unwrap_err();
            let expected = format!("{cause} is out of bounds for a slice of length 100");
            assert_eq!(payload.downcast_ref(), Some(&expected));
            assert_eq!(v, input, "{action:?}");
        }
    }
}

#[test]
fn select_nth_returns_the_three_parts() {
    let mut v = [1_u32, 3, 2];
    let parts = v.ordered().descending().select_nth(1);
    assert_eq!(parts, (&mut [3][..], &mut 2, &mut [1][..]));
}
