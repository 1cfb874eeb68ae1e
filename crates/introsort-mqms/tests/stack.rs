//! Keys that nest as many tables on the stack as they can. An overflow aborts the program.
//!
//! Frames depend on the optimiser, so run these with `--release` too, and without any:
//!
//! ```text
//! cargo test --profile dev -p introsort-mqms --test stack
//! ```

use std::ptr;

use introsort_mqms::internal::introsort;
use qxsort_core::{Kernels, QuickMergesort};
use qxsort_keys::internal::{Bytes, OldKeyed};
use qxsort_testkit::{STACK_BYTES, on_stack};

fn sort_on_a_small_stack<T: Send>(v: &mut [T], mut kernels: impl Kernels<T> + Send) {
    on_stack("keys".into(), STACK_BYTES, || introsort(v, &QuickMergesort, &mut kernels));
}

fn noise(seed: u64) -> u64 {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    let x = (seed + 1).wrapping_mul(ODD);
    let x = (x ^ x >> 32).wrapping_mul(ODD);
    x ^ x >> 29
}

#[test]
fn digits_within_digits() {
    // At each scale, a quarter of the keys fall into the first bucket.
    let key = |i: u64| {
        let scale = noise(2 * i).trailing_zeros() / 2;
        u128::from(noise(2 * i + 1) | 1 << 63) << 64 >> (10 * scale.min(11))
    };
    let mut v = Vec::from_iter((0..1 << 19).map(key));
    sort_on_a_small_stack(&mut v, OldKeyed::<_, false>::new(|&key: &u128| key));
    assert!(v.is_sorted());
}

#[test]
fn leaves_within_leaves() {
    // One digit cuts off the sixty zeros, with nearly all of their budget. Whichever of them comes
    // first then parts from the others, which stay tied.
    let is_zero = |i: u64| i % 1000 == 999 && i < 60_000;
    let string = |i: u64| if is_zero(i) { 0 } else { noise(i) | 1 << 63 }.to_be_bytes();
    let mut v = Vec::from_iter((0..1 << 20).map(string));
    let start = v.as_ptr().addr();
    let kernels = Bytes::new(|string: &[u8; 8]| match string {
        [1..=255, ..] => string,
        _ if ptr::from_ref(string).addr() == start => &[1; 1000],
        _ => &[0; 1000],
    });
    sort_on_a_small_stack(&mut v, kernels);
    assert!(v[60..].is_sorted());
}

#[test]
fn words_within_words() {
    // Every sample shows two strings, and every partition by them is even.
    let (mut v, mut calls) = (vec![[0_u8; 128]; 1 << 20], 0);
    let kernels = Bytes::new(|_: &[u8; 128]| {
        calls += 1;
        if noise(calls).is_multiple_of(2) { b"aaaa" } else { b"aaab" }
    });
    sort_on_a_small_stack(&mut v, kernels);
    assert!(calls > 6 << 20, "{calls}");
}

/// An optimiser that inlines a swap can put a copy of an element in each frame of a recursion.
#[test]
fn huge_elements_add_nothing_for_each_level() {
    type Huge = ([u8; 8], [u8; 1 << 15]);

    fn check(kernels: impl Kernels<Huge> + Copy + Send) {
        // All different, and then few, which share a prefix or not.
        for mask in [u64::MAX, 0x0101_0101_0000_0000, 0x0101_0101] {
            let element = |i| ((noise(i) & mask).to_be_bytes(), [0; _]);
            let mut v: Vec<Huge> = (0..2000).map(element).collect();
            let (mut kernels, stack_bytes) = (kernels, STACK_BYTES + 2 * size_of::<Huge>());
            on_stack("huge".into(), stack_bytes, || {
                introsort(&mut v, &QuickMergesort, &mut kernels);
            });
            assert!(v.is_sorted_by_key(|element| element.0));
        }
    }
    check(|a: &Huge, b: &Huge| a.0 < b.0);
    check(OldKeyed::<_, false>::new(|element: &Huge| u64::from_be_bytes(element.0)));
    check(Bytes::new(|element: &Huge| &element.0));
}
