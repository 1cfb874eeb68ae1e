//! Measures stack by painting it.

use core::arch::asm;

const PAINT: u32 = 0xc5a3_96e1;
const PAINTED_WORDS: usize = 1 << 16;

/// The bytes of stack down to the deepest word that `call` writes.
#[inline(never)]
pub fn depth(call: fn(&mut [u32]), v: &mut [u32]) -> usize {
    let top: *mut u32;
    // SAFETY: The RAM below the stack pointer is unused, since there are no interrupts.
    unsafe {
        asm!("mov {}, sp", out(reg) top, options(nomem, nostack));
        let mut word = top.sub(PAINTED_WORDS);
        while word < top {
            word.write_volatile(PAINT);
            word = word.add(1);
        }
        call(v);
        word = top.sub(PAINTED_WORDS);
        while word < top && word.read_volatile() == PAINT {
            word = word.add(1);
        }
        top.addr() - word.addr()
    }
}
