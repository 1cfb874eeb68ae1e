//! A stable block merge sort.

use core::hint::select_unpredictable;
use core::mem;

use qxsort_core::Sorter;

use crate::{BottomUpHeapsort, insertion};

/// Runs up to this length are insertion sorted. Wikisort, too, starts from runs of 4 to 8.
const INSERTION_LEN: usize = 8;

/// A stable, in-place mergesort in the style of Wikisort, on Kim and Kutzner's block merge.
///
/// It sets aside about √(2n) distinct elements, half as tags for blocks and half as a merge buffer.
/// Unlike Wikisort, it has no cache on the stack, and it collects them once, as Grailsort does.
/// Where there are only k distinct keys, too few, that search takes n log k comparisons.
///
/// ```
/// use qxsort_baselines::{BlockMergesort, Sorter};
///
/// let mut v = ["pear", "plum", "fig", "lime"];
/// BlockMergesort.sort_by_key(&mut v, |word| word.len());
/// assert_eq!(v, ["fig", "pear", "plum", "lime"]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct BlockMergesort;

impl Sorter for BlockMergesort {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        if size_of::<T>() == 0 {
            return;
        }
        if v.len() <= INSERTION_LEN {
            return insertion::sort(v, &mut is_less);
        }
        let wanted = 2 * ((v.len() / 2).isqrt() + 1);
        let found = collect_distinct(v, wanted, &mut is_less);
        let (distinct, rest) = v.split_at_mut(found);
        let (tags, buffer) = distinct.split_at_mut(found.div_ceil(2));
        Merger { tags, buffer, is_less: &mut is_less }.sort(rest);

        // The tags are back in order. The buffer holds no ties, so any sort of it is stable.
        BottomUpHeapsort.sort_by_less(buffer, &mut is_less);
        merge_by_rotation(v, found, &mut is_less);
    }
}

/// Moves the first occurrences of up to `wanted` keys to the front, sorted, and counts them.
/// The other elements keep their order.
///
/// ```text
/// | repeats | distinct, sorted | repeats | unseen |
///           ^ start                      ^ next
/// ```
fn collect_distinct<T>(
    v: &mut [T],
    wanted: usize,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) -> usize {
    let (mut start, mut found) = (0, 1);
    for next in 1..v.len() {
        if found == wanted {
            break;
        }
        let distinct = &v[start..start + found];
        let rank = distinct.partition_point(|x| is_less(x, &v[next]));
        if distinct.get(rank).is_none_or(|x| is_less(&v[next], x)) {
            v[start..next].rotate_left(found);
            start = next - found;
            v[start + rank..=next].rotate_right(1);
            found += 1;
        }
    }
    v[..start + found].rotate_right(found);
    found
}

/// The elements that were set aside, and the merges that use them.
struct Merger<'a, T, F> {
    /// Distinct, sorted and not empty.
    tags: &'a mut [T],
    buffer: &'a mut [T],
    is_less: &'a mut F,
}

