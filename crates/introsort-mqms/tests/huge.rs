//! More than 2^32 one-byte keys. Each test needs 4 GiB, and up to several minutes:
//!
//! ```text
//! cargo test --release -p introsort-mqms --all-features --test huge -- --ignored --test-threads 1
//! ```

#![cfg(target_pointer_width = "64")]

use qxsort_testkit::{STACK_BYTES, Shape, on_stack};

const LEN: usize = (1 << 32) + (1 << 26) + 5;

/// A rank that does not fit 32 bits.
const RANK: usize = (1 << 32) + 7;

fn histogram(v: &[u8]) -> [usize; 256] {
    let mut counts = [0; 256];
    v.iter().for_each(|&key| counts[usize::from(key)] += 1);
    counts
}

/// Runs `work` on a 64 KiB stack, and checks that it keeps the keys.
fn permuted(work: fn(&mut [u8])) -> Vec<u8> {
    let period = Vec::from_iter(Shape::Random.keys(1_000_003, 1).iter().map(|&key| key as u8));
    let mut v = period.repeat(LEN.div_ceil(period.len()));
    v.truncate(LEN);
    let before = histogram(&v);
    on_stack("huge".into(), STACK_BYTES, || work(&mut v));
    assert_eq!(histogram(&v), before);
    v
}

fn assert_selected(v: &[u8]) {
    assert_eq!(v[..=RANK].iter().max(), Some(&v[RANK]));
    assert_eq!(v[RANK..].iter().min(), Some(&v[RANK]));
}

#[test]
#[ignore = "needs 4 GiB"]
fn introsort() {
    assert!(permuted(introsort_mqms::sort).is_sorted());
}

#[test]
#[ignore = "needs 4 GiB"]
fn quick_mergesort() {
    assert!(permuted(mqms_undersampled::sort).is_sorted());
}

#[test]
#[ignore = "needs 4 GiB"]
fn quick_mergesort_on_threads() {
    assert!(permuted(mqms_undersampled::par_sort).is_sorted());
}

#[test]
#[ignore = "needs 4 GiB"]
fn paged_mergesort() {
    assert!(permuted(paged_mergesort::sort).is_sorted());
}

#[test]
#[ignore = "needs 4 GiB"]
fn selection() {
    assert_selected(&permuted(|v| _ = mom_select::select_nth(v, RANK)));
    assert_selected(&permuted(|v| _ = mom_select::median_of_medians::select_nth(v, RANK)));
}
