//! The actions on threads. No test of this program may use the global pool, but for the first.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use qxsort::OrderBy;
use qxsort_testkit::Shape;
use qxsort_testkit::contract::{check_permutation, interrupt};
use rayon::ThreadPoolBuilder;

/// The place in the input, and the key calls so far. It is `Send`, but not `Sync`.
type Element = (usize, Cell<u64>);

const LEN: usize = 70_000;

fn elements(len: usize) -> Vec<Element> {
    (0..len).map(|place| (place, Cell::new(0))).collect()
}

fn par_sort(v: &mut [Element], is_stable: bool, key: &(dyn Fn(&Element) -> u32 + Sync)) {
    let order = v.order_by(key);
    if is_stable { order.par_sort() } else { order.par_sort_unstable() }
}

#[test]
fn a_short_slice_does_not_start_the_pool() {
    for is_stable in [true, false] {
        let mut v = elements(10_000);
        par_sort(&mut v, is_stable, &|element| element.0 as u32 * 77 % 10_000);
        assert!(v.is_sorted_by_key(|element| element.0 * 77 % 10_000));
    }
    ThreadPoolBuilder::new().num_threads(1).build_global().expect("the pool has not started");
}

#[test]
fn keys_that_lie_or_panic_lose_no_element_and_no_write() {
    let keys = Shape::Random.keys(LEN, 1);
    for (threads, is_stable) in [(2, true), (5, true), (3, false)] {
        let pool = ThreadPoolBuilder::new().num_threads(threads).stack_size(512 << 10);
        let pool = pool.build().unwrap();
        // Returns the number of calls, and whether one panicked.
        let run = |honest_calls: u64, panics: bool| {
            let (mut v, calls) = (elements(LEN), AtomicU64::new(0));
            let key = |(place, count): &Element| {
                count.update(|count| count + 1);
                match calls.fetch_add(1, Relaxed) {
                    call if call < honest_calls => keys[*place],
                    _ if panics => interrupt(),
                    call => keys[call as usize % LEN],
                }
            };
            let sort = || pool.install(|| par_sort(&mut v, is_stable, &key));
            let has_panicked = catch_unwind(AssertUnwindSafe(sort)).is_err();
            check_permutation(&Vec::from_iter(v.iter().map(|element| element.0)));
            let calls = calls.into_inner();
            assert_eq!(v.iter().map(|element| element.1.get()).sum::<u64>(), calls);
            (calls, has_panicked)
        };
        let (calls, _) = run(u64::MAX, false);
        for honest_calls in [0, calls / 9, calls / 2, calls - LEN as u64, calls - 9] {
            assert!(run(honest_calls, true).1);
            assert!(!run(honest_calls, false).1);
        }
    }
}

#[test]
fn the_stable_sort_shares_its_work() {
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    // Each worker waits at its first key until the other has come too.
    let (arrived, deadline) = (AtomicU64::new(0), Instant::now() + Duration::from_secs(60));
    let key = |element: &Element| {
        arrived.fetch_or(1 << pool.current_thread_index().unwrap(), Relaxed);
        while arrived.load(Relaxed) != 0b11 {
            assert!(Instant::now() < deadline, "one worker got nothing to do");
            std::thread::yield_now();
        }
        element.0 as u32 % 1000
    };
    pool.install(|| par_sort(&mut elements(LEN), true, &key));
    assert_eq!(arrived.into_inner(), 0b11);
}

#[test]
fn zero_sized_elements_return_at_once() {
    let key = |(): &()| -> u8 { unreachable!("there is nothing to tell apart") };
    ThreadPoolBuilder::new().num_threads(2).build().unwrap().install(|| {
        [(); usize::MAX].order_by(key).par_sort();
        [(); usize::MAX].order_by(key).par_sort_unstable();
    });
}
