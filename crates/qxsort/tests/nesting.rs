//! Inputs that nest as many steps on the stack as they can. An overflow aborts the program.

use std::ptr;

use qxsort::OrderBy;
use qxsort_testkit::{STACK_BYTES, on_stack};

/// Takes an element and its place.
type KeyFunction<'a, T> = &'a mut (dyn FnMut(&T, usize) -> &[u8] + Send);

/// Sorts copies of `v` on a small stack, unstably and stably.
fn sort_on_a_small_stack<T: Clone + Send>(v: &[T], key: KeyFunction<'_, T>) -> [Vec<T>; 2] {
    let bytes = STACK_BYTES + if size_of::<T>() > 1024 { 2 * size_of::<T>() } else { 0 };
    [false, true].map(|is_stable| {
        let mut v = v.to_vec();
        let start = v.as_ptr().addr();
        on_stack("nesting".into(), bytes, || {
            let place = |x: &T| ptr::from_ref(x).addr().wrapping_sub(start) / size_of::<T>();
            let order = v.order_by_ref(|x| key(x, place(x)));
            if is_stable { order.sort() } else { order.sort_unstable() }
        });
        v
    })
}

fn noise(seed: u64) -> u64 {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    let x = (seed + 1).wrapping_mul(ODD);
    let x = (x ^ x >> 32).wrapping_mul(ODD);
    x ^ x >> 29
}

/// `number`, after so many zeros.
fn element(zeros: usize, number: u64) -> [u8; 32] {
    let mut bytes = [0; 32];
    bytes[zeros..][..8].copy_from_slice(&number.to_be_bytes());
    bytes
}

fn check(v: &[[u8; 32]]) {
    assert!(sort_on_a_small_stack(v, &mut |key, _| key).iter().all(|v| v.is_sorted()));
}

/// At each scale, a quarter of the keys fall into the first bucket.
fn scaled(i: u64) -> [u8; 32] {
    let scale = noise(2 * i).trailing_zeros() as usize / 2;
    element(2 * scale.min(11), noise(2 * i + 1) | 1 << 63)
}

#[test]
fn the_stack_holds_radix_passes_within_radix_passes_within_runs() {
    let mut v = Vec::from_iter((0..1 << 17).map(scaled));
    v[..3 << 15].sort_unstable();
    check(&v);
}

#[test]
fn the_stack_holds_base_cases_within_base_cases() {
    // One pass cuts off the sixty zeros, with nearly all of their budget. Whichever of them comes
    // first then parts from the others, which stay tied.
    let is_zero = |i: u64| i % 1000 == 999 && i < 60_000;
    let number = |i: u64| if is_zero(i) { 0 } else { noise(i) | 1 << 63 };
    let v = Vec::from_iter((0..1 << 17).map(|i| element(0, number(i))));
    let outputs = sort_on_a_small_stack(&v, &mut |string, place| match string {
        [1..=255, ..] => string,
        _ if place == 0 => &[1; 100],
        _ => &[0; 100],
    });
    assert!(outputs.iter().all(|v| v[60..].is_sorted()));
}

#[test]
fn the_stack_holds_partitions_within_partitions() {
    // Every sample shows two strings, and every partition by them is even.
    let mut calls = 0;
    sort_on_a_small_stack(&vec![[0_u8; 32]; 1 << 17], &mut |_, _| {
        calls += 1;
        if noise(calls).is_multiple_of(2) { b"aaaa" } else { b"aaab" }
    });
    assert!(calls > 12 << 17, "{calls}");
}

/// Each stretch is nearly sorted and then falls back to the start, so that one repair ends and the
/// next begins. The last has a long run, and a tail for the radix sort.
#[test]
fn the_stack_holds_repairs_within_repairs() {
    const LEN: usize = 1 << 17;
    let mut v = Vec::new();
    while LEN - v.len() > 4000 {
        let stretch = (LEN - v.len()) as u64 * 3 / 4;
        v.extend((2..stretch + 2).map(|i| element(0, if i % 32 == 20 { i - 2 } else { i })));
    }
    v.extend((0..3000).rev().map(|i| element(0, i)).chain((0..1000).map(scaled)));
    check(&v);
}

/// An optimiser that inlines a swap can put a copy of an element in each frame of a recursion.
#[test]
fn huge_elements_add_nothing_to_the_stack_for_each_level() {
    type Huge = ([u8; 8], [u8; 1 << 15]);

    // All different, and then few, which share a prefix or not.
    for mask in [u64::MAX, 0x0101_0101_0000_0000, 0x0101_0101] {
        let element = |i| ((noise(i) & mask).to_be_bytes(), [0; _]);
        let mut v: Vec<Huge> = (0..2000).map(element).collect();
        let outputs = sort_on_a_small_stack(&v, &mut |x, _| &x.0);
        on_stack("huge".into(), STACK_BYTES + 2 * size_of::<Huge>(), || {
            v.order_with(|a, b| a.0.cmp(&b.0)).sort_unstable();
        });
        assert!(outputs.iter().chain([&v]).all(|v| v.is_sorted_by_key(|element| element.0)));
    }
}
