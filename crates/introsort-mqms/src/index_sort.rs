//! The stable sort behind `argsort`, which makes use of its elements being indices.

use core::cell::Cell;

use mqms_undersampled::MqmsUndersampled;
use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Room, Scatter, Stack, rotate};
use qxsort_keys::with_kernels;

use crate::budget::Budget;
use crate::index::Index;
use crate::mergesort::Mergesort;
use crate::plan;
use crate::quicksort::Part;
use crate::stable::{self, StableMoves, Stably};
use crate::words::sort_unordered;

/// Fewer indices are a base case of the radix sort, which packs them by itself.
const MIN_PACKED_LEN: usize = 513;

/// The keys that are read to see whether a few of them are common.
const SAMPLE_LEN: usize = 8;

/// The bits that the indices of `len` keys take.
pub(crate) fn index_width(len: usize) -> u32 {
    usize::BITS - len.saturating_sub(1).leading_zeros()
}

/// Fills `order` with its own indices, sorted stably by `kernels`.
#[inline]
pub(crate) fn fill<I: Index, K: Kernels<I>>(order: &mut [I], mut kernels: K) {
    order.iter_mut().zip(0..).for_each(|(slot, index)| *slot = I::from_bits(index));
    let index_width = index_width(order.len());
    plan::sort_using_order(order, &Mergesort, &mut Stably(&mut kernels), |v, budget, stack, k| {
        let len = v.len();
        if const { K::KEY_BITS > 0 }
            && len >= MIN_PACKED_LEN
            && let Some(packing) = budget.after_reads(2 * len + SAMPLE_LEN, len)
            && let Some(sampling) = budget.after_reads(SAMPLE_LEN, len)
            && let Some(stack) = stack.with_call(len)
        {
            if has_common_words(v, k) {
                stable::sort_unordered::<I, _, Indices>(v, sampling, stack, k);
            } else {
                sort_packed(v, index_width, packing, stack, k);
            }
        } else {
            stable::sort_unordered::<I, _, Indices>(v, budget, stack, k);
        }
    });
}

#[inline(always)]
fn first_word<I>(index: &I, kernels: &mut impl Kernels<I>) -> u64 {
    let mut word = [0];
    kernels.read_words(index, 0, &mut word);
    word[0]
}

/// Whether a sample has ties. A few stable partitions then take less time than sorting numbers.
fn has_common_words<I>(v: &[I], kernels: &mut impl Kernels<I>) -> bool {
    let mut places = Scatter::new();
    let words = [(); SAMPLE_LEN].map(|()| first_word(&v[places.next_below(v.len())], kernels));
    (1..SAMPLE_LEN).filter(|&place| words[..place].contains(&words[place])).count() >= 3
}

/// Sorts plain numbers in place of the indices, which reads the keys in sequence and only twice:
///
/// ```text
/// [ leading bits of first word − least such word | index ]
/// ```
///
/// Only where the leading bits tie are keys looked up again.
fn sort_packed<I: Index, K: Kernels<I>>(
    v: &mut [I],
    index_width: u32,
    budget: Budget,
    stack: Stack,
    kernels: &mut K,
) {
    let (least, greatest, bits) = v.iter().fold((u64::MAX, 0, 0), |(least, greatest, bits), x| {
        let word = first_word(x, kernels);
        (least.min(word), greatest.max(word), bits | word)
    });
    let width = u64::BITS - (greatest - least).leading_zeros();
    let dropped = width.saturating_sub(I::WIDTH - index_width);
    for entry in &mut *v {
        let leading = first_word(entry, kernels).wrapping_sub(least).unbounded_shr(dropped);
        *entry = I::from_bits(leading << index_width | entry.bits());
    }
    let stopper = MqmsUndersampled::new();
    let entries = Part::new(v, Budget::new(v.len(), &stopper));
    with_kernels!(I, entries.v, |mut k| sort_unordered(entries, stack, &stopper, &mut k));

    let unpack = |v: &mut [I]| {
        v.iter_mut().for_each(|entry| *entry = I::from_bits(entry.bits() % (1 << index_width)));
    };
    if K::KEY_BITS <= u64::BITS as usize && dropped <= bits.trailing_zeros() {
        return unpack(v);
    }
    for ties in v.chunk_by_mut(|a, b| (a.bits() ^ b.bits()) >> index_width == 0) {
        unpack(ties);
        if ties.len() > 1 {
            stable::sort_unordered::<I, K, Indices>(ties, budget, stack, kernels);
        }
    }
}

