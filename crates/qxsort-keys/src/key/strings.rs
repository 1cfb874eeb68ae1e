//! Keys that are strings of bytes.

use core::cmp::Ordering;

use super::writer::leading_bytes;
use super::{Key, KeyWriter};

#[inline(always)]
pub(super) fn write(bytes: &[u8], out: &mut KeyWriter<'_>) {
    out.write_string(bytes.len(), |start| leading_bytes(&bytes[start..]));
}

/// Most strings differ in their first bytes, and comparing those as numbers saves a call.
#[inline(always)]
pub(super) fn compare(a: &[u8], b: &[u8]) -> Ordering {
    match (a.first_chunk::<4>(), b.first_chunk::<4>()) {
        (Some(&x), Some(&y)) if x != y => u32::from_be_bytes(x).cmp(&u32::from_be_bytes(y)),
        _ => a.cmp(b),
    }
}

impl Key for str {
    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        write(self.as_bytes(), out);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        compare(self.as_bytes(), other.as_bytes())
    }
}
