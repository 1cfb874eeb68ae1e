//! What the unit tests share.

use std::vec::Vec;

use crate::Kernels;

/// Keys from here on stand for a buffer's elements.
pub(crate) const DUMMY: u32 = 1 << 30;

/// The order of `u32`. It counts its calls, and fails the test if it sees a dummy.
pub(crate) struct Counter(pub(crate) u64);

impl Kernels<u32> for Counter {
    fn is_less(&mut self, a: &u32, b: &u32) -> bool {
        assert!(*a < DUMMY && *b < DUMMY, "a dummy was compared");
        self.0 += 1;
        a < b
    }
}

pub(crate) fn dummies(len: usize) -> Vec<u32> {
    (DUMMY..).take(len).collect()
}

/// The keys `0..len` in a fixed, scrambled order.
pub(crate) fn shuffled(len: u32) -> Vec<u32> {
    let mut keys = Vec::from_iter(0..len);
    keys.sort_by_key(|key| {
        (key ^ len).wrapping_mul(0x9E37_79B9).rotate_left(15).wrapping_mul(0x85EB_CA6B)
    });
    keys
}
