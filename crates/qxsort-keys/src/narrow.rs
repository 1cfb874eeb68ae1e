//! Counting sort, for elements that are numbers of one or two bytes. Equal ones cannot be told
//! apart, so they are written afresh from their values, and never moved.

use core::any::TypeId;
use core::cmp::Reverse;
use core::slice;

use qxsort_core::internal::kernels::Room;

use crate::engine::{base_case, packed};

/// The most values that are counted.
const VALUES: usize = 256;

/// Neighbours are counted in different tables, so that equal ones do not wait for one another.
const TABLES: usize = 2;

/// Sorts `v` if its elements are such numbers, and are either few or span at most 256 values. Says
/// whether it did.
#[inline]
pub(crate) fn sort<T>(v: &mut [T]) -> bool {
    macro_rules! try_types {
        ($($number:ty as $bits:ty: $flip:expr),+) => {$(
            let id = typeid::of::<T>();
            let is_reversed = id == TypeId::of::<Reverse<$number>>();
            if const { size_of::<T>() == size_of::<$bits>() }
                && (is_reversed || id == TypeId::of::<$number>())
            {
                // SAFETY: `T` is this number, or a transparent wrapper of it, so it is laid out as
                // `$bits`. The sort writes only values that it has read, which a `bool` needs.
                let v = unsafe { slice::from_raw_parts_mut(v.as_mut_ptr().cast::<$bits>(), v.len()) };
                return sort_bits(v, if is_reversed { !$flip } else { $flip });
            }
        )+};
    }
    try_types!(u8 as u8: 0, bool as u8: 0, i8 as u8: 1 << 7, u16 as u16: 0, i16 as u16: 1 << 15);
    false
}

/// `u8` or `u16`.
trait Bits: Copy + Into<u16> {
    fn from_low(bits: u16) -> Self;
}

impl Bits for u8 {
    #[inline(always)]
    fn from_low(bits: u16) -> Self {
        bits as u8
    }
}

impl Bits for u16 {
    #[inline(always)]
    fn from_low(bits: u16) -> Self {
        bits
    }
}

/// Sorts `v` by each element's bits XOR `flip`, which is called its value here.
#[inline(never)] // Its tables stay out of its caller's recursion.
fn sort_bits<B: Bits>(v: &mut [B], flip: B) -> bool {
    let value = |x: &B| (*x).into() ^ flip.into();
    let element = |value: u16| B::from_low(value ^ flip.into());
    if v.len() <= base_case::MAX_LEN {
        Room::with_table(v.len(), |values: &mut [u32]| {
            v.iter().zip(&mut *values).for_each(|(x, slot)| *slot = value(x).into());
            packed::sort(values, 0, 8 * size_of::<B>() as u32);
            v.iter_mut().zip(values).for_each(|(x, value)| *x = element(*value as u16));
        });
        return true;
    }

    // SSE2 has minima and maxima only for signed numbers of this width.
    let least_if_close = |v: &[B]| {
        let signed = v.iter().map(|x| (value(x) ^ 0x8000).cast_signed());
        let (least, most) = signed.fold((i16::MAX, i16::MIN), |(a, b), x| (a.min(x), b.max(x)));
        (usize::from(most.abs_diff(least)) < VALUES).then_some(least.cast_unsigned() ^ 0x8000)
    };
    // A glance at a few is enough to refuse most slices.
    let least = match size_of::<B>() {
        1 => Some(0),
        _ => least_if_close(&v[..VALUES]).and_then(|_| least_if_close(v)),
    };
    let Some(least) = least else { return false };

    let mut counts = [[0_usize; VALUES]; TABLES];
    let offset = |x: &B| usize::from((value(x) - least) as u8);
    let (groups, rest) = v.as_chunks::<TABLES>();
    for group in groups {
        counts.iter_mut().zip(group).for_each(|(counts, x)| counts[offset(x)] += 1);
    }
    rest.iter().for_each(|x| counts[0][offset(x)] += 1);

    let mut start = 0;
    for offset in 0..VALUES {
        let end = start + counts.iter().map(|counts| counts[offset]).sum::<usize>();
        v[start..end].fill(element(least.wrapping_add(offset as u16)));
        start = end;
    }
    true
}
