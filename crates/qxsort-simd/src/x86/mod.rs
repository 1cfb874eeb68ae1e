//! The back ends for x86-64.

pub(crate) mod avx2;
pub(crate) mod avx512;
