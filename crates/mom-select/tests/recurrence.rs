//! The closed-form bounds against the exact recurrences of the code, rounding and cut-offs
//! included.

use mom_select::internal::{Group, SMALL_LEN, guaranteed_pivot, guaranteed_rounds};
use mom_select::median_of_medians;
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::internal::runs::prefix;

const MAX_LEN: usize = 2047;

/// The worst case of the median of medians at each length.
fn selection(with_ties: bool) -> Vec<u64> {
    let mut worst: Vec<u64> = (0..=SMALL_LEN).map(bound::mergesort).collect();
    for len in worst.len()..=20 * MAX_LEN {
        let count = len / 9;
        let ties = if with_ties { len - 1 - count / 2 } else { 0 };
        let rest = len - 1 - Group::Nine.margin(count, count / 2);
        let calls = (12 * count + len - count + ties) as u64 + worst[count] + worst[rest];
        worst.push(calls.max(worst[len - 1]));
    }
    worst
}

fn imbalanced_mergesort(mut len: usize, buffer: usize) -> u64 {
    let mut calls = 0;
    while len > 4 * buffer {
        calls += bound::mergesort(2 * buffer) + len as u64 - 1;
        len -= 2 * buffer;
    }
    calls + bound::mergesort(len)
}

#[test]
fn the_median_of_medians_stays_below_its_constants() {
    for (len, (distinct, ties)) in selection(false).into_iter().zip(selection(true)).enumerate() {
        assert!(distinct <= 20 * len as u64, "{len}");
        assert!(ties <= median_of_medians::max_comparisons(len), "{len}");
    }
}

#[test]
fn quick_mergesort_stays_below_its_bound() {
    let selection = selection(true);
    for (group, divisor) in [
        (Group::Three, 3),
        (Group::Fifteen, 5),
        (Group::Fifteen, 6),
        (Group::Fifteen, 11),
        (Group::Fifteen, 100),
    ] {
        let rounds = guaranteed_rounds(group, 1.0 / divisor as f64);
        let mut worst: Vec<u64> = (0..=64).map(bound::mergesort).collect();
        for len in worst.len()..=MAX_LEN {
            let mut keys = Vec::from_iter(0..len);
            let margin =
                guaranteed_pivot(&mut keys, group, len.div_ceil(divisor), &mut usize::lt).margin();
            let count = margin / group.weight() * 2 + 1;
            let round = (count * group.comparisons() + len - count) as u64 + selection[count];

            let go_on = (margin..=(len - 1) / 2).map(|buffer| {
                let ties = if buffer + 3 <= 2 * margin { len as u64 } else { 0 };
                ties + imbalanced_mergesort(len - 1 - buffer, buffer) + worst[buffer]
            });
            let finish_on_ties = (0..margin).map(|less| {
                len as u64
                    + bound::mergesort(less)
                    + imbalanced_mergesort(len - less - margin, margin)
            });
            let calls = round + go_on.chain(finish_on_ties).max().unwrap();
            assert!(calls <= bound::quick_mergesort(len, &rounds), "{group:?}, 1/{divisor}, {len}");
            if divisor == 11 {
                // What `mqms-undersampled` promises for short slices, its scan for a run included.
                let promised = len as f64 * (bound::log2(len as f64) + 2.39);
                assert!(prefix::max_comparisons(len, calls) < promised as u64, "{len}");
            }
            worst.push(calls);
        }
    }
}
