//! The suite that holds every sorter and selector to one contract:
//!
//! 1. No allocation, and a 64 KiB stack is enough. Zero-sized types return at once.
//! 2. Comparator calls never exceed `max_comparisons`, whatever the comparator answers.
//! 3. An inconsistent comparator causes no panic, and loses no element.
//! 4. A comparator that panics loses no element.
//! 5. What the comparator writes through a `Cell` stays in the slice.
//! 6. No element is compared with itself, and the same input gives the same output.
//!
//! It is one program, so that each algorithm is compiled once for each element type. To add an
//! algorithm, give it a case in `subject.rs` and a line in `contract.rs`.
//!
//! The test profile optimises. Unoptimised frames are far larger, so check the stack there too:
//!
//! ```text
//! cargo test --profile dev -p qxsort-testkit --test suite -- stack strings::
//! ```

mod allocator;
mod arguments;
mod cases;
mod contract;
mod counts;
mod indices;
mod keys;
mod order;
mod pivots;
mod prefix;
mod primitives;
mod readmes;
mod report;
mod stable;
mod strings;
mod subject;
mod trial;
mod watch;
mod worst_pivots;
