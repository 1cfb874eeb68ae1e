//! Putting pages in order. A *page* is a block of elements that moves as one.
//!
//! The stable partition and the long merges have no buffer but the stack. They write their output
//! a page at a time, wherever the slice has space, and note each page in a table. The pages then
//! move to their places. They move as bytes, so one copy of the code serves every type.

use core::mem::replace;

use super::moves::{Byte, bytes};
use super::permute::cycle;
use super::room::Room;

/// A table of the pages at the start of a slice, each with the number of its bucket.
pub struct Pages<'a> {
    buckets: &'a mut [u16],
    len: usize,
}

impl Pages<'_> {
    /// The most pages that a table lists.
    pub const MAX_LEN: usize = 3 << 10;

    /// The most buckets.
    pub const MAX_BUCKETS: usize = 64;

    /// Groups `v` by bucket, and keeps the order within each.
    ///
    /// `deal` has to leave full pages of `page_len` elements, each from one bucket, and after them
    /// what remains of each bucket. It notes each page in the table, and the length of each bucket
    /// in `lens`.
    ///
    /// ```text
    /// [ B | A | C | A | B ][a][b][c]      dealt
    /// [ A | A | B | B | C ][a][b][c]      pages in order
    /// [ A | A ][a][ B | B ][b][ C ][c]
    /// ```
    ///
    /// # Panics
    ///
    /// If there are too many pages or buckets, if the notes do not add up, or if a page or the
    /// remains of all buckets but the last do not fit the stack. `v` is then as `deal` left it.
    #[inline]
    pub fn group<T>(
        v: &mut [T],
        page_len: usize,
        lens: &mut [usize],
        mut deal: impl FnMut(&mut [T], &mut Pages<'_>, &mut [usize]),
    ) {
        assert!(v.len() / page_len <= Self::MAX_LEN);
        Room::with_table(v.len() / page_len, |buckets| {
            let mut pages = Pages { buckets, len: 0 };
            deal(v, &mut pages, lens);
            let table = &mut pages.buckets[..pages.len];
            // SAFETY: Whole elements move, each to one place, and all checks come before that.
            group_bytes(unsafe { bytes(v) }, size_of::<T>(), page_len, table, lens);
        });
    }

    /// Notes that the next page belongs to `bucket`.
    #[inline]
    pub fn push(&mut self, bucket: usize) {
        self.buckets[self.len] = bucket as u16;
        self.len += 1;
    }
}

fn group_bytes(v: &mut [Byte], size: usize, page_len: usize, table: &mut [u16], lens: &[usize]) {
    let page_bytes = page_len * size;
    assert!(lens.iter().all(|&len| len <= v.len() / size) && lens.len() <= Pages::MAX_BUCKETS);
    assert!(lens.iter().sum::<usize>() * size == v.len());
    let mut places = [const { 0..0 }; Pages::MAX_BUCKETS];
    let mut pages = 0;
    for (places, len) in places.iter_mut().zip(lens) {
        *places = pages..pages + len / page_len;
        pages = places.end;
    }
    assert!(pages == table.len());
    for entry in &mut *table {
        *entry = places[usize::from(*entry)].next().expect("as many pages as the length") as u16;
    }
    invert(table);

    // What remains of the last bucket is in its place already.
    let paged = pages * page_bytes;
    let mut end = v.len() - lens.last().map_or(0, |len| len % page_len * size);
    Room::with((end - paged).max(page_bytes), |room| {
        permute(table, |from, to| {
            let page = |place: usize| place * page_bytes..(place + 1) * page_bytes;
            match (from, to) {
                (Some(from), Some(to)) => v.copy_within(page(from), page(to).start),
                (Some(from), None) => room[..page_bytes].copy_from_slice(&v[page(from)]),
                (None, Some(to)) => v[page(to)].copy_from_slice(&room[..page_bytes]),
                (None, None) => {}
            }
        });
        let (mut pages_end, mut remains_end) = (paged, end - paged);
        room[..remains_end].copy_from_slice(&v[paged..end]);
        for (bucket, len) in lens.iter().enumerate().rev() {
            if bucket + 1 < lens.len() {
                let remains = &room[remains_end - len % page_len * size..remains_end];
                v[end - remains.len()..end].copy_from_slice(remains);
                (end, remains_end) = (end - remains.len(), remains_end - remains.len());
            }
            let full = len / page_len * page_bytes;
            if end != pages_end {
                v.copy_within(pages_end - full..pages_end, end - full);
            }
            (end, pages_end) = (end - full, pages_end - full);
        }
    });
}

/// Brings page `sources[i]` to place `i`, and uses up `sources`. `copy(from, to)` copies one page,
/// where `None` is a spare page.
#[inline]
pub(super) fn permute(sources: &mut [u16], mut copy: impl FnMut(Option<usize>, Option<usize>)) {
    let pages = sources.len();
    let mut take = |place: usize| usize::from(replace(&mut sources[place], place as u16));
    for first in 0..pages {
        let mut cycle = cycle(first, &mut take).peekable();
        if cycle.peek().is_some() {
            copy(Some(first), None);
            let last = cycle.fold(first, |place, source| {
                copy(Some(source), Some(place));
                source
            });
            copy(None, Some(last));
        }
    }
}

/// Turns a table of where each page goes into one of where each comes from.
fn invert(table: &mut [u16]) {
    const DONE: u16 = 1 << 15;
    for first in 0..table.len() {
        let (mut from, mut to) = (first as u16, table[first]);
        while to & DONE == 0 {
            (from, to) = (to, replace(&mut table[usize::from(to)], from | DONE));
            if usize::from(from) == first {
                break;
            }
        }
    }
    table.iter_mut().for_each(|entry| *entry &= !DONE);
}
