//! Scratch buffers on the stack, called *room*. They come in a few sizes, so that sorting a short
//! slice uses little stack.

use core::mem::MaybeUninit;
use core::slice;

/// The largest room: half of a small L1 data cache.
const MAX_ROOM_BYTES: usize = 16 << 10;

#[repr(C, align(32))]
struct Frame<const BYTES: usize>([u8; BYTES]);

/// Scratch space on the stack, of up to 16 KiB.
pub struct Room;

impl Room {
    /// How many values of type `T` it holds.
    pub const fn len<T>() -> usize {
        match size_of::<T>() {
            0 => usize::MAX,
            size => MAX_ROOM_BYTES.saturating_sub(padding::<T>()) / size,
        }
    }

    /// Calls `work` once, with room for `len` values.
    ///
    /// # Panics
    ///
    /// If they do not fit, or `T` is aligned to more than the whole room.
    #[inline]
    pub fn with<T>(len: usize, mut work: impl FnMut(&mut [MaybeUninit<T>])) {
        assert!(len <= Self::len::<T>());
        with_bytes(len * size_of::<T>() + padding::<T>(), &mut |start| {
            let skipped =
                if padding::<T>() == 0 { 0 } else { start.addr().wrapping_neg() % align_of::<T>() };
            // SAFETY: The frame has the padding and `len` values, and nothing else refers to it.
            work(unsafe { slice::from_raw_parts_mut(start.add(skipped).cast(), len) });
        });
    }

    /// As [`with`](Self::with), with each value set to zero or the like.
    #[inline]
    pub fn with_table<T: Copy + Default>(len: usize, mut work: impl FnMut(&mut [T])) {
        Self::with(len, |room| work(Self::filled(room, |_| T::default())));
    }

    /// Writes `value(i)` to each place `i` of `room`.
    #[inline(always)]
    pub fn filled<T>(room: &mut [MaybeUninit<T>], mut value: impl FnMut(usize) -> T) -> &mut [T] {
        for (place, slot) in room.iter_mut().enumerate() {
            slot.write(value(place));
        }
        // SAFETY: Every slot has just been written.
        unsafe { slice::from_raw_parts_mut(room.as_mut_ptr().cast(), room.len()) }
    }
}

/// The most bytes that are lost to aligning a `T` in a frame.
const fn padding<T>() -> usize {
    align_of::<T>().saturating_sub(align_of::<Frame<0>>())
}

fn with_bytes(bytes: usize, work: &mut dyn FnMut(*mut u8)) {
    assert!(bytes <= MAX_ROOM_BYTES);
    match bytes {
        0..=128 => in_frame::<128>(work),
        129..=512 => in_frame::<512>(work),
        513..=2112 => in_frame::<2112>(work),
        2113..=6144 => in_frame::<6144>(work),
        6145..=8192 => in_frame::<8192>(work),
        _ => in_frame::<MAX_ROOM_BYTES>(work),
    }
}

#[inline(never)]
fn in_frame<const BYTES: usize>(work: &mut dyn FnMut(*mut u8)) {
    work(MaybeUninit::<Frame<BYTES>>::uninit().as_mut_ptr().cast());
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_room_is_aligned_and_whole() {
        #[derive(Clone, Copy, Default, PartialEq)]
        #[repr(align(256))]
        struct Wide(usize);

        assert_eq!([Room::len::<u64>(), Room::len::<Wide>()], [2048, 63]);
        for len in 0..=Room::len::<Wide>() {
            let mut calls = 0;
            Room::with(len, |room| {
                assert!(room.as_ptr().is_aligned());
                assert!(Room::filled(room, Wide).iter().copied().eq((0..len).map(Wide)));
                calls += 1;
            });
            assert_eq!(calls, 1);
        }
    }
}