impl<T, F: FnMut(&T, &T) -> bool> Merger<'_, T, F> {
    fn sort(&mut self, v: &mut [T]) {
        if v.len() <= INSERTION_LEN {
            return insertion::sort(v, self.is_less);
        }
        let mid = v.len() / 2;
        self.sort(&mut v[..mid]);
        self.sort(&mut v[mid..]);
        if !(self.is_less)(&v[mid], &v[mid - 1]) {
            return;
        }
        if (self.is_less)(&v[v.len() - 1], &v[0]) {
            v.rotate_left(mid);
        } else {
            self.merge_blocks(v, mid);
        }
    }

    /// Merges the runs A = `v[..mid]` and B = `v[mid..]`.
    ///
    /// A is cut into blocks, which roll through B and so get out of order. Each therefore trades
    /// its first element for a tag. When B has caught up with the earliest block, that block is
    /// dropped into B, and the one dropped before it is merged with the B's between the two.
    ///
    /// ```text
    /// | merged | dropped block | B, passed | rolling blocks of A | B, ahead |
    ///                                 ^ recent: the piece of B that was passed last starts here
    /// ```
    fn merge_blocks(&mut self, v: &mut [T], mid: usize) {
        // With too few distinct keys, blocks outgrow the buffer.
        let block = self.buffer.len().max(mid.div_ceil(self.tags.len()));
        let mut dropped = 0..(mid - 1) % block + 1;
        let mut rolling = dropped.end..mid;
        let mut recent = rolling.start;
        for (tag, start) in self.tags.iter_mut().zip(rolling.clone().step_by(block)) {
            mem::swap(tag, &mut v[start]);
        }

        for turn in 0..rolling.len() / block {
            let head = &self.tags[turn];
            while rolling.end < v.len()
                && (recent == rolling.start || (self.is_less)(&v[rolling.start - 1], head))
            {
                let step = block.min(v.len() - rolling.end);
                if step == block {
                    swap_blocks(v, rolling.start, rolling.end, block);
                } else {
                    v[rolling.start..].rotate_right(step);
                }
                recent = rolling.start;
                rolling = rolling.start + step..rolling.end + step;
            }
            let place =
                recent + v[recent..rolling.start].partition_point(|b| (self.is_less)(b, head));

            let earliest = rolling.clone().step_by(block).reduce(|best, start| {
                if (self.is_less)(&v[start], &v[best]) { start } else { best }
            });
            if let Some(earliest) = earliest.filter(|&start| start != rolling.start) {
                swap_blocks(v, rolling.start, earliest, block);
            }
            mem::swap(&mut self.tags[turn], &mut v[rolling.start]);
            rolling.start += block;
            v[place..rolling.start].rotate_right(block);

            self.merge_locally(&mut v[dropped.start..place], dropped.len());
            dropped = place..place + block;
            recent = dropped.end;
        }
        self.merge_locally(&mut v[dropped.start..], dropped.len());
    }

    /// Merges one block, `v[..mid]`, with the run behind it.
    ///
    /// ```text
    /// buffer: | dummies | left run |     v: | merged | dummies | right run |
    ///                   ^ left                       ^ out     ^ right
    /// ```
    fn merge_locally(&mut self, v: &mut [T], mid: usize) {
        let Some(buffer) = self.buffer.get_mut(..mid) else {
            return merge_by_rotation(v, mid, self.is_less);
        };
        buffer.swap_with_slice(&mut v[..mid]);
        let (mut out, mut left, mut right) = (0, 0, mid);
        while left < mid && right < v.len() {
            let (merged, right_run) = v.split_at_mut(right);
            let take_right = (self.is_less)(&right_run[0], &buffer[left]);
            let winner = select_unpredictable(take_right, &mut right_run[0], &mut buffer[left]);
            mem::swap(&mut merged[out], winner);
            out += 1;
            left += usize::from(!take_right);
            right += usize::from(take_right);
        }
        buffer[left..].swap_with_slice(&mut v[out..right]);
    }
}

fn swap_blocks<T>(v: &mut [T], earlier: usize, later: usize, len: usize) {
    let (front, back) = v.split_at_mut(later);
    front[earlier..][..len].swap_with_slice(&mut back[..len]);
}

/// Merges without a buffer, in one rotation for each distinct key of the left run `v[..mid]`.
///
/// ```text
/// | left run | right run, below left's first | rest of the right run |
///            ^ mid                           ^ mid + smaller
/// ```
fn merge_by_rotation<T>(mut v: &mut [T], mut mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    while 0 < mid && mid < v.len() {
        let smaller = v[mid..].partition_point(|x| is_less(x, &v[0]));
        v[..mid + smaller].rotate_left(mid);
        v = &mut v[smaller..];
        let Some(right_first) = v.get(mid) else { return };
        let settled = 1 + v[1..mid].partition_point(|x| !is_less(right_first, x));
        v = &mut v[settled..];
        mid -= settled;
    }
}
