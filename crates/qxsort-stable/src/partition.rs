//! Stable partitioning, a page at a time.
//!
//! A page is as long as the room on the stack. Dealing leaves full pages of either side, and a
//! table notes where. The pages then move into order, and the short one moves between the sides.
//!
//! ```text
//! [ left | right | right | left ][ l ][ r ]      dealt
//! [ left | left | right | right ][ l ][ r ]      pages in order
//! [ left | left ][ l ][ right | right ][ r ]
//! ```

use qxsort_core::internal::kernels::{permute_pages, room_len, rotate, with_room, with_table};

use crate::deal::{Pivot, Sides, deal};

/// The most pages that a table lists: 48 MiB of elements.
const MAX_PAGES: usize = 3 << 10;

/// Moves the elements for which `goes_left(element, pivot)` holds to the left. Both sides keep
/// their order. Takes one call for each element but the pivot.
pub(crate) fn partition<T>(
    v: &mut [T],
    pivot: Pivot<'_, T>,
    goes_left: &mut impl FnMut(&T, &T) -> bool,
) -> Sides {
    let (len, page_len) = (v.len(), room_len::<T>());
    if len > page_len.saturating_mul(MAX_PAGES) {
        return by_halves(v, pivot, goes_left);
    }
    let mut dealt = |v: &mut [T], note: &mut dyn FnMut(usize)| {
        let mut sides = Sides::default();
        with_room(len.min(page_len), |room| sides = deal(v, room, pivot, goes_left, note));
        sides
    };
    if len <= page_len { dealt(v, &mut |_| {}) } else { by_pages(v, &mut dealt) }
}

/// Deals a slice, and tells the callback the number of each full right page.
type Deal<'a, T> = &'a mut dyn FnMut(&mut [T], &mut dyn FnMut(usize)) -> Sides;

fn by_pages<T>(v: &mut [T], deal: Deal<'_, T>) -> Sides {
    let (page_len, mut sides) = (room_len::<T>(), Sides::default());
    with_table(v.len() / page_len, |sources: &mut [u16]| {
        let mut right_pages = 0;
        sides = deal(v, &mut |page| {
            sources[right_pages] = page as u16;
            right_pages += 1;
        });
        let left_pages = sides.left_len / page_len;
        let sources = &mut sources[..left_pages + right_pages];
        list_left_pages_first(sources, right_pages);
        permute_pages(v, page_len, sources);
        let right_len = right_pages * page_len;
        rotate(&mut v[left_pages * page_len..sides.left_len + right_len], right_len);
    });
    sides
}

/// Turns a list of the right pages into one of all pages: the others, and then those.
fn list_left_pages_first(sources: &mut [u16], right_pages: usize) {
    let pages = sources.len();
    sources.copy_within(..right_pages, pages - right_pages);
    let (left, right) = sources.split_at_mut(pages - right_pages);
    let mut right = right.iter().peekable();
    let others = (0..).filter(|page| right.next_if_eq(&page).is_none());
    left.iter_mut().zip(others).for_each(|(source, page)| *source = page);
}

/// For more pages than a table lists, or elements that are larger than a page.
///
/// ```text
/// [ left | right ][ left | right ]
///          └─ exchanged ─┘
/// ```
#[cold]
fn by_halves<T>(
    v: &mut [T],
    pivot: Pivot<'_, T>,
    goes_left: &mut impl FnMut(&T, &T) -> bool,
) -> Sides {
    let mid = v.len() / 2;
    let (low, high) = v.split_at_mut(mid);
    let lone = |goes_left: bool| Sides { left_len: goes_left.into(), right_before_pivot: 0 };
    // The half with the pivot goes last, since that moves it.
    let (low, high) = match pivot {
        Pivot::Outside(pivot) if mid == 0 => return lone(goes_left(&high[0], pivot)),
        Pivot::Inside { goes_left, .. } if mid == 0 => return lone(goes_left),
        Pivot::Outside(_) => (partition(low, pivot, goes_left), partition(high, pivot, goes_left)),
        Pivot::Inside { place, .. } if place < mid => {
            let high = partition(high, Pivot::Outside(&low[place]), goes_left);
            (partition(low, pivot, goes_left), high)
        }
        Pivot::Inside { place, goes_left: side } => {
            let low = partition(low, Pivot::Outside(&high[place - mid]), goes_left);
            let pivot = Pivot::Inside { place: place - mid, goes_left: side };
            let right_before_pivot = mid - low.left_len;
            (Sides { right_before_pivot, ..low }, partition(high, pivot, goes_left))
        }
    };
    rotate(&mut v[low.left_len..mid + high.left_len], mid - low.left_len);
    Sides {
        left_len: low.left_len + high.left_len,
        right_before_pivot: low.right_before_pivot + high.right_before_pivot,
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    fn check<const WORDS: usize>(lens: impl IntoIterator<Item = u32>, pivots: usize) {
        for (len, period) in lens.into_iter().flat_map(|len| [2, 50].map(|period| (len, period))) {
            for (turn, place) in
                (0..len as usize).step_by((len as usize).div_ceil(pivots)).enumerate()
            {
                let mut v =
                    Vec::from_iter((0..len).map(|id| (id % 101 * id % 101 % period, [id; WORDS])));
                let (key, inclusive, mut calls) = (v[place].0, turn % 2 == 0, 0);
                let goes_left = |x: u32, pivot: u32| x < pivot + u32::from(inclusive);
                let (left, right): (Vec<_>, Vec<_>) = v.iter().partition(|x| goes_left(x.0, key));
                let pivot = Pivot::Inside { place, goes_left: inclusive };
                let Sides { left_len, right_before_pivot } =
                    partition(&mut v, pivot, &mut |x, pivot| {
                        calls += 1;
                        assert_eq!(pivot.1[0] as usize, place);
                        goes_left(x.0, pivot.0)
                    });
                assert!(v[..left_len] == left && v[left_len..] == right, "{len} {period} {place}");
                assert_eq!(calls, len - 1);
                assert_eq!(right_before_pivot, right.partition_point(|x| x.1[0] < place as u32));
            }
        }
    }

    #[test]
    fn both_sides_keep_their_order_round_each_page() {
        check::<1>([2047, 2048, 2049, 4096, 4097, 20_000], 9);
        check::<511>(1..70, 20);
        check::<4095>(1..12, 12);
    }

    #[test]
    fn and_beyond_a_table_or_a_page() {
        let table = MAX_PAGES as u32;
        check::<2048>([table, table + 1, 2 * table + 3], 2);
        check::<5000>(1..12, 12);
    }
}
