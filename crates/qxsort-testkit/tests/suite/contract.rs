//! Each check, applied to each family of subjects. `cargo test contract::hqms` runs one family.

mod comparators;
mod elements;
mod inputs;
mod stack;

use mom_select::median_of_medians::MedianOfMedians;

use crate::subject::Subject::{self, Introsort, PartialSort, SelectMany, SelectNth, Sort};
use crate::subject::{Basic, HYBRID, INTROSORT, UNDERSAMPLED, delta, theta};

macro_rules! contract {
    ($($family:ident: $subjects:expr,)*) => {
        $(mod $family {
            use super::*;

            checks! { $subjects;
                inputs::every_short_length,
                inputs::lengths_beyond_the_cut_offs,
                inputs::all_small_permutations,
                inputs::all_small_zero_one_inputs,
                inputs::arbitrary_runs_and_ties,
                inputs::adversaries,
                inputs::same_input_same_output,
                comparators::inconsistent_from_the_start,
                comparators::inconsistent_from_midway,
                comparators::panic_at_every_call,
                comparators::panic_at_sampled_calls,
                elements::element_types,
                elements::zero_sized_elements,
                stack::small_stack,
                stack::small_stack_and_huge_elements,
            }
        })*

        /// The subjects of all families.
        pub(crate) fn all_subjects() -> Vec<Subject> {
            [$($subjects.as_slice()),*].concat()
        }
    };
}

macro_rules! checks {
    ($subjects:expr; $($module:ident::$check:ident,)*) => {
        $(#[test]
        fn $check() {
            for subject in $subjects {
                crate::report::case(subject, || $module::$check(subject));
            }
        })*
    };
}

contract! {
    quick_mergesort: [Sort(Basic::QuickMergesort)],
    bmqms: [Sort(Basic::Bmqms)],
    mqms: [Sort(Basic::Mqms)],
    mqms_undersampled: [Sort(UNDERSAMPLED)],
    other_thetas: [theta(1, 1), theta(9, 2), theta(100, 1)].map(Basic::Undersampled).map(Sort),
    hqms: [Sort(HYBRID)],
    other_deltas: [delta(1, 2), delta(1, 5), delta(1, 200)].map(Basic::Hybrid).map(Sort),
    heapsort: [Sort(Basic::Heapsort)],
    paged_mergesort: [Sort(Basic::Paged)],
    compact: [Sort(Basic::Compact), Introsort(Basic::Compact)],
    stable: [Sort(Basic::Stable), Introsort(Basic::Stable)],
    introsort: [INTROSORT],
    other_stoppers: [
        Basic::QuickMergesort, Basic::Bmqms, Basic::Mqms, HYBRID, Basic::Heapsort, Basic::Paged,
    ].map(Introsort),
    adaptive_median_of_medians:
        [0, 15, 50, 90].map(|at| Subject::MedianOfMedians(MedianOfMedians::ADAPTIVE, at)),
    plain_median_of_medians:
        [5, 50, 100].map(|at| Subject::MedianOfMedians(MedianOfMedians::NON_ADAPTIVE, at)),
    select_nth: [0, 10, 50, 75, 100].map(SelectNth),
    select_many: [
        SelectMany(&[]),
        SelectMany(&[100, 50, 0, 50, 25]),
        SelectMany(&[1, 2, 4, 8, 16, 32, 64, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 98, 99]),
    ],
    partial_sort: [PartialSort(0, 20), PartialSort(49, 51), PartialSort(5, 100)],
}
