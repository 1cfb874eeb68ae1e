//! Merging long runs with two moves for each element, and no buffer but the stack.
//!
//! The slice is cut into pages, with an edge where the runs meet. The merge writes its output a
//! page at a time, into any page that it has already emptied. Three spare pages on the stack make
//! sure that there is one. At the end, the pages move into order.
//!
//! ```text
//! slice: [ | out 3 | out 5 |  .. left  | left ][ out 4 | . right | right | ]
//! stack: [ out 0 | out 1 | out 2 ]
//! ```
//!
//! The idea of placing pages through a table is that of Virtual-Memory Powersort
//! (arXiv:2605.27147).

use core::mem::replace;
use core::ops::Range;
use core::{ptr, slice};

use super::both_ends::copy_least;
use crate::kernels::order::Order;
use crate::kernels::pages::{Pages, permute};
use crate::kernels::room::Room;

/// One is being written, and each run may have emptied all but one element of a page. Writing the
/// first page makes up for the short one that it replaces, which is of no use to the others.
const SPARE_PAGES: usize = 3;

/// Takes the rest of both runs, an output and a count. Copies that many of their least elements to
/// the output, and returns how many of them came from the left. All lengths are in bytes.
type Fill<'a> = &'a mut dyn FnMut([Range<*mut u8>; 2], *mut u8, usize) -> usize;

/// A microcontroller has too little memory for long merges, and too little flash to spare for them.
pub(super) const IS_PAGED: bool = !(cfg!(target_os = "none") && usize::BITS < 64);

/// The longest merge of `T`s.
pub(super) const fn max_len<T>() -> usize {
    if IS_PAGED {
        (Room::len::<T>() / SPARE_PAGES).saturating_mul(Pages::MAX_LEN - 1)
    } else {
        Room::len::<T>()
    }
}

/// Merges the runs `v[..mid]` and `v[mid..]`, stably.
///
/// # Panics
///
/// If `v` is longer than [`max_len`].
#[inline]
pub(super) fn merge<T, O: Order<T>>(v: &mut [T], mid: usize, order: &mut O) {
    let size = size_of::<T>();
    // SAFETY: `merge_with` passes elements of the slice, and a place for `bytes` of them that is
    // aligned and apart from those.
    let fill: Fill<'_> = &mut |runs, out, bytes| unsafe {
        let runs = runs.map(|run| {
            slice::from_raw_parts_mut(run.start.cast(), (run.end.addr() - run.start.addr()) / size)
        });
        copy_least::<T, O>(runs, out.cast(), bytes / size, order) * size
    };
    // SAFETY: `copy_least` does what a `Fill` must, whatever the comparator answers.
    unsafe { merge_with(v, mid, fill) };
}

/// # Safety
///
/// `fill` must copy whole elements from the starts of the runs, as many as it says, and must not
/// touch an element after copying it. If it panics, the runs must be as they were.
#[inline(never)] // It does not depend on the order, so all merges of a type share it.
unsafe fn merge_with<T>(v: &mut [T], mid: usize, fill: Fill<'_>) {
    assert!(size_of::<T>() != 0 && mid <= v.len() && v.len() <= max_len::<T>());
    let page_len = Room::len::<T>() / SPARE_PAGES;
    let fits = v.len() <= Room::len::<T>();
    let (len, mid, start) = (size_of_val(v), mid * size_of::<T>(), v.as_mut_ptr().cast::<u8>());
    Room::with::<T>(if fits { v.len() } else { SPARE_PAGES * page_len }, |room| {
        let spares = room.as_mut_ptr().cast::<u8>();
        // SAFETY: The room is apart from `v`, and holds all of it or else the spare pages.
        unsafe {
            if !IS_PAGED || fits {
                fill([start..start.add(mid), start.add(mid)..start.add(len)], spares, len);
                ptr::copy_nonoverlapping(spares, start, len);
            } else {
                merge_bytes([start, spares], [mid, len], page_len * size_of::<T>(), fill);
            }
        }
    });
}

/// # Safety
///
/// There must be `len` bytes at `start`, and [`SPARE_PAGES`] at `spares`. `mid`, `len` and
/// `page_bytes` must be whole elements, and `fill` as for [`merge_with`].
unsafe fn merge_bytes(
    [start, spares]: [*mut u8; 2],
    [mid, len]: [usize; 2],
    page_bytes: usize,
    fill: Fill<'_>,
) {
    let lead = mid.next_multiple_of(page_bytes) - mid;
    debug_assert!(mid <= len && (lead + len).div_ceil(page_bytes) <= Pages::MAX_LEN);
    Room::with_table((lead + len).div_ceil(page_bytes), |homes| {
        let right_page = (lead + mid) / page_bytes;
        let free = [usize::from(lead > 0), right_page, homes.len()];
        let (left, right) = (0..mid, mid..len);
        let mut merge =
            Merge { start, spares, page_bytes, lead, left, right, free, homes, written: 0 };
        while !merge.left.is_empty() && !merge.right.is_empty() {
            merge.write_page(fill);
        }
    });
}

