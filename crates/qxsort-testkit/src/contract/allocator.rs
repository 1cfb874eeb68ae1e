//! An allocator that counts, for each thread by itself.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

thread_local! {
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
}

/// The global allocator that [`without_allocating`] needs.
pub struct CountingAllocator;

// SAFETY: `System` does all the work, and the counter neither allocates nor panics.
#[expect(unsafe_code, reason = "an allocator cannot be written without it")]
unsafe impl GlobalAlloc for CountingAllocator {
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
pub fn without_allocating(job: impl FnOnce()) {
    drop(black_box(Box::new(0_u8)));
    let before = ALLOCATIONS.get();
    assert!(before > 0, "the global allocator is not `CountingAllocator`");
    job();
    assert_eq!(ALLOCATIONS.get() - before, 0, "allocations");
}

/// Runs `job` without counting: for a comparator that keeps books on the heap.
pub fn uncounted<R>(job: impl FnOnce() -> R) -> R {
    let before = ALLOCATIONS.get();
    let result = job();
    ALLOCATIONS.set(before);
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[global_allocator]
    static ALLOCATOR: CountingAllocator = CountingAllocator;

    #[test]
    #[should_panic = "allocations"]
    fn the_stable_sort_of_std_is_caught_allocating() {
        let mut v = crate::Shape::Random.keys(10_000, 1);
        without_allocating(|| v.sort());
    }
}
