//! Short slices: a look at every pair of neighbours tells whether insertion will be quick.

use core::ops::RangeInclusive;

use super::gap::Gap;
use super::moves::reverse;
use super::order::Order;

/// The lengths that are worth a look, and whose pairs of neighbours fit a word.
pub(crate) const LENS: RangeInclusive<usize> = GLANCE + 1..=u64::BITS as usize;

/// Insertion is tried if at most one pair of neighbours in this many descends.
const PAIRS_PER_DESCENT: usize = 6;

/// So many pairs come first. Three descents among them end the look, unless all descend.
const GLANCE: usize = 8;

/// Insertion gives up when the elements have passed this many others, on average.
const MAX_MEAN_STEPS: usize = 2;

/// The most comparisons for each element: the look, the insertions, and the one that went too far.
pub const MAX_COST: usize = 1 + MAX_MEAN_STEPS + 1;

/// Sorts 1 to 64 elements, stably, if they are nearly in order. Whether it did or not, it returns
/// at least as many comparisons as it took.
#[inline]
pub fn sort_if_easy<T, O: Order<T>>(v: &mut [T], order: &mut O) -> Result<usize, usize> {
    let len = v.len();
    // Bit `i` says that `v[i + 1]` is less than `v[i]`.
    let mut look = |v: &[T]| {
        v.windows(2).rfold(0, |bits, pair| 2 * bits + u64::from(order.less(&pair[1], &pair[0])))
    };
    let mut descents = look(&v[..len.min(GLANCE + 1)]);
    if len > GLANCE {
        if (3..GLANCE as u32).contains(&descents.count_ones()) {
            return Err(GLANCE);
        }
        descents |= look(&v[GLANCE..]) << GLANCE;
    }
    match descents.count_ones() as usize {
        all if all == len - 1 => {
            reverse(v);
            return Ok(len);
        }
        many if many > len / PAIRS_PER_DESCENT + 1 => return Err(len),
        _ => {}
    }
    let mut calls = len;
    while descents != 0 {
        let mut next = descents.trailing_zeros() as usize + 1;
        // Once an element has moved down, the one after it has a new neighbour.
        loop {
            if calls >= (1 + MAX_MEAN_STEPS) * len {
                return Err(calls);
            }
            calls += insert_last(&mut v[..=next], order) + 1;
            next += 1;
            if next == len || !order.less(&v[next], &v[next - 1]) {
                break;
            }
        }
        descents &= u64::MAX.unbounded_shl(next as u32);
    }
    Ok(calls)
}

/// Moves the last element of `v`, which is less than the one before it, down to its place behind
/// its equals. Returns how many elements it passed, which is at least the comparisons taken.
#[inline(always)]
fn insert_last<T, O: Order<T>>(v: &mut [T], order: &mut O) -> usize {
    assert!(v.len() >= 2);
    let (start, last) = (v.as_mut_ptr(), v.len() - 1);
    let mut place = last - 1;
    // SAFETY: `place` stays inside `v`, and the gap follows it. The comparator sees the lifted
    // element, which is the only live one, and which the gap puts back even after a panic.
    unsafe {
        let mut gap = Gap::lift(start.add(last));
        gap.fill_from(start.add(place));
        while place > 0 && order.less(gap.lifted(), &*start.add(place - 1)) {
            place -= 1;
            gap.fill_from(start.add(place));
        }
    }
    last - place
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::tests::support::shuffled;

    /// Checks the count, the order of ties and, if it is claimed, the order of all.
    fn check(keys: &[u32]) -> Result<usize, usize> {
        let (mut v, mut calls) = (Vec::from_iter(keys.iter().zip(0..)), 0);
        let mut expected = v.clone();
        expected.sort();
        let outcome = sort_if_easy(&mut v, &mut |a: &(&u32, u32), b: &(&u32, u32)| {
            calls += 1;
            a.0 < b.0
        });
        let (Ok(charged) | Err(charged)) = outcome;
        assert!(calls <= charged && charged <= MAX_COST * keys.len(), "{keys:?}");
        if outcome.is_err() {
            v.sort_by_key(|element| element.0);
        }
        assert_eq!(v, expected);
        outcome
    }

    #[test]
    fn one_element_out_of_place_is_easy() {
        for len in 1..=64 {
            for (low, high) in (0..len).flat_map(|high| (0..=high).map(move |low| (low, high))) {
                let mut keys = Vec::from_iter((0..len as u32).map(|key| key / 2));
                keys[low..=high].rotate_right(1);
                assert!(check(&keys).is_ok(), "{keys:?}");
                keys[low..=high].rotate_left(2 % (high - low + 1));
                assert!(check(&keys).is_ok(), "{keys:?}");
            }
        }
    }

    #[test]
    fn the_look_decides_by_the_descents() {
        let with_swaps = |places: &[usize]| {
            let mut keys = Vec::from_iter(0..24);
            places.iter().for_each(|&place| keys.swap(place, place + 1));
            check(&keys)
        };
        assert_eq!(with_swaps(&[]), Ok(24));
        assert_eq!(with_swaps(&[0, 3, 10, 13, 16]), Ok(34));
        assert_eq!(with_swaps(&[0, 3, 10, 13, 16, 19]), Err(24));
        assert_eq!(with_swaps(&[0, 3, 7]), Err(GLANCE));
        assert_eq!(check(&Vec::from_iter((0..24).rev())), Ok(24));
    }

    #[test]
    fn insertion_gives_up_in_time() {
        // One descent, but each element after it passes twelve others.
        assert_eq!(check(&Vec::from_iter((12..24).chain(0..12))), Err(24 + 4 * 13));
        // The last insertion starts just within the limit, and goes all the way.
        assert_eq!(check(&[2, 3, 4, 5, 6, 7, 8, 9, 10, 1, 0]), Ok(11 + 10 + 11));
        for len in 1..=64 {
            _ = check(&shuffled(len));
        }
    }
}
