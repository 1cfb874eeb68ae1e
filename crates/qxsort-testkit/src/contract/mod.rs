//! The checks that hold a sort or a selection to the contract:
//!
//! 1. No allocation, and a 64 KiB stack is enough. Zero-sized types return at once.
//! 2. Comparator calls never exceed `max_comparisons`, whatever the comparator answers.
//! 3. An inconsistent comparator causes no panic, and loses no element.
//! 4. A comparator that panics loses no element.
//! 5. What the comparator writes through a `Cell` stays in the slice.
//! 6. No element is compared with itself, and the same input gives the same output.
//!
//! Each crate runs them from its own `tests/contract.rs`, with [`contract!`](crate::contract!).
//! The checks take a [`Subject`], which is a trait object, so they are compiled once, here. A test
//! program compiles only its own algorithm, once for each type of element.
//!
//! The test profile optimises. Unoptimised frames are far larger, so check the stack there too:
//!
//! ```text
//! cargo test --profile dev --workspace --test contract --test suite -- stack strings::
//! ```

mod algorithm;
mod allocator;
pub mod cases;
pub mod comparators;
pub mod elements;
mod failures;
pub mod inputs;
pub mod keys;
pub mod prefix;
mod report;
mod settled;
pub mod stack;
mod trial;
mod watch;

pub use algorithm::{Algorithm, ByKey, Sort, Subject};
pub use allocator::{CountingAllocator, uncounted, without_allocating};
pub use failures::{check_refusal, check_try_sort_by};
pub use report::case;
pub use settled::{check_permutation, check_settled};
pub use trial::{Answer, Size, Trial};
pub use watch::{Outcome, See, Tracked, interrupt, watch};

/// Defines a module of tests for each family of algorithms, with every check of the contract.
///
/// A family is a name and an array of [`Algorithm`](crate::contract::Algorithm) values. The macro
/// also installs the allocator that counts, so a program can use it only once.
///
/// ```no_run
/// use qxsort_core::QuickMergesort;
/// use qxsort_testkit::contract::Sort;
///
/// qxsort_testkit::contract! {
///     quick_mergesort: [Sort::new(QuickMergesort).quadratic()],
/// }
/// # fn main() {}
/// ```
#[macro_export]
macro_rules! contract {
    ($($family:ident: $algorithms:expr,)+) => {
        #[global_allocator]
        static ALLOCATOR: $crate::contract::CountingAllocator = $crate::contract::CountingAllocator;

        $($crate::checks! { $family: $algorithms;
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
            cases::nan_taken_as_equal_loses_no_element,
            cases::file_names_in_no_transitive_order_lose_no_element,
            cases::a_reversed_comparator_sorts_in_reverse,
            elements::element_types,
            elements::zero_sized_elements,
            stack::small_stack,
            stack::small_stack_and_huge_elements,
        })+
    };
}

/// As [`contract!`](crate::contract!), for the calls that take a key function. Each algorithm is
/// [`ByKey`](crate::contract::ByKey).
#[macro_export]
macro_rules! contract_by_key {
    ($($family:ident: $algorithms:expr,)+) => {
        $($crate::checks! { $family: $algorithms;
            keys::every_shape_and_skew_round_the_cut_offs,
            keys::large_elements_and_wide_keys_on_a_small_stack,
            keys::keys_that_change_lose_nothing,
            keys::keys_that_panic_lose_nothing,
        })+
    };
}

/// As [`contract!`](crate::contract!), for what the sorts that keep a sorted prefix promise on top.
#[macro_export]
macro_rules! keeps_a_sorted_prefix {
    ($($family:ident: $algorithms:expr,)+) => {
        $($crate::checks! { $family: $algorithms;
            prefix::one_run_takes_one_pass,
            prefix::an_appended_key_adds_a_binary_search,
            prefix::a_kept_prefix_pays_for_its_scan_and_its_merge,
            prefix::a_comparator_may_lie_after_any_prefix,
        })+
    };
}

/// Defines a module with one test for each of the listed checks.
#[macro_export]
macro_rules! checks {
    ($family:ident: $algorithms:expr; $($module:ident::$check:ident,)+) => {
        mod $family {
            use super::*;

            $(#[test]
            fn $check() {
                for algorithm in $algorithms {
                    let check = || $crate::contract::$module::$check(&algorithm);
                    $crate::contract::case(&algorithm, check);
                }
            })+
        }
    };
}
