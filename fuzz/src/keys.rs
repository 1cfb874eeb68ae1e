//! Keys from a few bytes, so that long and ordered inputs are as easy to find as short ones.

use arbitrary::Arbitrary;

/// Beyond the last cut-off, at which paged mergesort takes four free pages.
const MAX_LEN: usize = 18_000;

/// Stretches of keys, one after another.
#[derive(Arbitrary, Debug)]
pub struct Keys(Vec<Stretch>);

#[derive(Arbitrary, Debug)]
enum Stretch {
    One(u16),
    /// An ascent or a descent that wraps round, with each key repeated.
    Ramp {
        len: Length,
        first: u16,
        step: i8,
        repeats: u8,
    },
    /// Pseudo-random keys of up to 16 bits.
    Noise {
        len: Length,
        seed: u8,
        bits: u8,
    },
}

/// A length, of which short ones are likelier.
#[derive(Arbitrary, Clone, Copy, Debug)]
struct Length(u16, u8);

impl Length {
    fn get(self) -> u32 {
        u32::from(self.0) >> (2 + self.1 % 14)
    }
}

impl Keys {
    /// The keys.
    pub fn to_vec(&self) -> Vec<u16> {
        let mut keys = Vec::new();
        for stretch in &self.0 {
            match *stretch {
                Stretch::One(key) => keys.push(key),
                Stretch::Ramp { len, first, step, repeats } => {
                    let steps = (0..len.get()).map(|i| (i / (1 + u32::from(repeats))) as u16);
                    keys.extend(steps.map(|i| first.wrapping_add(i.wrapping_mul(step as u16))));
                }
                Stretch::Noise { len, seed, bits } => {
                    let noise =
                        (0..len.get()).map(|i| scramble(u64::from(i) << 8 | u64::from(seed)));
                    keys.extend(noise.map(|noise| noise as u16 >> (bits % 16)));
                }
            }
            if keys.len() >= MAX_LEN {
                keys.truncate(MAX_LEN);
                break;
            }
        }
        keys
    }
}

fn scramble(x: u64) -> u64 {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    let x = x.wrapping_mul(ODD);
    (x ^ x >> 32).wrapping_mul(ODD) >> 32
}
