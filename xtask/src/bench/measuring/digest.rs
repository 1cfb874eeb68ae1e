//! Showing that no element is lost, by a hash that costs less than sorting them.

use std::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher};

use anyhow::{Result, ensure};
use qxsort_testkit::Element;

/// A hash of the keys that does not depend on their order.
pub(crate) fn fingerprint<T: Element>(v: &[T]) -> u64 {
    v.iter().map(|element| hash(u64::from(element.key()))).fold(0, u64::wrapping_add)
}

/// Fails unless `v` is done, and a permutation of the input that had the fingerprint `input`.
pub(crate) fn check<T: Element>(
    algorithm: &str,
    v: &[T],
    input: u64,
    is_done: fn(&[T]) -> bool,
) -> Result<()> {
    ensure!(is_done(v), "{algorithm} left its slice out of order");
    ensure!(fingerprint(v) == input, "{algorithm} lost or duplicated an element");
    Ok(())
}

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
