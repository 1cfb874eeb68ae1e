//! Keys that are strings of bytes.

use core::cmp::Ordering;

use super::writer::leading_bytes;
use super::{Key, KeyWriter, compounds};

#[inline(always)]
pub(super) fn write(bytes: &[u8], out: &mut KeyWriter<'_>) {
    out.write_string(
        bytes.len(),
        #[inline(always)]
        |start| leading_bytes(&bytes[start..]),
    );
}

/// Writes bytes whose number the type fixes, eight at a time.
#[inline(always)]
pub(super) fn write_array(bytes: &[u8], out: &mut KeyWriter<'_>) {
    let (blocks, rest) = bytes.as_chunks();
    compounds::write_elements(
        blocks,
        u64::MAX_BITS,
        out,
        #[inline(always)]
        |&block, out| u64::from_be_bytes(block).write_key(out),
    );
    if !rest.is_empty() {
        let width = 8 * rest.len() as u32;
        out.write_bits(leading_bytes(rest) >> (u64::BITS - width), width);
    }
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

#[cfg(feature = "std")]
impl Key for std::ffi::OsStr {
    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        write(self.as_encoded_bytes(), out);
    }

    #[inline(always)]
    fn compare_key(&self, other: &Self) -> Ordering {
        compare(self.as_encoded_bytes(), other.as_encoded_bytes())
    }
}
