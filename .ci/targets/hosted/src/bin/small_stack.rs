//! Sorts numbers on the stack that the contract allows, and prints which kernels it got.

use std::thread;

use qxsort_simd::Vectorised;

fn main() {
    let mut random = hosted::random();
    let mut wide = Vec::from_iter((0..3000).map(|_| random()));
    let mut narrow = Vec::from_iter(wide.iter().map(|&key| key as u32));
    let sort = move || {
        introsort_mqms::sort(&mut wide);
        mqms_undersampled::sort(&mut narrow);
        assert!(wide.is_sorted() && narrow.is_sorted());
    };
    thread::Builder::new().stack_size(64 << 10).spawn(sort).unwrap().join().unwrap();
    println!("{}", if Vectorised::<u32>::detect().is_some() { "vector" } else { "scalar" });
}
