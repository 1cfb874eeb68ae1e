#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(test, feature = "std"))]
extern crate std;

mod by_order;
mod bytes;
mod choice;
mod digit;
mod distribute;
mod entries;
mod functions;
mod key;
mod keyed;
mod leaf;
mod narrow;
mod order;
mod packed;
mod primitive;
mod radix;
mod rank;
mod ties;
mod vectors;
mod word;

pub use key::{Key, KeyWriter};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use qxsort_core::internal::kernels::ByKey;

    pub use crate::by_order::Keyed;
    pub use crate::bytes::Bytes;
    pub use crate::choice::{byte_strings, may_be_bytes, numbers};
    pub use crate::entries::MAX_LEN as MAX_KEYED_LEAF_LEN;
    pub use crate::keyed::OldKeyed;
    pub use crate::leaf::sort as sort_keyed_leaf;
    pub use crate::order::KeyOrder;
    pub use crate::primitive::{has_no_identity, is_primitive, may_be_primitive, rank};
    pub use crate::vectors::{may_be_vector, vectors};
}
