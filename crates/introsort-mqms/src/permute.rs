//! Applying an order to a slice.

use core::fmt;

use qxsort_core::internal::kernels::permute_slice;

use crate::index::Index;

/// Rearranges `v` so that `v[i]` is what `v[order[i]]` was, in linear time. Each element moves
/// once, or twice if it starts a cycle.
///
/// The highest bit of each index serves as a mark meanwhile. `order` ends as it began, ready for
/// the next slice.
///
/// # Errors
///
/// If the slices differ in length, an index is out of range or repeats, or there are more than
/// 2^31 indices of type `u32`, which leaves no bit for the mark. Both slices are then as they were.
///
/// ```
/// use introsort_mqms::{argsort, permute};
///
/// let (mut ages, mut names, mut order) = ([52, 17, 34], ["Ada", "Bo", "Cy"], [0_u32; 3]);
/// argsort(&ages, &mut order);
/// permute(&mut ages, &mut order)?;
/// permute(&mut names, &mut order)?;
/// assert_eq!((ages, names), ([17, 34, 52], ["Bo", "Cy", "Ada"]));
/// # Ok::<(), introsort_mqms::PermutationError>(())
/// ```
pub fn permute<T, I: Index>(v: &mut [T], order: &mut [I]) -> Result<(), PermutationError> {
    mark_all(order, v.len()).map_err(PermutationError)?;
    // A place gives up its source, and its mark, once.
    let take = |place: usize| {
        let entry = order[place];
        order[place] = unmarked(entry);
        if is_marked(entry) { unmarked(entry).bits() as usize } else { place }
    };
    permute_slice(v, take);
    Ok(())
}

/// Marks each place that an index names, which is all of them. After an error, none is marked.
fn mark_all<I: Index>(order: &mut [I], len: usize) -> Result<(), Fault> {
    if order.len() != len {
        return Err(Fault::Lengths { len, indices: order.len() });
    }
    if len as u64 > mark::<I>() {
        return Err(Fault::TooLong { len });
    }
    if let Some(place) = order.iter().position(|index| index.bits() >= len as u64) {
        return Err(Fault::OutOfRange { index: order[place].bits(), place, len });
    }
    for place in 0..len {
        let index = unmarked(order[place]).bits();
        let named = &mut order[index as usize];
        if is_marked(*named) {
            order.iter_mut().for_each(|entry| *entry = unmarked(*entry));
            return Err(Fault::Repeated { index, place });
        }
        *named = I::from_bits(named.bits() | mark::<I>());
    }
    Ok(())
}

fn mark<I: Index>() -> u64 {
    1 << (I::WIDTH - 1)
}

fn is_marked<I: Index>(entry: I) -> bool {
    entry.bits() >= mark::<I>()
}

fn unmarked<I: Index>(entry: I) -> I {
    I::from_bits(entry.bits() & !mark::<I>())
}

/// An order that [`permute`] cannot apply. Its message names the cause.
///
/// ```
/// let error = introsort_mqms::permute(&mut ['a', 'b'], &mut [1_u32, 1]).unwrap_err();
/// assert_eq!(error.to_string(), "index 1 is repeated at place 1 of the order");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PermutationError(Fault);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fault {
    Lengths { len: usize, indices: usize },
    TooLong { len: usize },
    OutOfRange { index: u64, place: usize, len: usize },
    Repeated { index: u64, place: usize },
}

impl fmt::Display for PermutationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Fault::Lengths { len, indices } => {
                write!(f, "the slice has length {len}, but the order has length {indices}")
            }
            Fault::TooLong { len } => {
                write!(f, "u32 is too narrow to permute {len} elements: use usize")
            }
            Fault::OutOfRange { index, place, len } => {
                write!(
                    f,
                    "index {index} at place {place} of the order is out of range for length {len}"
                )
            }
            Fault::Repeated { index, place } => {
                write!(f, "index {index} is repeated at place {place} of the order")
            }
        }
    }
}

impl core::error::Error for PermutationError {}
