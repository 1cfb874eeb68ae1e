//! The contract, for keys that lie, panic, change their length or write to their elements.

mod arguments;
mod cached;
mod cases;
#[path = "../common/mod.rs"]
mod common;
mod keys;
mod stack;
mod threads;

use qxsort_testkit::contract::CountingAllocator;

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;
