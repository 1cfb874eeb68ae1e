//! Carrying out an order that was worked out on indices.

/// A byte for each value of a byte, so that no look-up needs a bounds check.
pub(crate) type Table = [u8; 256];

/// Brings item `order[i]` to place `i`, with one `swap(i, j)`, `i <= j`, for each place.
///
/// Following the permutation's cycles would take as many swaps, and mispredict where each one ends.
#[inline]
pub(crate) fn permute(order: &[u8], mut swap: impl FnMut(usize, usize)) {
    // `source[i]` is where the item for place `i` is now, and `target` is its inverse.
    let (mut source, mut target): (Table, Table) = ([0; _], [0; _]);
    source[..order.len()].copy_from_slice(order);
    for (place, &item) in order.iter().enumerate() {
        target[usize::from(item)] = place as u8;
    }
    for place in 0..order.len() {
        let (from, evicted) = (source[place], target[place]);
        swap(place, usize::from(from));
        source[usize::from(evicted)] = from;
        target[usize::from(from)] = evicted;
    }
}
