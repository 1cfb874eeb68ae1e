//! The tests that set several crates side by side: comparison counts, pivot rules, plain numbers
//! and the figures in the READMEs. Each crate runs the contract's checks from its own `tests`.

mod counts;
mod pivots;
mod primitives;
mod readmes;
mod subject;
mod worst_pivots;

use qxsort_testkit::contract::{CountingAllocator, case};

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;
