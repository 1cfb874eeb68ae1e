//! Merges: into a third place, into a gap beside one run, and in place.

mod both_ends;
mod gap;
mod in_place;
mod one_end;
mod rank;
#[cfg(test)]
mod tests;

use core::hint::select_unpredictable as select;

pub(crate) use both_ends::{merge_on_stack, swap_merge, swap_merge_pair};
pub(crate) use gap::{SEARCH_OVERHEAD, merge_beside_buffer, merge_into_gap};
pub use in_place::merge_in_place;
pub use one_end::merge_forward;
#[cfg(feature = "rayon")]
pub(crate) use rank::share_of_left;

/// `(b, a)` if `condition` holds and `(a, b)` if not, without a branch.
#[inline(always)]
pub(crate) fn swapped_if<P: Copy>(condition: bool, a: P, b: P) -> (P, P) {
    (select(condition, b, a), select(condition, a, b))
}
