//! The inner loop of a stable partition, which deals elements to the left or the right side.
//!
//! Elements for the left side are packed together in the slice. Those for the right side wait in
//! the *room*, a buffer on the stack. When the room is full, its contents go back into the slice as
//! one *page*, ahead of the left elements that do not yet fill a page.
//!
//! ```text
//! slice: [ full pages of either side | left | hole |  unseen  ]      room: [ right | . . . ]
//! ```

use core::hint::select_unpredictable as select;
use core::mem::MaybeUninit;
use core::ptr;

/// Elements whose sides are found before any of them moves.
const UNROLL: usize = 4;

/// What the elements are compared with.
pub(crate) enum Pivot<'a, T> {
    Outside(&'a T),
    /// One of the elements, which is not compared with itself.
    Inside {
        place: usize,
        goes_left: bool,
    },
}

impl<T> Clone for Pivot<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Pivot<'_, T> {}

/// How the elements were divided.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sides {
    pub(crate) left_len: usize,
    /// How many went right from before a pivot that is inside: its place there, if it did too.
    pub(crate) right_before_pivot: usize,
}

/// Deals `v` into pages as long as `room`. It leaves the full pages, the rest of the left side, and
/// the rest of the right. `note` gets the number of each full right page.
///
/// The pivot is followed wherever it moves, so `goes_left` never sees a stale copy.
///
/// # Panics
///
/// If the room is empty, or the pivot's place is beyond `v`.
#[inline(always)]
pub(crate) fn deal<T>(
    v: &mut [T],
    room: &mut [MaybeUninit<T>],
    pivot: Pivot<'_, T>,
    goes_left: &mut impl FnMut(&T, &T) -> bool,
    note: &mut dyn FnMut(usize),
) -> Sides {
    let (start, len, page_len) = (v.as_mut_ptr(), v.len(), room.len());
    let (mut pivot, own_place, own_side) = match pivot {
        Pivot::Outside(pivot) => (ptr::from_ref(pivot), len, false),
        Pivot::Inside { place, goes_left } => {
            assert!(place < len);
            (start.wrapping_add(place).cast_const(), place, goes_left)
        }
    };
    assert!(page_len != 0 && size_of::<T>() != 0);
    let mut hole = Hole { end: start, room: room.as_mut_ptr().cast(), len: 0 };
    let (mut seen, mut paged, mut right_before_pivot) = (0, 0, 0);
    // SAFETY: The hole always ends at the first unseen element. A batch is no longer than what is
    // unseen or than the free room, whatever `goes_left` answers, and stops short of the pivot. So
    // nothing is written to the pivot's slot while it is borrowed.
    unsafe {
        loop {
            if hole.len == page_len {
                let short = seen % page_len;
                let page = hole.end.sub(page_len + short);
                pivot = followed(pivot, page, short, page.add(page_len));
                ptr::copy_nonoverlapping(page, page.add(page_len), short);
                pivot = followed(pivot, hole.room, page_len, page);
                ptr::copy_nonoverlapping(hole.room, page, page_len);
                (hole.len, paged) = (0, paged + page_len);
                note(seen / page_len - 1);
            }
            if seen == len {
                break;
            }
            if seen == own_place {
                right_before_pivot = paged + hole.len;
                pivot = hole.pass(own_side);
                seen += 1;
                continue;
            }
            let end = if seen < own_place { own_place } else { len };
            let batch = (end - seen).min(page_len - hole.len);
            hole.pass_all(batch, &*pivot, goes_left);
            seen += batch;
        }
    }
    Sides { left_len: len - paged - hole.len, right_before_pivot }
}

/// Where `pointer` is after the `len` elements at `from` have moved to `to`.
#[inline(always)]
fn followed<T>(pointer: *const T, from: *const T, len: usize, to: *const T) -> *const T {
    let offset = pointer.addr().wrapping_sub(from.addr());
    if offset < len * size_of::<T>() { to.wrapping_byte_add(offset) } else { pointer }
}

/// The slots whose elements wait in the room. On drop, they go back.
struct Hole<T> {
    /// The first unseen element.
    end: *mut T,
    room: *mut T,
    len: usize,
}

impl<T> Hole<T> {
    /// Moves the first unseen element to its side, and returns where it is then.
    ///
    /// # Safety
    ///
    /// There must be one, and the room must not be full.
    #[inline(always)]
    unsafe fn pass(&mut self, goes_left: bool) -> *const T {
        // SAFETY: Both places are free, unless the left one is the element's own slot. The hole
        // ends one slot later.
        unsafe {
            let (left, right) = (self.end.sub(self.len), self.room.add(self.len));
            let target = select(goes_left, left, right);
            if const { size_of::<T>() <= size_of::<u64>() } {
                // Writing a word to both places takes less than choosing one.
                let element = self.end.cast::<MaybeUninit<T>>().read();
                left.cast::<MaybeUninit<T>>().copy_from_nonoverlapping(&element, 1);
                right.cast::<MaybeUninit<T>>().write(element);
            } else {
                ptr::copy(self.end, target, 1);
            }
            self.end = self.end.add(1);
            self.len += usize::from(!goes_left);
            target
        }
    }

    /// # Safety
    ///
    /// As for [`pass`](Self::pass), `count` times. The pivot is not among those elements.
    #[inline]
    unsafe fn pass_all(
        &mut self,
        count: usize,
        pivot: &T,
        goes_left: &mut impl FnMut(&T, &T) -> bool,
    ) {
        debug_assert!(
            !(self.end..self.end.wrapping_add(count)).contains(&ptr::from_ref(pivot).cast_mut())
        );
        // SAFETY: There are `count` steps. `goes_left` sees an element in its slot, before it
        // moves.
        unsafe {
            // A load may have to wait for the address of every earlier store, so the loads go first.
            for _ in 0..count / UNROLL {
                let mut sides = [false; UNROLL];
                for (place, side) in sides.iter_mut().enumerate() {
                    *side = goes_left(&*self.end.add(place), pivot);
                }
                for side in sides {
                    self.pass(side);
                }
            }
            for _ in 0..count % UNROLL {
                self.pass(goes_left(&*self.end, pivot));
            }
        }
    }
}

impl<T> Drop for Hole<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: The room holds as many live elements as the hole has free slots.
        unsafe { ptr::copy_nonoverlapping(self.room, self.end.sub(self.len), self.len) };
    }
}
