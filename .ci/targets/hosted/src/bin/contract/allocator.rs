//! An allocator that counts.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static ALLOCATOR: Counting = Counting;

struct Counting;

// SAFETY: `System` does the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        // SAFETY: Passed on to the caller.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: Passed on to the caller.
        unsafe { System.dealloc(block, layout) }
    }
}

/// Runs `call`, and panics if it allocates. The program must have no other thread.
pub fn forbid(call: impl FnOnce()) {
    let before = ALLOCATIONS.load(Relaxed);
    call();
    assert_eq!(ALLOCATIONS.load(Relaxed), before, "allocated");
}
