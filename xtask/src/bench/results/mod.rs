//! Keeps the samples, on disk and in memory.

pub(crate) mod csv;
pub(crate) mod data;
pub(crate) mod journal;
mod spreadsheet;
pub(crate) mod store;

pub(crate) use self::csv::Places;
pub(crate) use self::data::{Data, Point, Results, Statistic};
pub(crate) use self::journal::Journal;
pub(crate) use self::store::Store;
