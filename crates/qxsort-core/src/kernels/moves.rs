//! Moving blocks of elements. They move as bytes, so one copy of the code serves every type.

use core::mem::MaybeUninit;
use core::slice;

use super::room::Room;
use super::side::Side;

pub(super) type Byte = MaybeUninit<u8>;

/// Up to this size, each frame of a recursion can afford a copy of an element.
pub(super) const MAX_COPIED_SIZE: usize = 128;

/// `slice::swap` for code that recurses. Once inlined, that one keeps room for a whole element in
/// its caller's frame.
#[inline]
pub fn swap<T>(v: &mut [T], a: usize, b: usize) {
    if const { size_of::<T>() <= MAX_COPIED_SIZE } {
        v.swap(a, b);
    } else if a != b {
        let (front, back) = v.split_at_mut(a.max(b));
        swap_blocks(&mut front[a.min(b)..][..1], &mut back[..1]);
    }
}

/// Exchanges two slices.
///
/// # Panics
///
/// If they differ in length.
#[inline]
pub(crate) fn swap_blocks<T>(a: &mut [T], b: &mut [T]) {
    // SAFETY: Whole elements change places, or else nothing does.
    unsafe { swap_bytes(bytes(a), bytes(b)) };
}

/// The blocks at the ends of `v` whose exchange brings its last `len` elements before the others.
#[inline]
pub(super) fn outer_blocks<T>(v: &mut [T], len: usize) -> [&mut [T]; 2] {
    let shorter = len.min(v.len() - len);
    let (front, rest) = v.split_at_mut(shorter);
    [front, Side::Right.take(rest, shorter)]
}

/// Moves `v[..mid]` behind the rest.
///
/// # Panics
///
/// If `mid > v.len()`.
#[inline]
pub fn rotate<T>(v: &mut [T], mid: usize) {
    let mid = size_of_val(&v[..mid]);
    // SAFETY: The rotation is by whole elements, and cannot panic.
    rotate_bytes(unsafe { bytes(v) }, mid);
}

/// `slice::reverse`, once for each type.
#[inline(never)]
pub(crate) fn reverse<T>(v: &mut [T]) {
    v.reverse();
}

/// # Safety
///
/// The bytes must be whole elements again when the borrow ends, each of them once.
#[inline(always)]
pub(super) unsafe fn bytes<T>(v: &mut [T]) -> &mut [Byte] {
    // SAFETY: Any byte may be seen as a `MaybeUninit<u8>`, which also carries a pointer's
    // provenance.
    unsafe { slice::from_raw_parts_mut(v.as_mut_ptr().cast(), size_of_val(v)) }
}

#[inline(never)]
fn swap_bytes(a: &mut [Byte], b: &mut [Byte]) {
    a.swap_with_slice(b);
}

/// Gries and Mills's block swaps, until the shorter block can wait on the stack. Both stream
/// through memory, where `rotate_left` may hop about.
fn rotate_bytes(mut v: &mut [Byte], mut mid: usize) {
    while mid.min(v.len() - mid) > Room::len::<Byte>() {
        let (side, shorter) =
            if mid <= v.len() - mid { (Side::Left, mid) } else { (Side::Right, v.len() - mid) };
        let (block, rest) = side.split(v, shorter);
        swap_bytes(block, side.take(rest, shorter));
        v = side.skip(v, shorter);
        if side == Side::Right {
            mid -= shorter;
        }
    }
    match (mid, v.len() - mid) {
        (0, _) | (_, 0) => {}
        (left, right) if left <= right => Room::with(left, |room| {
            room.copy_from_slice(&v[..left]);
            v.copy_within(left.., 0);
            v[right..].copy_from_slice(room);
        }),
        (left, right) => Room::with(right, |room| {
            room.copy_from_slice(&v[left..]);
            v.copy_within(..left, right);
            v[..right].copy_from_slice(room);
        }),
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn large_elements_swap_like_small_ones() {
        for (a, b) in (0..9).map(|pair| (pair / 3, pair % 3)) {
            let mut small = [0_u8, 1, 2];
            let mut large = small.map(|byte| [byte; MAX_COPIED_SIZE + 1]);
            swap(&mut large, a, b);
            small.swap(a, b);
            assert_eq!(large, small.map(|byte| [byte; _]));
        }
    }

    #[test]
    fn rotations_of_every_proportion() {
        for len in [0, 1, 7, 4096, 8193, 30_011] {
            for mid in (0..=len).step_by(len / 23 + 1).chain([len]) {
                let mut v = Vec::from_iter(0..len as u32);
                rotate(&mut v, mid);
                assert!(
                    v.into_iter().eq((mid as u32..len as u32).chain(0..mid as u32)),
                    "{len} {mid}"
                );
            }
        }
    }
}
