//! What the sort asks of a collection.

/// A collection whose elements can be compared and exchanged by index.
///
/// The sort calls `len` once. It passes the other methods two different indices below that length.
///
/// ```
/// use std::collections::VecDeque;
/// use qxsort_compact::{Sortable, sort_indexed};
///
/// struct Ring(VecDeque<u32>);
///
/// impl Sortable for Ring {
///     fn len(&self) -> usize {
///         self.0.len()
///     }
///     fn is_less(&mut self, i: usize, j: usize) -> bool {
///         self.0[i] < self.0[j]
///     }
///     fn swap(&mut self, i: usize, j: usize) {
///         self.0.swap(i, j);
///     }
/// }
///
/// let mut ring = Ring(VecDeque::from([1, 2]));
/// ring.0.push_front(3);
/// sort_indexed(&mut ring);
/// assert_eq!(ring.0, [1, 2, 3]);
/// ```
#[expect(clippy::len_without_is_empty, reason = "only the sort calls `len`")]
pub trait Sortable {
    /// The number of elements.
    fn len(&self) -> usize;

    /// Whether the element at `i` belongs strictly before the one at `j`.
    fn is_less(&mut self, i: usize, j: usize) -> bool;

    /// Exchanges the elements at `i` and `j`.
    fn swap(&mut self, i: usize, j: usize);
}
