//! Exchanging two neighbouring blocks.

use core::ptr;

use super::room::{room_len, with_room};
use super::side::Side;

/// Moves `v[..mid]` behind the rest, by Gries and Mills's block swaps, until the shorter block can
/// wait on the stack. Both ways stream through memory, where `rotate_left` may hop about.
#[inline]
pub fn rotate<T>(mut v: &mut [T], mut mid: usize, mut swap: impl FnMut(&mut [T], &mut [T])) {
    loop {
        let (side, shorter) =
            if mid <= v.len() - mid { (Side::Left, mid) } else { (Side::Right, v.len() - mid) };
        if shorter <= room_len::<T>() {
            return lift_past(v, shorter, side);
        }
        let (block, rest) = side.split(v, shorter);
        swap(block, side.take(rest, shorter));
        v = side.skip(v, shorter);
        if side == Side::Right {
            mid -= shorter;
        }
    }
}

/// Moves the `len` elements at the end `side` of `v` to the other end.
fn lift_past<T>(v: &mut [T], len: usize, side: Side) {
    let rest = side.skip(v, len).len();
    if len == 0 {
        return;
    }
    let (block, others) =
        if side == Side::Left { ([0, rest], [len, 0]) } else { ([rest, 0], [0, len]) };
    let start = v.as_mut_ptr();
    // SAFETY: Both blocks are inside `v` before and after, and the room holds the lifted one.
    // Nothing can panic between the moves.
    with_room::<T>(len, |room| unsafe {
        let room = room.as_mut_ptr().cast();
        ptr::copy_nonoverlapping(start.add(block[0]), room, len);
        ptr::copy(start.add(others[0]), start.add(others[1]), rest);
        ptr::copy_nonoverlapping(room, start.add(block[1]), len);
    });
}
