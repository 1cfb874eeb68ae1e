//! Elements that are primitive keys of one or two bytes. Equal ones cannot be told apart, so they
//! are written afresh from their ranks, and never moved.

use core::mem::transmute_copy;

use qxsort_core::internal::kernels::with_table;

use crate::primitive::{is_primitive, rank};
use crate::rank::extremes;
use crate::{entries, packed};

/// The most values that are counted.
const VALUES: usize = 256;

/// Neighbours are counted in different tables, so that equal ones do not wait for one another.
const TABLES: usize = 2;

/// Sorts `v` if it is a leaf, or if its values span at most 256. Says whether it did.
pub(crate) fn sort<T>(v: &mut [T]) -> bool {
    (v.len() <= entries::MAX_LEN).then(|| sort_leaf(v)).is_some() || sort_by_counting(v)
}

/// Sorts a leaf.
pub(crate) fn sort_leaf<T>(v: &mut [T]) {
    let Some(first) = v.first() else { return };
    let flip = Flip::of(first);
    with_table(v.len(), |ranks| {
        v.iter().zip(&mut *ranks).for_each(|(x, slot)| *slot = rank(x) as u32);
        packed::sort(ranks, 0, 8 * size_of::<T>() as u32);
        // SAFETY: These are the ranks of the elements, in another order.
        v.iter_mut().zip(ranks).for_each(|(x, rank)| *x = unsafe { flip.element(*rank as u16) });
    });
}

/// Sorts `v`, which is not empty, by counting, if its values span at most 256. Says whether it did.
#[inline(never)] // Its tables stay out of its caller's recursion.
fn sort_by_counting<T>(v: &mut [T]) -> bool {
    // A glance at a few is enough to refuse most slices.
    let span = |v: &[T]| {
        let (least, greatest) = extremes(v.iter().map(|x| (rank(x) as u16 ^ 0x8000).cast_signed()));
        (usize::from(greatest.abs_diff(least)) < VALUES).then_some(least.cast_unsigned() ^ 0x8000)
    };
    let least = if size_of::<T>() == 1 {
        Some(0)
    } else {
        span(&v[..v.len().min(VALUES)]).and_then(|_| span(v))
    };
    let Some(least) = least else { return false };

    let mut counts = [[0_usize; VALUES]; TABLES];
    let value = |x: &T| usize::from((rank(x) as u16 - least) as u8);
    let (groups, rest) = v.as_chunks::<TABLES>();
    for group in groups {
        counts.iter_mut().zip(group).for_each(|(counts, x)| counts[value(x)] += 1);
    }
    rest.iter().for_each(|x| counts[0][value(x)] += 1);

    let (flip, mut start) = (Flip::of(&v[0]), 0);
    for value in 0..VALUES {
        let end = start + counts.iter().map(|counts| counts[value]).sum::<usize>();
        // SAFETY: Only a rank that was counted is turned back into an element.
        v[start..end].iter_mut().for_each(|x| *x = unsafe { flip.element(least + value as u16) });
        start = end;
    }
    true
}

/// The bits in which an element and its rank differ. They are the same for all of a narrow type.
#[derive(Clone, Copy)]
struct Flip(u16);

impl Flip {
    #[inline(always)]
    fn of<T>(element: &T) -> Self {
        assert!(size_of::<T>() <= 2 && is_primitive::<T>());
        let start = &raw const *element;
        // SAFETY: A primitive key of this size is an integer or a `bool`, with no padding.
        let bits = unsafe {
            if size_of::<T>() == 1 { u16::from(*start.cast::<u8>()) } else { *start.cast::<u16>() }
        };
        Self(bits ^ rank(element) as u16)
    }

    /// # Safety
    ///
    /// `rank` must be that of some element of the type that the flip was made from, which is `T`.
    #[inline(always)]
    unsafe fn element<T>(self, rank: u16) -> T {
        let bits = rank ^ self.0;
        // SAFETY: These are the bits of that element, and a primitive key is `Copy`.
        unsafe {
            if size_of::<T>() == 1 { transmute_copy(&(bits as u8)) } else { transmute_copy(&bits) }
        }
    }
}
