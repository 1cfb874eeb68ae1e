//! A stable radix pass, which distributes elements into buckets by some bits of their keys.
//!
//! Each bucket has a small buffer on the stack, called a *page*, and each element is appended to
//! its bucket's page. A full page goes back into the slice, into the space left by the elements
//! already read.
//!
//! ```text
//! slice: [ full pages of any bucket | hole | unseen ]      stack: [ a a . ][ b . . ][ c c . ]
//! ```

use core::mem::MaybeUninit;
use core::ptr;

use qxsort_core::internal::kernels::{Pages, Room};

/// Shorter pages take longer to put in order than a radix pass saves.
const MIN_PAGE_LEN: usize = 4;

/// The most buckets for `len` elements: their pages have to fit the stack, and all the pages of the
/// slice one table.
pub(crate) fn max_buckets<T>(len: usize) -> usize {
    let page_len = len.div_ceil(Pages::MAX_LEN).max(MIN_PAGE_LEN);
    (Room::len::<T>() / page_len).min(Pages::MAX_BUCKETS)
}

/// Groups `v` by `bucket_of`, stably, and notes in `ends` where each ends. Asks
/// once about each element.
///
/// # Panics
///
/// If there are no buckets or more than [`max_buckets`], or `bucket_of` names one that is not there.
pub(crate) fn distribute<T>(v: &mut [T], ends: &mut [usize], mut bucket_of: impl FnMut(&T) -> u8) {
    let page_len = Room::len::<T>() / ends.len();
    Pages::group(v, page_len, ends, |v, pages, lens| {
        Room::with(page_len * lens.len(), |room| deal(v, room, pages, lens, &mut bucket_of));
    });
    ends.iter_mut().fold(0, |start, end| {
        *end += start;
        *end
    });
}

#[inline(never)]
fn deal<T>(
    v: &mut [T],
    room: &mut [MaybeUninit<T>],
    pages: &mut Pages<'_>,
    lens: &mut [usize],
    bucket_of: &mut impl FnMut(&T) -> u8,
) {
    let (start, page_len) = (v.as_mut_ptr(), room.len() / lens.len());
    assert!(page_len != 0);
    lens.fill(0);
    let mut waiting = [0; Pages::MAX_BUCKETS];
    let (room, waiting) = (room.as_mut_ptr().cast::<T>(), &mut waiting[..lens.len()]);
    let mut hole = Hole { start, room, page_len, waiting, lens };
    for place in 0..v.len() {
        // SAFETY: The hole ends at the first unseen element, which `bucket_of` sees in its slot. It
        // then moves to a page that is not full, of a bucket that the index has checked. A full
        // page is no longer than the hole. The counts are right wherever this can panic.
        unsafe {
            let bucket = usize::from(bucket_of(&*start.add(place)));
            let waiting = hole.waiting[bucket];
            ptr::copy_nonoverlapping(start.add(place), room.add(bucket * page_len + waiting), 1);
            hole.waiting[bucket] = waiting + 1;
            if waiting + 1 == page_len {
                hole.take_page(bucket);
                pages.push(bucket);
            }
        }
    }
}

/// The slots whose elements wait on the stack. On drop they go back, bucket by bucket.
struct Hole<'a, T> {
    start: *mut T,
    room: *mut T,
    page_len: usize,
    /// How many elements each bucket has on the stack, and how many in the slice.
    waiting: &'a mut [usize],
    lens: &'a mut [usize],
}

impl<T> Hole<'_, T> {
    /// Moves the waiting elements of `bucket` to the start of the hole.
    #[inline]
    fn take_page(&mut self, bucket: usize) {
        let len = core::mem::take(&mut self.waiting[bucket]);
        // SAFETY: The hole has a free slot for each waiting element.
        unsafe {
            ptr::copy_nonoverlapping(self.room.add(bucket * self.page_len), self.start, len);
            self.start = self.start.add(len);
        }
        self.lens[bucket] += len;
    }
}

impl<T> Drop for Hole<'_, T> {
    fn drop(&mut self) {
        (0..self.waiting.len()).for_each(|bucket| self.take_page(bucket));
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    fn check<const WORDS: usize>(len: usize, buckets: usize) {
        assert!(buckets <= max_buckets::<(u32, [u32; WORDS])>(len));
        for skew in [1, 3] {
            let bucket = |id: u32| (id * 37 % 101).pow(skew) / 101_u32.pow(skew - 1);
            let element = |id| (bucket(id) * buckets as u32 / 101, [id; WORDS]);
            let mut v = Vec::from_iter((0..len as u32).map(element));
            let (mut expected, mut ends) = (v.clone(), std::vec![0; buckets]);
            expected.sort_by_key(|x| x.0);
            distribute(&mut v, &mut ends, |x| x.0 as u8);
            assert!(v == expected, "{len} in {buckets}");
            assert!((0..).zip(ends).all(|(i, end)| end == v.partition_point(|x| x.0 <= i)));
        }
    }

    #[test]
    fn buckets_keep_their_order_with_no_page_or_a_full_table() {
        for buckets in [1, 2, 15, 64] {
            for len in [1, 513, 2048, 5001, 32 * Pages::MAX_LEN] {
                check::<1>(len, buckets);
            }
        }
        check::<33>(4 * Pages::MAX_LEN, 30);
    }
}
