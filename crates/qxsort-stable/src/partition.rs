//! Stable partitioning with only a small buffer on the stack.
//!
//! A *page* is a piece of the slice as long as that buffer. A first pass deals the elements into
//! full pages, each of which belongs wholly to the left or the right side, and a table records
//! which. The pages are then moved into order.
//!
//! ```text
//! [ left | right | right | left ][ l ][ r ]      dealt
//! [ left | left ][ l ][ right | right ][ r ]
//! ```

use qxsort_core::internal::kernels::{Pages, Room, rotate};

use crate::deal::{Pivot, Sides, deal};

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// Moves the elements for which `goes_left(element, pivot)` holds to the left. Both sides keep
/// their order. Takes one call for each element but the pivot.
pub(crate) fn partition<T>(
    v: &mut [T],
    pivot: Pivot<'_, T>,
    goes_left: &mut impl FnMut(&T, &T) -> bool,
) -> Sides {
    let (len, page_len) = (v.len(), Room::len::<T>());
    if len > page_len.saturating_mul(Pages::MAX_LEN) {
        return by_halves(v, pivot, goes_left);
    }
    let mut dealt = |v: &mut [T], note: &mut dyn FnMut(usize)| {
        let mut sides = Sides::default();
        Room::with(len.min(page_len), |room| sides = deal(v, room, pivot, goes_left, note));
        sides
    };
    if len <= page_len { dealt(v, &mut |_| {}) } else { by_pages(v, &mut dealt) }
}

/// Deals a slice, and tells the callback the number of each full right page.
type Deal<'a, T> = &'a mut dyn FnMut(&mut [T], &mut dyn FnMut(usize)) -> Sides;

fn by_pages<T>(v: &mut [T], deal: Deal<'_, T>) -> Sides {
    let (page_len, mut sides) = (Room::len::<T>(), Sides::default());
    Pages::group(v, page_len, &mut [0; 2], |v, pages, lens| {
        // Only the right pages are announced. All others are left ones.
        let (mut noted, mut left_pages) = (0, 0);
        sides = deal(v, &mut |page| {
            (noted..page).for_each(|_| pages.push(LEFT));
            pages.push(RIGHT);
            (noted, left_pages) = (page + 1, left_pages + page - noted);
        });
        (left_pages..sides.left_len / page_len).for_each(|_| pages.push(LEFT));
        lens.copy_from_slice(&[sides.left_len, v.len() - sides.left_len]);
    });
    sides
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
        let table = Pages::MAX_LEN as u32;
        check::<2048>([table, table + 1, 2 * table + 3], 2);
        check::<5000>(1..12, 12);
    }
}
