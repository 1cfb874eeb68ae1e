//! Sorts once. A panic traps.

#![no_std]
#![no_main]

const LEN: u32 = 10_000;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}

#[unsafe(no_mangle)]
extern "C" fn run() {
    let mut v: [u32; LEN as usize] = core::array::from_fn(|i| i as u32 * 77 % LEN);
    introsort_mqms::sort(core::hint::black_box(&mut v));
    assert!(v.into_iter().eq(0..LEN));
}
