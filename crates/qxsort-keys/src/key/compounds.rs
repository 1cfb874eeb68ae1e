//! Keys that are made of other keys.

use core::cmp::{Ordering, Reverse};

use super::{Key, KeyWriter};

impl<K: Key> Key for [K] {
    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        K::write_slice(self, out);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        K::compare_slices(self, other)
    }
}

impl<K: Key> Key for Reverse<K> {
    const MAX_BITS: usize = K::MAX_BITS;

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        out.reversed(|out| self.0.write_key(out));
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        other.0.compare_key(&self.0)
    }
}

impl<A: Key, B: Key> Key for (A, B) {
    const MAX_BITS: usize = A::MAX_BITS.saturating_add(B::MAX_BITS);

    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        self.0.write_key(out);
        self.1.write_key(out);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        self.0.compare_key(&other.0).then_with(|| self.1.compare_key(&other.1))
    }
}
