//! The threaded sorts of `introsort-mqms` and `mqms-undersampled`, on pools of several sizes.

use std::cell::Cell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::thread;

use qxsort_testkit::{Adversary, End, Shape, kappa};
use rayon::ThreadPoolBuilder;

/// Long enough for shared partitions, and for merges that are split more than once.
const LEN: usize = 200_003;

/// What the docs ask of a worker's stack.
const WORKER_STACK: usize = 512 << 10;

#[derive(Clone, Copy, Debug)]
enum Sort {
    Introsort,
    Mqms,
}

type Compare<'a, T> = &'a (dyn Fn(&T, &T) -> Ordering + Sync);

impl Sort {
    fn by<T: Send>(self, v: &mut [T], compare: Compare<T>) {
        match self {
            Self::Introsort => introsort_mqms::par_sort_by(v, compare),
            Self::Mqms => mqms_undersampled::par_sort_by(v, compare),
        }
    }
}

/// The test runs on one of the pool's own threads. Entering a pool from outside goes through a
/// mutex of `std`, which ThreadSanitizer cannot see.
fn on_pools(sizes: &[usize], test: impl Fn(Sort) + Sync) {
    for &threads in sizes {
        let in_pool = || {
            let builder = ThreadPoolBuilder::new().num_threads(threads).stack_size(WORKER_STACK);
            let pool = builder.use_current_thread().build().unwrap();
            pool.install(|| [Sort::Introsort, Sort::Mqms].map(&test));
        };
        thread::scope(|scope| {
            let first =
                thread::Builder::new().stack_size(WORKER_STACK).spawn_scoped(scope, in_pool);
            first.unwrap().join().unwrap();
        });
    }
}

fn on_every_pool(test: impl Fn(Sort) + Sync) {
    on_pools(&[1, 2, 3, 16], test);
}

/// A boxed key, so that a lost or doubled element shows. It is `Send`, and not `Sync`.
struct Tracked {
    key: Box<u32>,
    looks: Cell<u64>,
    in_use: AtomicBool,
}

fn tracked() -> Vec<Tracked> {
    let track =
        |key| Tracked { key: Box::new(key), looks: Cell::new(0), in_use: AtomicBool::new(false) };
    Shape::Permutation.keys(LEN, 1).into_iter().map(track).collect()
}

/// Compares, and notes it in both elements. Fails if another thread has either of them.
fn look(a: &Tracked, b: &Tracked) -> Ordering {
    for element in [a, b] {
        assert!(!element.in_use.swap(true, Relaxed), "an element is in two hands");
        element.looks.set(element.looks.get() + 1);
    }
    for element in [a, b] {
        element.in_use.store(false, Relaxed);
    }
    a.key.cmp(&b.key)
}

fn assert_nothing_lost(v: &[Tracked], calls: u64) {
    assert_eq!(v.iter().map(|element| element.looks.get()).sum::<u64>(), 2 * calls);
    let mut keys = Vec::from_iter(v.iter().map(|element| *element.key));
    keys.sort_unstable();
    assert!(keys.into_iter().eq(0..LEN as u32));
}

#[test]
fn every_shape_is_sorted_in_few_comparisons() {
    for &shape in Shape::ALL {
        let keys = shape.keys(LEN, 1);
        let mut expected = keys.clone();
        expected.sort_unstable();
        on_every_pool(|sort| {
            let (mut v, calls) = (keys.clone(), AtomicU64::new(0));
            sort.by(&mut v, &|a, b| {
                calls.fetch_add(1, Relaxed);
                a.cmp(b)
            });
            assert!(v == expected, "{sort:?}, {shape}");
            assert!(kappa(calls.into_inner(), LEN) < 6.0, "{sort:?}, {shape}");

            let mut v = keys.clone();
            match sort {
                Sort::Introsort => introsort_mqms::par_sort(&mut v),
                Sort::Mqms => mqms_undersampled::par_sort(&mut v),
            }
            assert!(v == expected, "{sort:?}, {shape}, plain");
        });
    }
}

#[test]
fn short_slices_keys_and_zero_sized_types() {
    for len in 0..100 {
        let mut v = Shape::Permutation.keys(len, 1);
        introsort_mqms::par_sort_by_key(&mut v, |&key| !key);
        assert!(v.iter().rev().copied().eq(0..len as u32));
        mqms_undersampled::par_sort_by_key(&mut v, |&key| key);
        assert!(v.into_iter().eq(0..len as u32));
    }
    on_pools(&[2], |sort| sort.by(&mut [(); usize::MAX], &|_, _| unreachable!()));
}

#[test]
fn no_element_is_shared_and_writes_through_a_cell_stay() {
    on_every_pool(|sort| {
        let (mut v, calls) = (tracked(), AtomicU64::new(0));
        sort.by(&mut v, &|a, b| {
            calls.fetch_add(1, Relaxed);
            look(a, b)
        });
        assert!(v.is_sorted_by_key(|element| *element.key));
        assert_nothing_lost(&v, calls.into_inner());
    });
}

#[test]
fn a_panic_on_a_worker_loses_nothing() {
    on_every_pool(|sort| {
        for fatal in [1, 100_000, 250_000, 1_000_000, 1_900_000, 3_000_000] {
            let (mut v, calls) = (tracked(), AtomicU64::new(0));
            let outcome = catch_unwind(AssertUnwindSafe(|| {
                sort.by(&mut v, &|a, b| {
                    let order = look(a, b);
                    if calls.fetch_add(1, Relaxed) == fatal {
                        resume_unwind(Box::new(fatal));
                    }
                    order
                });
            }));
            assert_eq!(outcome.unwrap_err().downcast_ref(), Some(&fatal));
            assert_nothing_lost(&v, calls.into_inner());
        }
    });
}

#[test]
fn an_inconsistent_comparator_loses_nothing() {
    on_pools(&[2, 16], |sort| {
        for one_lie_in in [1, 2, 1000] {
            let (mut v, calls) = (tracked(), AtomicU64::new(0));
            sort.by(&mut v, &|a, b| {
                let noise = calls.fetch_add(1, Relaxed).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40;
                let order = look(a, b);
                if noise.is_multiple_of(one_lie_in) { Ordering::Less } else { order }
            });
            let calls = calls.into_inner();
            assert_nothing_lost(&v, calls);
            assert!(calls <= 2 * introsort_mqms::max_comparisons(LEN));
        }
    });
}

#[test]
fn a_killer_adds_only_a_linear_term() {
    for end in End::BOTH {
        // Two threads partition as one does, so this input defeats their pivots too.
        let attack = Adversary::new(end)
            .attack::<u32>(LEN, |v, compare| introsort_mqms::sort_by(v, compare));
        on_every_pool(|sort| {
            let (mut v, calls) = (attack.killer.clone(), AtomicU64::new(0));
            sort.by(&mut v, &|a, b| {
                calls.fetch_add(1, Relaxed);
                a.cmp(b)
            });
            assert!(v.is_sorted());
            assert!(kappa(calls.into_inner(), LEN) < 8.0, "{sort:?}");
        });
    }
}
