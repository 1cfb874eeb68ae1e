//! The vector trait on plain arrays, so that the kernels run at AVX-512's widths on any machine.

use std::array;
use std::vec::Vec;

use crate::lane::Lane;
use crate::table::{AnyTable, Table, table};
use crate::vector::Vector;

static NARROW: Table<i32> = table!(Model<i32, 16>);
static WIDE: Table<i64> = table!(Model<i64, 8>);

pub(super) fn table_for<T>() -> AnyTable {
    if size_of::<T>() == 4 { AnyTable::Narrow(&NARROW) } else { AnyTable::Wide(&WIDE) }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Model<L, const LANES: usize>([L; LANES]);

// SAFETY: The type is the array, and each method restates its documentation. They stay out of line
// to keep the unrolled kernels quick to compile.
unsafe impl<L: Lane, const LANES: usize> Vector for Model<L, LANES> {
    type Lane = L;

    unsafe fn splat(value: L) -> Self {
        Self([value; LANES])
    }

    #[inline(never)]
    fn rotate(mut self, count: usize) -> Self {
        self.0.rotate_left(count);
        self
    }

    #[inline(never)]
    fn split(self, mask: u32) -> Self {
        assert_eq!(mask >> LANES, 0);
        let (mut split, mut front, mut back) = (self, 0, LANES);
        for lane in 0..LANES {
            if mask >> lane & 1 == 1 {
                split.0[front] = self.0[lane];
                front += 1;
            } else {
                back -= 1;
                split.0[back] = self.0[lane];
            }
        }
        split
    }

    #[inline(never)]
    fn xor(self, other: Self) -> Self {
        Self(array::from_fn(|lane| self.0[lane] ^ other.0[lane]))
    }

    #[inline(never)]
    fn max_where_negative(self) -> Self {
        Self(self.0.map(|key| if key < L::from(0) { L::MAX } else { L::from(0) }))
    }

    #[inline(never)]
    fn less(self, other: Self) -> u32 {
        (0..LANES).map(|lane| u32::from(self.0[lane] < other.0[lane]) << lane).sum()
    }

    #[inline(never)]
    fn min_max(mut self, mut other: Self) -> (Self, Self) {
        for lane in 0..LANES {
            if other.0[lane] < self.0[lane] {
                (self.0[lane], other.0[lane]) = (other.0[lane], self.0[lane]);
            }
        }
        (self, other)
    }

    #[inline(never)]
    fn reverse(mut self, width: usize) -> Self {
        self.0.chunks_mut(width).for_each(<[L]>::reverse);
        self
    }

    #[inline(never)]
    fn transpose(mut self, mut other: Self, width: usize) -> (Self, Self) {
        for even in (0..LANES).step_by(2 * width) {
            self.0[even + width..][..width].swap_with_slice(&mut other.0[even..][..width]);
        }
        (self, other)
    }
}

#[test]
fn the_network_sorts_more_rows_than_the_kernels_give_it() {
    for len in [66, 128, 152].map(crate::network::padded_rows) {
        let key = |i: usize| (i * 7919 % (4 * len)) as i64;
        let mut rows =
            Vec::from_iter((0..len).map(|row| Model([0, 1, 2, 3].map(|i| key(4 * row + i)))));
        crate::network::sort(&mut rows);
        assert!(rows.iter().flat_map(|row| row.0).eq(0..4 * len as i64));
    }
}
