//! What the keys of enums have in common. The code that `#[derive(Key)]` emits calls these too.
//!
//! An enum writes the number of its variant, then that variant's fields. If all variants are of
//! fixed size it pads them to the longest. Whatever follows the enum then starts at a place that is
//! known at compile time.

use super::KeyWriter;

#[doc(hidden)]
impl KeyWriter<'_> {
    /// The `MAX_BITS` of an enum, from the bits of its number and of each variant's fields.
    pub const fn enum_bits(number_bits: usize, mut variants: &[usize]) -> usize {
        let mut longest = 0;
        while let [bits, rest @ ..] = variants {
            longest = if *bits > longest { *bits } else { longest };
            variants = rest;
        }
        longest.saturating_add(number_bits)
    }

    /// Pads a variant that wrote `written` bits to the `max_bits` of its enum, if that is finite.
    #[inline(always)]
    pub fn pad(&mut self, written: usize, max_bits: usize) {
        if max_bits == usize::MAX {
            return;
        }
        let bits = max_bits - written;
        for _ in 0..bits / 64 {
            self.write_bits(0, 64);
        }
        if let rest @ 1.. = bits % 64 {
            self.write_bits(0, rest as u32);
        }
    }

    /// Numbers variants from zero, in the order of their discriminants.
    ///
    /// It is a Shellsort, because the compiler refuses to run a quadratic loop on a large enum.
    pub const fn variant_numbers<const N: usize>(discriminants: [i128; N]) -> [u64; N] {
        let (mut sorted, mut numbers) = ([0; N], [0; N]);
        let mut variant = 0;
        while variant < N {
            sorted[variant] = variant;
            variant += 1;
        }
        let mut gap = N;
        while gap > 1 {
            gap = gap / 3 + 1;
            let mut next = gap;
            while next < N {
                let (variant, mut place) = (sorted[next], next);
                while place >= gap && discriminants[sorted[place - gap]] > discriminants[variant] {
                    sorted[place] = sorted[place - gap];
                    place -= gap;
                }
                sorted[place] = variant;
                next += 1;
            }
        }
        let mut number = 0;
        while number < N {
            numbers[sorted[number]] = number as u64;
            number += 1;
        }
        numbers
    }
}
