//! Naming the case in which a check fails.

use std::fmt::Debug;
use std::thread;

/// Runs `check`, and says which case it was if it fails.
pub fn case<R>(name: impl Debug, check: impl FnOnce() -> R) -> R {
    struct Report<N: Debug>(N);

    impl<N: Debug> Drop for Report<N> {
        fn drop(&mut self) {
            if thread::panicking() {
                eprintln!("in the case {:?}", self.0);
            }
        }
    }

    let _report = Report(name);
    check()
}
