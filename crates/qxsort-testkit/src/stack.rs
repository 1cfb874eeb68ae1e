//! The stack that the contract promises to be enough.

use std::thread;

/// Enough for elements of up to 1 KiB. A release build has to make do with less.
pub const STACK_BYTES: usize = if cfg!(release) { 40 << 10 } else { 64 << 10 };

/// Runs `job` on a thread with a stack of this many bytes. An overflow aborts the program, with a
/// message that has the name.
///
/// ```
/// use qxsort_testkit::{STACK_BYTES, on_stack};
///
/// let mut v = [2, 1];
/// on_stack("a sort".into(), STACK_BYTES, || v.sort_unstable());
/// assert_eq!(v, [1, 2]);
/// ```
pub fn on_stack(name: String, bytes: usize, job: impl FnOnce() + Send) {
    let builder = thread::Builder::new().name(name).stack_size(bytes);
    thread::scope(|scope| builder.spawn_scoped(scope, job).unwrap().join().unwrap());
}
