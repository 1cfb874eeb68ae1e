//! Element types that several experiments sort.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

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
