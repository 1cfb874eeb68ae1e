//! Element types that several experiments sort.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use qxsort::Key;
use qxsort_testkit::integer;

use super::digest::hash;

/// A key, and `WORDS` words that go with it. Only the key is compared, and all of it is hashed.
#[derive(Clone, Copy)]
pub(crate) struct Item<const WORDS: usize>(pub(crate) u64, pub(crate) [u64; WORDS]);

impl<const WORDS: usize> Item<WORDS> {
    pub(crate) fn new(key: u64) -> Self {
        Self(key, [!key; WORDS])
    }

    pub(crate) fn key(&self) -> u64 {
        self.0
    }
}

impl<const WORDS: usize> Hash for Item<WORDS> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0);
        state.write_u64(self.1.into_iter().fold(0, u64::wrapping_add));
    }
}

impl<const WORDS: usize> Ord for Item<WORDS> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<const WORDS: usize> PartialOrd for Item<WORDS> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const WORDS: usize> PartialEq for Item<WORDS> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<const WORDS: usize> Eq for Item<WORDS> {}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Key)]
pub(crate) struct Id(pub(crate) u64);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Key)]
pub(crate) enum Event {
    Tick,
    Key(u32),
    Click(i16, i16),
}

impl Event {
    pub(crate) fn new(bits: u64) -> Self {
        match bits % 8 {
            0 => Self::Tick,
            1..4 => Self::Key(integer(bits)),
            _ => Self::Click(integer(bits), integer(bits << 16)),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Key)]
pub(crate) struct Entry {
    tenant: u32,
    time: u64,
    id: u64,
}

impl Entry {
    /// Entries are in the order of their `bits`.
    pub(crate) fn new(bits: u64) -> Self {
        Self { tenant: (bits >> 54) as u32, time: bits << 10 >> 24, id: bits }
    }
}

/// Bytes like those of a cryptographic hash, which start with `bits`.
pub(crate) fn digest_of<const LEN: usize>(bits: u64) -> [u8; LEN] {
    let words = [bits, hash(bits), hash(!bits), !hash(bits)].map(u64::to_be_bytes);
    std::array::from_fn(|index| words.as_flattened()[index])
}
