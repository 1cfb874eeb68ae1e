//! Carrying out an order that was worked out on indices.

/// Brings item `order[i]` to place `i`, by swaps along the permutation's cycles. Uses up `order`.
#[inline]
pub(crate) fn permute(order: &mut [u8], mut swap: impl FnMut(usize, usize)) {
    for first in 0..order.len() {
        let mut place = first;
        loop {
            let source = usize::from(core::mem::replace(&mut order[place], place as u8));
            if source == first {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}
