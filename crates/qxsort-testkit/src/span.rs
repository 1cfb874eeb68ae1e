//! Work and span in comparisons, which tell how far a parallel sort can scale on any machine.
//!
//! ```
//! use qxsort_testkit::Shape;
//! use qxsort_testkit::span::Meter;
//!
//! let (mut v, meter) = (Shape::Random.keys(200_000, 1), Meter::default());
//! introsort_mqms::par_sort_with(&mut v, meter.kernels(), &meter);
//! assert!(v.is_sorted() && meter.parallelism() > 2.0);
//! ```

use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::Pool;

/// A sort may adapt to the size of its pool, so the meter poses as a large machine.
const THREADS: usize = 1024;

/// A pool that runs its tasks one after the other, and counts as if each had a thread.
#[derive(Debug, Default)]
pub struct Meter {
    work: AtomicU64,
    /// The comparisons that are not on the longest chain.
    overlapped: AtomicU64,
}

impl Meter {
    /// The natural order, counted by this meter.
    pub fn kernels<T: Ord>(&self) -> impl Kernels<T> + Clone + Send {
        |a: &T, b: &T| {
            add(&self.work, 1);
            a < b
        }
    }

    /// All comparisons so far.
    pub fn work(&self) -> u64 {
        self.work.load(Relaxed)
    }

    /// The longest chain of comparisons that had to follow one another.
    pub fn span(&self) -> u64 {
        self.work() - self.overlapped.load(Relaxed)
    }

    /// Work / span: the most that any number of threads can gain.
    pub fn parallelism(&self) -> f64 {
        self.work() as f64 / self.span() as f64
    }

    fn span_of(&self, task: impl FnOnce()) -> u64 {
        let before = self.span();
        task();
        self.span() - before
    }
}

impl Pool for &Meter {
    fn threads(&self) -> usize {
        THREADS
    }

    fn join(&self, first: impl FnOnce() + Send, second: impl FnOnce() + Send) {
        let shorter = self.span_of(first).min(self.span_of(second));
        add(&self.overlapped, shorter);
    }
}

/// The counters are atomic only to be `Sync`. One thread uses them, so it needs no locked addition.
#[inline(always)]
fn add(counter: &AtomicU64, amount: u64) {
    counter.store(counter.load(Relaxed) + amount, Relaxed);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_span_is_the_longest_path_through_nested_joins() {
        let meter = &Meter::default();
        let compare = |times| (0..times).for_each(|_| _ = meter.kernels().is_less(&0, &1));
        compare(1);
        meter.join(|| meter.join(|| compare(20), || compare(30)), || compare(40));
        meter.join(|| meter.join(|| compare(500), || compare(300)), || compare(400));
        assert_eq!((meter.work(), meter.span()), (1291, 1 + 40 + 500));
    }
}
