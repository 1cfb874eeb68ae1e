//! Kernels that count, and kernels that shuffle.

use qxsort_core::Kernels;
use qxsort_core::internal::Side;
use rand::rngs::SmallRng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

/// Where mergesort's recursion ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leaves {
    /// At single elements, as the paper counts.
    Single,
    /// At the small sorts of the code as shipped.
    Shipped,
}

pub(super) struct Counting {
    pub(super) calls: u64,
    leaves: Leaves,
    /// A median of three takes two comparisons or three. A worst case is always charged three.
    is_worst_case: bool,
}

impl Counting {
    pub(super) fn new(leaves: Leaves) -> Self {
        Self { calls: 0, leaves, is_worst_case: false }
    }

    pub(super) fn worst_case(leaves: Leaves) -> Self {
        Self { is_worst_case: true, ..Self::new(leaves) }
    }
}

impl<T: Ord> Kernels<T> for Counting {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.calls += 1;
        a < b
    }

    fn medians<const ROWS: usize>(&mut self, rows: [&mut [T]; ROWS]) {
        let (before, columns) = (self.calls, rows[0].len() as u64);
        (|a: &T, b: &T| self.is_less(a, b)).medians(rows);
        if self.is_worst_case && ROWS == 3 {
            self.calls = before + 3 * columns;
        }
    }

    fn leaf_len(&self) -> usize {
        match self.leaves {
            Leaves::Single => 1,
            Leaves::Shipped => Kernels::<T>::leaf_len(&T::lt),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Shuffle {
    All,
    /// √n exchanges, which take no time worth counting.
    Few,
}

/// The kernels `K`, with a shuffle before each mergesort.
pub(super) struct Shuffling<'a, K> {
    inner: &'a mut K,
    shuffle: Shuffle,
    /// Seeding MT19937 would show in the time of a short sort.
    rng: SmallRng,
}

impl<'a, K> Shuffling<'a, K> {
    pub(super) fn new(inner: &'a mut K, shuffle: Shuffle, seed: u32) -> Self {
        Self { inner, shuffle, rng: SmallRng::seed_from_u64(seed.into()) }
    }
}

impl<T, K: Kernels<T>> Kernels<T> for Shuffling<'_, K> {
    fn sort_side(&mut self, v: &mut [T], buffer_len: usize, buffer_side: Side) {
        let len = v.len() - buffer_len;
        let side = match buffer_side {
            Side::Left => &mut v[buffer_len..],
            Side::Right => &mut v[..len],
        };
        match self.shuffle {
            Shuffle::All => side.shuffle(&mut self.rng),
            Shuffle::Few => (0..len.isqrt()).for_each(|_| {
                side.swap(self.rng.random_range(0..len), self.rng.random_range(0..len));
            }),
        }
        self.inner.sort_side(v, buffer_len, buffer_side);
    }

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.inner.is_less(a, b)
    }

    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        self.inner.partition(v, pivot, ties)
    }

    fn medians<const ROWS: usize>(&mut self, rows: [&mut [T]; ROWS]) {
        self.inner.medians(rows);
    }

    fn sort_leaf(&mut self, v: &mut [T]) {
        self.inner.sort_leaf(v);
    }
}
