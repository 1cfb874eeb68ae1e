//! Keeps the samples, on disk and in memory.

pub(crate) mod csv;
pub(crate) mod data;
pub(crate) mod journal;
mod spreadsheet;
pub(crate) mod store;
