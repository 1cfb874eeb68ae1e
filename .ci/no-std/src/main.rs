//! Sorts with every crate. Linking fails if one of them needs `std` or `alloc`.

#![no_std]
#![no_main]

use core::ffi::c_int;

use qxsort::OrderBy;

const LEN: usize = 1000;

// For the entry point and `memcpy`.
#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    abort()
}

/// The prebuilt `core` refers to this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[unsafe(export_name = "_Unwind_Resume")]
extern "C" fn unwind_resume() -> ! {
    abort()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    let keys: [usize; LEN] = core::array::from_fn(|i| i * 77 % LEN);
    let sorts: [fn(&mut [usize]); 15] = [
        bmqms::sort,
        hqms::sort,
        introsort_mqms::sort,
        mqms::sort,
        mqms_undersampled::sort,
        paged_mergesort::sort,
        qxsort_compact::sort,
        qxsort_stable::sort,
        |v| v.ordered().sort_unstable(),
        |v| v.order_by(|&key| !(key / 10)).descending().then_by(|&key| key % 10).sort(),
        |v| introsort_mqms::partial_sort(v, ..),
        |v| introsort_mqms::sort_by_key(v, |&key| key as u16),
        |v| qxsort_stable::sort_by_key(v, |&key| key as u16),
        |v| {
            let mut names: [_; LEN] = core::array::from_fn(|i| v[i].to_be_bytes());
            introsort_mqms::sort_by_bytes(&mut names, |name| name);
            v.copy_from_slice(&names.map(usize::from_be_bytes));
        },
        |v| {
            let mut order = [0_u32; LEN];
            introsort_mqms::argsort(v, &mut order);
            assert!(introsort_mqms::permute(v, &mut order).is_ok());
        },
    ];
    for sort in sorts {
        let mut v = keys;
        sort(&mut v);
        assert!(v.into_iter().eq(0..LEN));
    }
    assert_eq!(*mom_select::select_nth(&mut { keys }, 500).1, 500);
    0
}
