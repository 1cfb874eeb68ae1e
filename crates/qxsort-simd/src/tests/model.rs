//! The vector trait on plain arrays, so that the kernels run at AVX-512's widths on any machine.

use std::array;

use crate::key::Lane;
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
    unsafe fn load_first(mut self, count: usize, source: *const L) -> Self {
        // SAFETY: The caller vouches for `count` keys.
        unsafe { source.copy_to(self.0[..count].as_mut_ptr(), count) };
        self
    }

    #[inline(never)]
    unsafe fn store_first(self, count: usize, target: *mut L) {
        // SAFETY: The caller vouches for `count` slots.
        unsafe { target.copy_from(self.0[..count].as_ptr(), count) };
    }

    /// Spoils every slot that it may.
    #[inline(never)]
    unsafe fn store_split(self, mask: u32, mut start: *mut L, mut end: *mut L) {
        let distance = (end.addr() - start.addr()) / size_of::<L>();
        assert!(mask >> LANES == 0 && (distance == LANES || distance >= 2 * LANES));
        let junk = Self([L::from(-99); LANES]);
        // SAFETY: The caller gives a vector's room at both places.
        unsafe {
            junk.store(start);
            junk.store(end.sub(LANES));
            for (lane, key) in self.0.into_iter().enumerate() {
                if mask >> lane & 1 == 1 {
                    start.write(key);
                    start = start.add(1);
                } else {
                    end = end.sub(1);
                    end.write(key);
                }
            }
        }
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
