//! The kernels for an order by keys.

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::{Side, partition_by};
use qxsort_core::internal::runs::Short;

use crate::engine::base_case::{self, Ties};
use crate::engine::reader::Reader;
use crate::key::KeyWriter;
use crate::narrow;
use crate::order::KeyOrder;

/// Whether to look into keys at all. A microcontroller mispredicts no branch, and has little room.
pub(crate) const READS_WORDS: bool = usize::BITS >= if cfg!(target_os = "none") { 64 } else { 32 };

/// Up to this length, comparing keys of several words is quicker than sorting by their first.
const MAX_COMPARED_LEN: usize = 8;

/// The kernels for an order by keys: they can read words as well as compare.
#[derive(Clone, Copy)]
pub struct Keyed<O>(pub O);

impl<O> Keyed<O> {
    /// Whether one word says all about the order.
    const fn is_one_word<T>() -> bool
    where
        O: KeyOrder<T>,
    {
        matches!(<Self as Kernels<T>>::KEY_BITS, 1..=64) && O::IS_COMPLETE
    }

    #[inline(always)]
    fn first_word<T>(&mut self, element: &T) -> u64
    where
        O: KeyOrder<T>,
    {
        let mut word = [0];
        self.read_words(element, 0, &mut word);
        word[0]
    }

    /// Whether the first and the last key start alike. Most others are then likely to.
    #[inline]
    fn ends_share_a_word<T>(&mut self, v: &[T]) -> bool
    where
        O: KeyOrder<T>,
    {
        let (mut first, mut last) = ([0], [0]);
        self.read(&v[..1], 0, &mut first);
        self.read(&v[v.len() - 1..], 0, &mut last);
        first == last
    }

    /// The kernels that only compare.
    #[inline(always)]
    fn scalar<T>(&mut self) -> impl Kernels<T>
    where
        O: KeyOrder<T>,
    {
        |a: &T, b: &T| self.is_less(a, b)
    }

    /// Sorts 2 to 512 elements stably: by their first words, and then ties by comparing.
    #[inline(never)]
    fn sort_by_first_word<T>(&mut self, v: &mut [T])
    where
        O: KeyOrder<T>,
    {
        let mut ties = Ties::new();
        base_case::sort(v, 0, &mut ties, O::IS_COMPLETE, self);
        while let (false, Some(places)) = (Self::is_one_word(), ties.next_group()) {
            if Short::unsorted(&mut v[places.clone()], self).is_some() {
                self.sort_leaf(&mut v[places]);
            }
        }
    }
}

impl<T, O: KeyOrder<T>> Kernels<T> for Keyed<O> {
    const MERGE_WEIGHT: u32 = match Self::KEY_BITS {
        1..=128 => 18,
        _ => <fn(&T, &T) -> bool as Kernels<T>>::MERGE_WEIGHT,
    };
    const REPAIRS: bool =
        !matches!(Self::KEY_BITS, 1..=128) && <fn(&T, &T) -> bool as Kernels<T>>::REPAIRS;
    const KEY_BITS: usize = if READS_WORDS { O::MAX_BITS } else { 0 };
    const WORDS_DECIDE: bool = O::IS_COMPLETE;

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        if const { Self::is_one_word() } {
            self.first_word(a) < self.first_word(b)
        } else {
            self.0.compare(a, b).is_lt()
        }
    }

    #[inline(always)]
    fn read_words(&mut self, element: &T, depth: usize, window: &mut [u64]) -> usize {
        KeyWriter::record(
            depth,
            window,
            #[inline(always)]
            |out| self.0.write(element, out),
        )
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        if const { !Self::is_one_word() } {
            return self.scalar().partition(v, pivot, ties);
        }
        if v.is_empty() {
            return 0;
        }
        let Some(bound) = self.first_word(pivot).checked_add((ties == Side::Left).into()) else {
            return v.len();
        };
        partition_by::<T, u64, false>(v, &bound, &mut |x, &bound| self.first_word(x) < bound)
    }

    #[inline]
    fn merge_pair(&mut self, merges: [[&mut [T]; 3]; 2]) {
        self.scalar().merge_pair(merges);
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        if Self::is_one_word() { base_case::max_len::<T>() } else { 64 }
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        if const { !Self::is_one_word() } {
            self.scalar().sort_leaf(v);
        } else if v.len() > 1 && !self.sort_by_counting(v) {
            self.sort_by_first_word(v);
        }
    }

    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        if const { Self::KEY_BITS == 0 || Self::is_one_word() && matches!(size_of::<T>(), 1 | 2 | 4 | 8) }
        {
            self.scalar().sort_small(v);
        } else if v.len() <= MAX_COMPARED_LEN || !Self::is_one_word() && self.ends_share_a_word(v) {
            self.sort_leaf(v);
        } else {
            self.sort_by_first_word(v);
        }
    }

    #[inline]
    fn sort_by_counting(&mut self, v: &mut [T]) -> bool {
        (const { O::IS_OWN_ORDER && size_of::<T>() <= 2 }) && narrow::sort(v)
    }
}
