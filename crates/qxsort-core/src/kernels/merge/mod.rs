//! Merges of two runs: into a third place, or in place with the help of a buffer on the stack.

mod both_ends;
mod by_pages;
mod neighbours;
mod one_end;
mod share;

pub(crate) use both_ends::{swap_merge, swap_merge_pair};
pub(crate) use neighbours::merge_runs;
pub(crate) use one_end::merge_backward;
pub use one_end::merge_forward;
pub(crate) use share::{share_of_left, share_of_left_by};
