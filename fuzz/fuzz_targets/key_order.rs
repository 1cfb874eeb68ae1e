//! Every implementation of `Key` against `Ord`, with the checks of the tests of `qxsort-keys`.

#![no_main]

#[path = "../../crates/qxsort-keys/tests/order/check.rs"]
mod check;
#[path = "../../crates/qxsort-keys/tests/order/types.rs"]
mod types;

// The two keys are built from bytes that differ only in the middle, so they often share a lot.
libfuzzer_sys::fuzz_target!(|input: (u8, &[u8], [&[u8]; 2], &[u8])| {
    let (choice, front, middles, back) = input;
    let check = types::checks().cycle().nth(choice.into()).unwrap();
    let [a, b] = middles.map(|middle| [front, middle, back].concat());
    check([&a, &b]);
});
