//! A short form of the contract suite, which is quick to compile and to emulate.

mod allocator;
mod comparators;
mod inputs;
mod keys;
mod numbers;

use std::cmp::Reverse;

use comparators::Subject;
use introsort_mqms::Total;

macro_rules! check_sorts {
    ($($sorter:ident),+) => {$(
        println!("{}", stringify!($sorter));
        Subject {
            call: |v, compare| $sorter::sort_by(v, compare),
            bound: $sorter::max_comparisons,
            settled: |len| 0..len,
        }
        .check();
        $sorter::sort(&mut [(); usize::MAX]);
    )+};
}

fn main() {
    check_sorts!(bmqms, hqms, introsort_mqms, mqms, mqms_undersampled, paged_mergesort);
    check_sorts!(qxsort_compact, qxsort_stable);

    println!("numbers");
    numbers::check(mqms_undersampled::sort, |bits| bits as u32);
    numbers::check(introsort_mqms::sort, |bits| bits as u32);
    numbers::check(introsort_mqms::sort, |bits| Reverse(bits as i32));
    numbers::check(introsort_mqms::sort, |bits| {
        char::from_u32(bits as u32 % 0x11_0000).unwrap_or('?')
    });
    numbers::check(introsort_mqms::sort, |bits| bits as u8);
    numbers::check(introsort_mqms::sort, |bits| bits as u16);
    numbers::check(introsort_mqms::sort, |bits| bits as i64);
    numbers::check(introsort_mqms::sort, |bits| bits as i16);
    numbers::check_floats(introsort_mqms::sort_floats);

    println!("keys");
    keys::check_unstable(|bits| bits);
    keys::check_unstable(|bits| (bits as i32 >> 28, (bits >> 32) as u32));
    keys::check_unstable(|bits| Reverse(Total(f32::from_bits(bits as u32))));
    keys::check_stable();
    keys::check_bytes();
    keys::check_indices();

    println!("partial_sort");
    Subject {
        call: |v, compare| introsort_mqms::partial_sort_by(v, ..v.len() / 4, compare),
        bound: |len| introsort_mqms::max_comparisons_partial(len, len / 4),
        settled: |len| 0..len / 4,
    }
    .check();

    println!("select_nth");
    Subject {
        call: |v, compare| {
            if !v.is_empty() {
                mom_select::select_nth_by(v, v.len() / 2, compare);
            }
        },
        bound: mom_select::max_comparisons,
        settled: |len| len / 2..len.min(len / 2 + 1),
    }
    .check();
}
