//! Moving elements into an order that was worked out on pointers or indices.

use core::mem::replace;
use core::{iter, ptr};

use super::gap::Gap;

/// Brings item `take(i)` to each place `i` below `len`, by swaps along the permutation's cycles.
///
/// `take(i)` gives the source of place `i` once, and `i` itself from then on.
#[inline]
fn permute_by_swaps(
    len: usize,
    mut take: impl FnMut(usize) -> usize,
    mut swap: impl FnMut(usize, usize),
) {
    for first in 0..len {
        cycle(first, &mut take).fold(first, |place, source| {
            swap(place, source);
            source
        });
    }
}

/// As `permute_by_swaps`, from a table of sources, which it uses up.
#[inline]
pub fn permute_by_table(sources: &mut [u8], swap: impl FnMut(usize, usize)) {
    debug_assert!(sources.len() <= 256);
    permute_by_swaps(sources.len(), |place| replace(&mut sources[place], place as u8).into(), swap);
}

/// As `permute_by_swaps` on `len` elements at `v`, but each moves only once.
///
/// # Safety
///
/// The elements must be valid for reads and writes. `take` must not touch them, and must return
/// places below `len`.
#[inline]
pub(super) unsafe fn permute_by_moves<T>(
    v: *mut T,
    len: usize,
    mut take: impl FnMut(usize) -> usize,
) {
    for first in 0..len {
        let mut sources = cycle(first, &mut take).inspect(|&x| debug_assert!(x < len)).peekable();
        if sources.peek().is_some() {
            // SAFETY: Every place is one of the `len`, and the gap is the one that has given up its
            // element.
            unsafe {
                let mut gap = Gap::lift(v.add(first));
                sources.for_each(|source| gap.fill_from(v.add(source)));
            }
        }
    }
}

/// As `permute_by_moves`, on a slice.
///
/// # Panics
///
/// If `take` returns a place beyond the slice, which then still holds each of its elements once.
#[inline]
pub fn permute_slice<T>(v: &mut [T], mut take: impl FnMut(usize) -> usize) {
    let len = v.len();
    let checked = |place| {
        let source = take(place);
        assert!(source < len);
        source
    };
    // SAFETY: The slice is borrowed uniquely, so `take` cannot touch it. Each place is checked.
    unsafe { permute_by_moves(v.as_mut_ptr(), len, checked) }
}

/// The source of `first`, the source of that, and so on until the next would be `first`. If the
/// table is no permutation, it ends at a place that has given up its source.
#[inline(always)]
pub(super) fn cycle(
    first: usize,
    take: &mut impl FnMut(usize) -> usize,
) -> impl Iterator<Item = usize> {
    let mut place = first;
    iter::from_fn(move || {
        let source = take(place);
        (replace(&mut place, source) != source && source != first).then_some(source)
    })
}

/// Copies the elements at `source(0)`, `source(1)` and so on to `room`, and then back over `v`.
///
/// # Safety
///
/// `source` must give a pointer to each of the `len` elements at `v` once. Both `v` and `room` must
/// be valid for as many writes, and must not overlap.
#[inline(always)]
pub unsafe fn gather<T>(v: *mut T, len: usize, room: *mut T, source: impl Fn(usize) -> *const T) {
    debug_assert!(room.is_aligned() && room.addr().abs_diff(v.addr()) >= len * size_of::<T>());
    // SAFETY: Each element is copied to a slot of its own, and `v` is untouched until all are.
    unsafe {
        for place in 0..len {
            debug_assert!((v..=v.add(len - 1)).contains(&source(place).cast_mut()));
            ptr::copy_nonoverlapping(source(place), room.add(place), 1);
        }
        ptr::copy_nonoverlapping(room, v, len);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_table_gives_a_permutation_and_a_permutation_its_own() {
        for digits in 0..=u8::MAX {
            let sources = [0, 2, 4, 6].map(|shift| digits >> shift & 3);
            let mut v = [0, 1, 2, 3];
            permute_by_table(&mut sources.clone(), |a, b| v.swap(a, b));
            let is_whole = |v: [u8; 4]| (0..4).all(|item| v.contains(&item));
            assert!(is_whole(v) && (v == sources) == is_whole(sources), "{sources:?}");
        }
    }
}
