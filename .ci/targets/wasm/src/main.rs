//! Sorts numbers, and records by a key. A panic traps.

#![no_std]
#![no_main]

use core::array::from_fn;
use core::hint::black_box;

const LEN: u32 = 10_000;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}

#[unsafe(no_mangle)]
extern "C" fn run() {
    let keys: [u32; LEN as usize] = from_fn(|i| i as u32 * 77 % LEN);
    for sort in [introsort_mqms::sort, qxsort_compact::sort] {
        let mut v = keys;
        sort(black_box(&mut v));
        assert!(v.into_iter().eq(0..LEN));
    }

    let mut records: [_; LEN as usize] = from_fn(|i| (keys[i] % 1000, i));
    qxsort_stable::sort_by_key(black_box(&mut records), |record| record.0);
    assert!(records.is_sorted());
}