/// The stable partition for indices. They are small and can be copied, so it needs no pages.
struct Indices;

impl<I: Index> StableMoves<I> for Indices {
    fn partition(
        v: &mut [I],
        place: usize,
        pivot_goes_left: bool,
        goes_left: &mut impl FnMut(&I, &I) -> bool,
    ) -> (usize, usize) {
        let (pivot, mut sides) = (v[place], (0, 0));
        Room::with_table(v.len().min(Room::len::<I>()), |room| {
            sides = partition(v, room, (pivot, place, pivot_goes_left), goes_left);
        });
        sides
    }
}

/// See [`StableMoves::partition`]. The pivot's place may be beyond `v`.
///
/// The right side waits in `room`. A slice that is longer than that is cut in half:
///
/// ```text
/// [ left | right ][ left | right ]
///          └─ exchanged ─┘
/// ```
fn partition<I: Copy>(
    v: &mut [I],
    room: &mut [I],
    (pivot, place, pivot_goes_left): (I, usize, bool),
    goes_left: &mut impl FnMut(&I, &I) -> bool,
) -> (usize, usize) {
    let len = v.len();
    if len > room.len() {
        let (low, high) = v.split_at_mut(len / 2);
        let (mid, high_place) = (low.len(), place.wrapping_sub(low.len()));
        let low = partition(low, room, (pivot, place, pivot_goes_left), goes_left);
        let high = partition(high, room, (pivot, high_place, pivot_goes_left), goes_left);
        rotate(&mut v[low.0..mid + high.0], mid - low.0);
        return (low.0 + high.0, if place < mid { low.1 } else { mid - low.0 + high.1 });
    }
    let right_before_pivot = deal(&mut v[..place.min(len)], 0, room, 0, |x| goes_left(x, &pivot));
    let mut right = right_before_pivot;
    if place < len {
        right = deal(&mut v[..=place], place, room, right, |_| pivot_goes_left);
        right = deal(v, place + 1, room, right, |x| goes_left(x, &pivot));
    }
    v[len - right..].copy_from_slice(&room[..right]);
    (len - right, right_before_pivot)
}

/// Deals the indices from `start` on, when `right` earlier ones wait in `room`. Returns how many do
/// then.
///
/// ```text
/// v: [ left | free, as many as wait | unseen ]      room: [ right | . . . ]
/// ```
#[inline(always)]
fn deal<I: Copy>(
    v: &mut [I],
    start: usize,
    room: &mut [I],
    mut right: usize,
    mut goes_left: impl FnMut(&I) -> bool,
) -> usize {
    let v = Cell::from_mut(v).as_slice_of_cells();
    let mut left = start - right;
    // Writing to both places takes less than choosing one.
    let mut put = |index: I, is_left: bool| {
        v[left].set(index);
        room[right] = index;
        (left, right) = (left + usize::from(is_left), right + usize::from(!is_left));
    };
    let (pairs, rest) = v[start..].as_chunks();
    for [a, b] in pairs {
        let (a, b) = (a.get(), b.get());
        let sides = (goes_left(&a), goes_left(&b));
        put(a, sides.0);
        put(b, sides.1);
    }
    rest.iter().for_each(|index| put(index.get(), goes_left(&index.get())));
    right
}
