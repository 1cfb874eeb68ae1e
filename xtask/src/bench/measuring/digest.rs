//! A hash that tells elements apart, and costs less than sorting them.

use std::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher};

pub(crate) fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<Mixer>::new().hash_one(value)
}

#[derive(Default)]
struct Mixer(u64);

impl Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.chunks(8) {
            self.write_u64(chunk.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)));
        }
    }

    /// The first steps of SplitMix64.
    fn write_u64(&mut self, word: u64) {
        let x = (self.0 ^ word).wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        self.0 = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    }

    fn finish(&self) -> u64 {
        self.0 ^ self.0 >> 31
    }
}