/// A merge under way. On drop it ends without comparing: all of the left run, and then the right.
/// That is the normal end when a run is used up, and loses nothing if the comparator panics.
struct Merge<'a> {
    start: *mut u8,
    spares: *mut u8,
    page_bytes: usize,
    /// The bytes that the first page is short of a whole one.
    lead: usize,
    /// The bytes that are left of each run.
    left: Range<usize>,
    right: Range<usize>,
    /// The next page to reuse of the left run, of the right run, and of the spares. The spares are
    /// numbered after the pages of the slice.
    free: [usize; 3],
    /// Where each page of the output is, for the first `written`.
    homes: &'a mut [u16],
    written: usize,
}

impl Merge<'_> {
    /// The bytes of the slice that `page` has.
    fn span(&self, page: usize) -> Range<usize> {
        let edge = |page: usize| (page * self.page_bytes).saturating_sub(self.lead);
        edge(page)..edge(page + 1).min(self.right.end)
    }

    fn address(&self, page: usize) -> *mut u8 {
        match page.checked_sub(self.homes.len()) {
            Some(spare) => self.spares.wrapping_add(spare * self.page_bytes),
            None => self.start.wrapping_add(self.span(page).start),
        }
    }

    /// Writes the next page of the output. If `fill` panics, nothing has changed.
    fn write_page(&mut self, fill: Fill<'_>) {
        let is_empty = |page: usize, used: usize| (page + 1) * self.page_bytes - self.lead <= used;
        let source = match self.free {
            [page, ..] if is_empty(page, self.left.start) => 0,
            [_, page, _] if is_empty(page, self.right.start) => 1,
            _ => 2,
        };
        debug_assert!(self.free[source] < self.homes.len() + SPARE_PAGES);
        let runs = [&self.left, &self.right]
            .map(|run| self.start.wrapping_add(run.start)..self.start.wrapping_add(run.end));
        let bytes = self.span(self.written).len();
        let from_left = fill(runs, self.address(self.free[source]), bytes);
        debug_assert!(from_left <= self.left.len() && bytes - from_left <= self.right.len());
        self.left.start += from_left;
        self.right.start += bytes - from_left;
        self.homes[self.written] = self.free[source] as u16;
        self.free[source] += 1;
        self.written += 1;
    }
}

impl Drop for Merge<'_> {
    fn drop(&mut self) {
        // Once the left run is used up, the rest of the right one is in its place.
        while !self.left.is_empty() {
            // SAFETY: Between them the runs have all that is not yet written, and `out` is a page
            // that holds none of it.
            self.write_page(&mut |[left, right], out, bytes| unsafe {
                let from_left = bytes.min(left.end.addr() - left.start.addr());
                ptr::copy_nonoverlapping(left.start, out, from_left);
                ptr::copy_nonoverlapping(right.start, out.add(from_left), bytes - from_left);
                from_left
            });
        }
        let (spare, right_page) = (self.homes.len(), (self.lead + self.left.end) / self.page_bytes);
        let homes = core::mem::take(&mut self.homes);
        let (start, spares) = (self.start, self.spares);
        let address = |page: usize| match page.checked_sub(spare) {
            Some(spare) => spares.wrapping_add(spare * self.page_bytes),
            None => start.wrapping_add(self.span(page).start),
        };
        // SAFETY: Each copy fills a page that holds no live element, from a different one.
        let copy = |from, to, bytes| unsafe {
            ptr::copy_nonoverlapping(address(from), address(to), bytes);
        };
        // There is one empty page for each spare in use. Filling it empties another, and so on
        // until a spare is emptied. The pages that remain are whole, and form cycles.
        let empty = (0..usize::from(self.lead > 0))
            .chain(self.free[0]..right_page)
            .chain(self.free[1]..self.written);
        for mut place in empty {
            while place < spare {
                let home = replace(&mut homes[place], place as u16).into();
                copy(home, place, self.span(place).len());
                place = home;
            }
        }
        permute(&mut homes[..self.written], |from, to| {
            copy(from.unwrap_or(spare), to.unwrap_or(spare), self.page_bytes);
        });
    }
}
