//! A short form of the contract suite, which is quick to compile and to emulate.

mod allocator;
mod comparators;
mod inputs;
mod numbers;

use comparators::Subject;

macro_rules! check_sorts {
    ($($sorter:ident),+) => {$(
        println!("{}", stringify!($sorter));
        Subject {
            call: |v, compare| $sorter::sort_by(v, compare),
            bound: $sorter::max_comparisons,
            settled: |len| 0..len,
        }
        .check();
        numbers::check($sorter::sort, |bits| bits as u32);
        $sorter::sort(&mut [(); usize::MAX]);
    )+};
}

fn main() {
    check_sorts!(bmqms, hqms, introsort_mqms, mqms, mqms_undersampled, paged_mergesort);

    println!("other keys");
    numbers::check(introsort_mqms::sort, |bits| bits as i64);
    numbers::check(introsort_mqms::sort, |bits| bits as i16);
    numbers::check(introsort_mqms::sort, |bits| [bits as u8, (bits >> 8) as u8, 0]);
    let by_first = |v: &mut [(u64, u8)]| introsort_mqms::sort_by_key(v, |pair| pair.0);
    numbers::check(by_first, |bits| (bits, bits as u8));
    numbers::check_floats(introsort_mqms::sort_floats);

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
