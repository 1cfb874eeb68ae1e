//! Sorting the packed entries of a base case, which are small numbers.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::Room;
use qxsort_core::internal::runs::Short;

/// A shorter slice is quicker to sort in the general registers than by SIMD.
pub(crate) const MIN_VECTOR_LEN: usize = 16;

/// The bits that each of the two counting passes takes at most.
const MAX_DIGIT_WIDTH: u32 = 8;

/// How many leading bits of a key to give [`sort`] for `len` keys, of the `room` that there is. A
/// counting sort pays for each bit, so it gets only enough to leave few ties.
#[inline]
pub(crate) fn useful_width(len: usize, room: u32) -> u32 {
    let is_network = len <= Short::MAX_SORTED_LEN || vector_sort::<u32>(len).is_some();
    if is_network { room } else { (len.ilog2() + 7).min(2 * MAX_DIGIT_WIDTH) }
}

/// Sorts `entries`. Each is a key of `width` bits, which is at most 16 or [`useful_width`], above
/// `skipped` bits that ascend already.
pub(crate) fn sort(entries: &mut [u32], skipped: u32, width: u32) {
    match vector_sort(entries.len()) {
        Some(sort) => sort(entries),
        None if entries.len() <= Short::MAX_SORTED_LEN => u32::lt.sort_small(entries),
        None => {
            Room::with_table(entries.len(), |spare| count_twice(entries, spare, skipped, width));
        }
    }
}

/// Sorts up to 64 wide entries.
pub(crate) fn sort_wide(entries: &mut [u64]) {
    match vector_sort(entries.len()) {
        Some(sort) => sort(entries),
        None if entries.len() <= Short::MAX_SORTED_LEN => u64::lt.sort_small(entries),
        None => u64::lt.sort_leaf(entries),
    }
}

/// Radix sort by two digits, the lower first.
fn count_twice(entries: &mut [u32], spare: &mut [u32], skipped: u32, width: u32) {
    let digit_width = width.div_ceil(2);
    let digit = |entry: u32, pass: u32| {
        usize::from((entry >> (skipped + pass * digit_width) & ((1 << digit_width) - 1)) as u8)
    };
    let mut heads = [[0_u16; 2]; 1 << MAX_DIGIT_WIDTH];
    for &entry in &*entries {
        heads[digit(entry, 0)][0] += 1;
        heads[digit(entry, 1)][1] += 1;
    }
    let mut totals = [0; 2];
    for head in &mut heads[..1 << digit_width] {
        (*head, totals) = (totals, [totals[0] + head[0], totals[1] + head[1]]);
    }
    let mut deal = |from: &[u32], to: &mut [u32], pass: u32| {
        for &entry in from {
            let head = &mut heads[digit(entry, pass)][pass as usize];
            to[usize::from(*head)] = entry;
            *head += 1;
        }
    };
    deal(entries, spare, 0);
    deal(spare, entries, 1);
}

/// The SIMD sorting network, if it takes `len` elements. It links none of the other SIMD kernels.
#[cfg(feature = "simd")]
#[inline(always)]
fn vector_sort<T>(len: usize) -> Option<impl Fn(&mut [T])> {
    let sorter = (len >= MIN_VECTOR_LEN).then(qxsort_simd::SmallSorter::detect)??;
    (len <= sorter.max_len()).then_some(move |v: &mut [T]| sorter.sort(v))
}

#[cfg(not(feature = "simd"))]
#[inline(always)]
fn vector_sort<T>(_: usize) -> Option<impl Fn(&mut [T])> {
    None::<fn(&mut [T])>
}
