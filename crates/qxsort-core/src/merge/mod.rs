//! Merges, from the one with the most room to the one with none.

mod disjoint;
mod gap;
mod in_place;
mod rank;

pub(crate) use disjoint::swap_merge_pair;
pub use disjoint::{merge_forward, swap_merge};
pub use gap::merge_into_gap;
pub(crate) use gap::{SEARCH_OVERHEAD, merge_beside_buffer};
pub use in_place::merge_in_place;
#[cfg(feature = "rayon")]
pub(crate) use rank::share_of_left;

#[cfg(test)]
mod tests;
