//! The workspace's own algorithms in the forms that more than one test program needs.

mod basic;
mod selections;

pub use basic::{Basic, delta, theta};
pub use selections::{MedianOfMediansAt, PartialSort, Percent, SelectMany, SelectNth};
