//! What the sort by key saves, and elements that are their own keys.

use std::cmp::Reverse;
use std::fmt::Debug;
use std::time::Duration;

use introsort_mqms::{Introsort, NanLast, Total};
use qxsort_testkit::contract::Sort;
use qxsort_testkit::contract::keys::{SKEWS, check, skewed};

#[test]
fn the_radix_sort_asks_for_each_key_only_a_few_times() {
    let keys = skewed(SKEWS[0], 1 << 16);
    for (len, most) in [(200, 1.3), (1 << 16, 3.1)] {
        let calls = check::<0, _>(&Sort::new(Introsort::new()), &keys[..len]).calls;
        assert!(calls as f64 <= most * len as f64, "{calls} calls for {len}");
    }
}

#[test]
fn small_groups_of_ties_are_sorted_together_unless_they_are_equal() {
    let bits = skewed(SKEWS[0], 400);
    let calls_for_each = |second: fn(u64) -> u64| {
        let keys = Vec::from_iter(bits.iter().map(|&bits| (bits % 100, second(bits))));
        check::<0, _>(&Sort::new(Introsort::new()), &keys).calls as f64 / 400.0
    };
    let calls = [calls_for_each(|bits| bits), calls_for_each(|bits| bits % 100)];
    assert!(calls[0] <= 2.2 && calls[1] <= 2.7, "{calls:?}");
}

#[test]
fn any_other_key_is_asked_of_the_pivot_once_a_pass() {
    let keys = Vec::from_iter(skewed(SKEWS[0], 1 << 16).into_iter().map(Some));
    let calls = check::<0, _>(&Sort::new(Introsort::new()), &keys).calls;
    // Twice for each comparison would be 33.
    assert!(calls <= 22 << 16, "{calls} calls");
}

/// `sort` on elements that are their own keys.
fn check_plain<T: Ord + Copy + Debug>(element: fn(u64) -> T) {
    for len in [5, 20, 200, 513, 3000, 40_000] {
        for skew in SKEWS {
            let mut v = Vec::from_iter(skewed(skew, len).into_iter().map(element));
            let mut expected = v.clone();
            expected.sort_unstable();
            introsort_mqms::sort(&mut v);
            assert!(v == expected, "{} at {len}", std::any::type_name::<T>());
        }
    }
}

#[test]
fn elements_that_are_primitive_keys() {
    check_plain(|bits| bits % 3 == 0);
    check_plain(|bits| Reverse(bits as i8));
    check_plain(|bits| bits as i16);
    check_plain(|bits| Reverse((bits % 200) as u16 + 0x7fc0));
    check_plain(|bits| char::from_u32(bits as u32 % 0x11_0000).unwrap_or(char::MAX));
    check_plain(|bits| Reverse(bits as u32));
    check_plain(|bits| Reverse(bits.cast_signed()));
    check_plain(|bits| ((bits >> 32) as i32, bits as u32));
    check_plain(|bits| Duration::new(bits >> 40, bits as u32 % 1_000_000_000));
    check_plain(|bits| Total(f64::from_bits(bits)));
    check_plain(|bits| NanLast(f32::from_bits(bits as u32)));
}

#[test]
fn a_distance_of_zero_over_zero_is_last() {
    let zero = std::hint::black_box(0.0_f64);
    let mut distances =
        Vec::from_iter((0..1000).map(|i| f64::from(i * 77 % 1000) / zero.max(f64::from(i))));
    introsort_mqms::sort_by_key(&mut distances, |&distance| NanLast(distance));
    assert!(distances[999].is_nan() && distances[..999].is_sorted());
}

#[test]
#[cfg(feature = "rayon")]
fn threads_take_the_keyed_kernels_too() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    let keys = skewed(SKEWS[4], 300_000);
    let key = |&i: &usize| keys[i];
    for sort in [introsort_mqms::par_sort_by_key, mqms_undersampled::par_sort_by_key] {
        let mut v = Vec::from_iter(0..keys.len());
        pool.install(|| sort(&mut v, key));
        assert!(v.is_sorted_by_key(|&i| keys[i]));
        qxsort_testkit::contract::check_permutation(&v);
    }
}
