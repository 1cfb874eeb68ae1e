//! Comparators that return an error, and arguments that must be refused.

use std::cmp::Ordering;
use std::panic::{self, AssertUnwindSafe};

use qxsort_core::Sorter;

use super::settled::check_settled;
use crate::{Compare, Shape, count_comparisons};

type Fallible<'a> = &'a mut dyn FnMut(&u32, &u32) -> Result<Ordering, u64>;
type TrySort<'a> = &'a dyn Fn(&mut [u32], Fallible) -> Result<(), u64>;

/// Checks that `try_sort_by` stops at the first error, be that at the start, at the end or between.
pub fn check_try_sort_by(sorter: &impl Sorter) {
    check_try_sort(&|v, compare| sorter.try_sort_by(v, compare));
}

fn check_try_sort(try_sort: TrySort) {
    for len in [2, 20, 100, 3000] {
        let keys = Shape::Permutation.keys(len, 1);
        let run = |failing_call| {
            let (mut v, mut calls) = (keys.clone(), 0);
            let result = try_sort(&mut v, &mut |a, b| {
                calls += 1;
                if calls >= failing_call { Err(calls) } else { Ok(a.cmp(b)) }
            });
            check_settled(&keys, &v, result.ok().map(|()| 0..len));
            (result, calls)
        };
        let (result, total) = run(u64::MAX);
        assert_eq!(result, Ok(()));
        for call in (1..total).step_by(total.div_ceil(20) as usize).chain([total]) {
            assert_eq!(run(call), (Err(call), call), "length {len}");
        }
    }
}

/// Checks that `call` panics with `culprit` and the length in its message, and does nothing else.
pub fn check_refusal(
    len: usize,
    culprit: impl ToString,
    call: impl FnOnce(&mut [u32], Compare<u32>),
) {
    let keys = Shape::Permutation.keys(len, 1);
    let mut v = keys.clone();
    let calls = count_comparisons(|compare| {
        let payload = panic::catch_unwind(AssertUnwindSafe(|| call(&mut v, compare))).unwrap_err();
        let message = payload.downcast::<String>().unwrap();
        assert!(message.contains(&culprit.to_string()), "{message}");
        assert!(message.contains(&format!("length {len}")), "{message}");
    });
    assert_eq!((calls, v), (0, keys));
}
