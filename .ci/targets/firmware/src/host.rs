//! Output and exit, through Arm's semihosting calls.

use core::arch::asm;

const WRITE_CHARACTER: usize = 0x03;
const EXIT: usize = 0x18;

/// Prints `number` and then `end`. `core::fmt` stays out, so that a call that needs it pays for it.
pub fn print(number: usize, end: u8) {
    let mut place = 1_000_000_000;
    while place > 0 {
        if place <= number.max(1) {
            put(b'0' + (number / place % 10) as u8);
        }
        place /= 10;
    }
    put(end);
}

fn put(character: u8) {
    request(WRITE_CHARACTER, (&raw const character).expose_provenance());
}

pub fn exit(is_success: bool) -> ! {
    let (application_exit, run_time_error) = (0x20026, 0x20023);
    loop {
        request(EXIT, if is_success { application_exit } else { run_time_error });
    }
}

fn request(operation: usize, argument: usize) {
    // SAFETY: Neither operation writes to memory, and both change `r0` alone.
    unsafe { asm!("bkpt 0xab", inout("r0") operation => _, in("r1") argument, options(nostack)) };
}
