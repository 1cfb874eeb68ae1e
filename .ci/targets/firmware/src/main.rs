//! Runs `CALL` on `KEYS` numbers in several shapes, and prints the bytes of flash and of stack.
//!
//! Both variables are read at compile time. The call has to sort `v`. An empty one gives the size
//! of everything else.

#![no_std]
#![no_main]

mod host;
mod stack;

use core::hint::black_box;

const KEYS: usize = match usize::from_str_radix(env!("KEYS"), 10) {
    Ok(keys) => keys,
    Err(_) => panic!("KEYS must be a number"),
};

/// A key, from its index and a random number. Each shape takes other paths, with other frames.
const SHAPES: [fn(u32, u32) -> u32; 6] = [
    |_, random| random,
    |_, random| random >> 30,
    |index, _| index % (KEYS as u32).div_ceil(2),
    |index, _| index.min(KEYS as u32 - index),
    |index, random| if index < KEYS as u32 * 7 / 8 { index } else { random % KEYS as u32 },
    |index, random| if random >> 27 == 0 { random % KEYS as u32 } else { index },
];

unsafe extern "C" {
    static FLASH_END: u8;
}

/// A slice that the compiler knows nothing about, so that a call on it takes its full flash.
#[allow(dead_code)]
fn unknown<'a, T>() -> &'a mut [T] {
    black_box(&mut [])
}

#[allow(unused_imports, unused_variables, redundant_semicolons)]
fn call(v: &mut [u32]) {
    use introsort_mqms::Sorter;
    use qxsort::OrderBy;
    include!(concat!(env!("OUT_DIR"), "/call.rs"));
}

#[unsafe(no_mangle)]
extern "C" fn reset() -> ! {
    static mut ROOM: [u32; KEYS] = [0; KEYS];
    let room = &raw mut ROOM;
    // SAFETY: This function runs once.
    let v: &mut [u32] = black_box(unsafe { &mut *room });
    let checksum = |v: &[u32]| v.iter().fold(0, |sum: u32, &key| sum.wrapping_add(key));
    let (mut random, mut depth) = (1_u32, 0);
    for shape in SHAPES {
        for (index, key) in (0..).zip(&mut *v) {
            random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            *key = shape(index, random);
        }
        let before = checksum(v);
        depth = depth.max(stack::depth(black_box(call), v));
        assert!(v.is_sorted() && checksum(v) == before);
    }
    host::print((&raw const FLASH_END).addr(), b' ');
    host::print(depth, b'\n');
    host::exit(true)
}

#[unsafe(no_mangle)]
extern "C" fn fail() -> ! {
    host::exit(false)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    fail()
}
