//! Selecting every rank of a stretch, by partitioning all the way down to short slices.
//!
//! It is quicksort with sampled pivots. After a few bad ones, a part gets guaranteed pivots, which
//! keeps the whole within O(n log n). `docs/guarantees.md` has the proof.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Side, choose_pivot, swap};
use qxsort_core::internal::quickxsort::split;
use qxsort_core::internal::runs::Short;
use qxsort_core::internal::runs::prefix;

use crate::group::Group;

/// How many bad pivots an element may meet before its pivots are guaranteed ones.
const MISSES: u32 = 4;

/// A sampled pivot is bad if it cuts off less than this fraction of its part.
const MISS_DIVISOR: usize = 8;

/// A guaranteed pivot has this fraction of its part on either side.
const MARGIN_DIVISOR: usize = 5;

/// The most that an element pays for each halving of its part.
const COMPARISONS_PER_LEVEL: u32 = 6;

/// What it pays once: 5/4 for each bad pivot, and under 1 for the scan for a sorted prefix.
const SURCHARGE: u32 = MISSES * 5 / 4 + 1;

/// Sorts `v`.
pub(crate) fn sort<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
    prefix::sort(v, kernels, |v, kernels| sort_part(v, None, MISSES, kernels));
}

/// The most that sorting up to `len` elements takes for each. `len` must be 2 or more.
pub(crate) fn comparisons_per_element(len: usize) -> u64 {
    let levels = (len - 1).ilog2() + 1;
    u64::from(if len <= Short::MAX_SORTED_LEN {
        levels
    } else {
        COMPARISONS_PER_LEVEL * levels + SURCHARGE
    })
}

/// Nothing in `v` is less than `floor`. Only the shorter side recurses, so at most log n deep.
fn sort_part<'a, T, K: Kernels<T>>(
    mut v: &'a mut [T],
    mut floor: Option<&'a T>,
    mut misses_left: u32,
    kernels: &mut K,
) {
    while v.len() > kernels.small_len() {
        let len = v.len();
        let (start, end) = if misses_left == 0 {
            let Some(ties) = split_at_guaranteed_pivot(v, kernels) else { return };
            ties
        } else {
            let (start, end) = split_at_sampled_pivot(v, floor, kernels);
            misses_left -= u32::from(start.max(len - end) > len - len / MISS_DIVISOR);
            (start, end)
        };
        let (front, right) = v.split_at_mut(end);
        let (left, ties) = front.split_at_mut(start);
        // A floor that has shown its ties has no more to show.
        let mut sides = [(left, floor), (right, (ties.len() == 1).then(|| &ties[0]))];
        if start > len - end {
            sides.swap(0, 1);
        }
        let [shorter, longer] = sides;
        sort_part(shorter.0, shorter.1, misses_left, kernels);
        (v, floor) = longer;
    }
    kernels.sort_small(v);
}

/// Partitions `v`, and returns where the elements that are now in their places start and end.
fn split_at_sampled_pivot<T, K: Kernels<T>>(
    v: &mut [T],
    floor: Option<&T>,
    kernels: &mut K,
) -> (usize, usize) {
    let place = choose_pivot(v, None, kernels);
    swap(v, 0, place);
    let (pivot, rest) = v.split_at_mut(1);
    // A pivot that equals the floor is the least key here, so its ties are done with.
    if floor.is_some_and(|floor| !kernels.is_less(floor, &pivot[0])) {
        return (0, 1 + kernels.partition(rest, &pivot[0], Side::Left));
    }
    let less = kernels.partition(rest, &pivot[0], Side::Right);
    swap(v, 0, less);
    (less, less + 1)
}

/// The same, or `None` if the guarantee fails, which shows that the comparator is no order.
#[cold]
fn split_at_guaranteed_pivot<T, K: Kernels<T>>(
    v: &mut [T],
    kernels: &mut K,
) -> Option<(usize, usize)> {
    let pivot = Group::Fifteen.pivot(v, v.len().div_ceil(MARGIN_DIVISOR), kernels);
    let ties = split(v, pivot, None, kernels);
    (ties.end.min(v.len() - ties.start) > pivot.margin()).then_some((ties.start, ties.end))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::median_of_medians;

    /// The inequality of the proof: a round at its most uneven costs no more than it saves.
    #[test]
    fn a_guaranteed_round_pays_for_itself() {
        let allowed =
            |len: usize| f64::from(COMPARISONS_PER_LEVEL) * len as f64 * (len as f64).log2();
        let mut v = [0_u8; 2000];
        for len in Short::MAX_SORTED_LEN + 1..=v.len() {
            let wanted = len.div_ceil(MARGIN_DIVISOR);
            let margin = Group::Fifteen.pivot(&mut v[..len], wanted, &mut u8::lt).margin();
            let count = margin / 6 * 2 + 1;
            let pivot = 22 * count + median_of_medians::max_comparisons(count) as usize;
            let passes = len - count + margin + margin / 16 + 5;
            let sides = allowed(margin) + allowed(len - 1 - margin);
            assert!((pivot + passes) as f64 + sides <= allowed(len), "{len}");
        }
    }
}
