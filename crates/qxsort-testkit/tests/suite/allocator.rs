//! An allocator that counts, for each thread by itself.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: `System` does all the work, and the counter neither allocates nor panics.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: The caller's promises are the ones that `System` asks for.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: The block came from `System`, with this layout.
        unsafe { System.dealloc(block, layout) }
    }
}

/// Runs `job`, and fails if it allocated.
pub(crate) fn without_allocating(job: impl FnOnce()) {
    let before = ALLOCATIONS.get();
    job();
    assert_eq!(ALLOCATIONS.get() - before, 0, "allocations");
}

/// Runs `job` without counting: for a comparator that keeps books on the heap.
pub(crate) fn uncounted<R>(job: impl FnOnce() -> R) -> R {
    let before = ALLOCATIONS.get();
    let result = job();
    ALLOCATIONS.set(before);
    result
}

#[test]
#[should_panic = "allocations"]
fn the_stable_sort_is_caught_allocating() {
    let mut v = qxsort_testkit::Shape::Random.keys(10_000, 1);
    without_allocating(|| v.sort());
}
