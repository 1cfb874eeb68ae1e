//! Merges of two runs into a third place.

mod both_ends;
mod on_stack;
mod one_end;
mod rank;

pub(crate) use both_ends::{swap_merge, swap_merge_pair};
pub(crate) use on_stack::merge_on_stack;
pub(crate) use one_end::merge_backward;
pub use one_end::merge_forward;
pub(crate) use rank::{share_of_left, share_of_left_by};
