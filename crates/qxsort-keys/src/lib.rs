#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(test, feature = "std"))]
extern crate std;

mod choice;
mod engine;
mod functions;
mod key;
mod keyed;
mod known;
mod narrow;
mod order;

pub use key::{Key, KeyWriter};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::choice::Choice;
    pub use crate::engine::host::Host;
    pub use crate::keyed::Keyed;
    pub use crate::order::{Elements, KeyOrder};
}
