//! Runs each loop on the scalar and on the vector kernels, for `.ci/estimate` to trace.
//!
//! Each run lies between two calls of `trace_mark`, and prints a line: its keys, then its name.

use std::any::type_name;
use std::hint::black_box;

use introsort_mqms::{Introsort, Sorter};
use qxsort_core::Kernels;
use qxsort_core::internal::kernels::Side;
use qxsort_simd::Vectorised;

fn main() {
    compare(|bits| bits as u32);
    compare(|bits| bits);
}

fn compare<T: Ord + Copy>(key: fn(u64) -> T) {
    let mut random = hosted::random();
    let keys = Vec::from_iter((0..4096).map(|_| key(random())));
    run_loops(&keys, "scalar", &mut T::lt);
    if let Some(mut kernels) = Vectorised::detect() {
        run_loops(&keys, "vector", &mut kernels);
    }
}

fn run_loops<T: Ord + Copy>(keys: &[T], kind: &str, kernels: &mut impl Kernels<T>) {
    let trace = |name: &str, mut v: Vec<T>, run: &mut dyn FnMut(&mut [T])| {
        trace_mark();
        run(black_box(&mut v));
        trace_mark();
        println!("{} {}, {kind}, {name}", v.len(), type_name::<T>());
    };
    trace("partition", keys.to_vec(), &mut |v| {
        black_box(kernels.partition(v, &keys[0], Side::Right));
    });
    let [mut left, mut right] = [&keys[..2048], &keys[2048..]].map(<[T]>::to_vec);
    left.sort_unstable();
    right.sort_unstable();
    trace("swap merge", keys.to_vec(), &mut |out| kernels.merge(&mut left, &mut right, out));
    trace("medians of 3", keys[..3072].to_vec(), &mut |v| {
        kernels.medians(v.get_disjoint_mut([0..1024, 1024..2048, 2048..3072]).unwrap());
    });
    for len in [20, 128, 4096] {
        trace("Introsort", keys[..len].to_vec(), &mut |v| Introsort::new().sort_with(v, kernels));
    }
}

#[inline(never)]
#[unsafe(no_mangle)]
extern "C" fn trace_mark() {
    black_box(());
}
