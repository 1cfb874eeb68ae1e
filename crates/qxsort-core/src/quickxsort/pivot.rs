//! A pivot with its sample, and the partitioning that skips the sample.

use crate::Kernels;
use crate::kernels::moves::swap;
use crate::kernels::set::exchange_blocks;
use crate::kernels::side::Side;

/// A pivot that a [`PivotRule`](crate::PivotRule) chose, and how central it is.
///
/// The rule leaves its sample at the front of the slice, with nothing greater before the pivot and
/// nothing less after it. Partitioning does not compare those elements again.
///
/// ```text
/// [ ≤ pivot | pivot | ≥ pivot |        not yet compared        ]
/// 0           index           sample_len
/// ```
///
/// The *margin* is the number of other elements to be found on either side of the pivot in sorted
/// order. Where there are that many, the smaller side is the buffer that sorts the larger.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pivot {
    pub(crate) sample_len: usize,
    pub(crate) index: usize,
    pub(crate) margin: usize,
    pub(crate) is_guaranteed: bool,
}

impl Pivot {
    /// A pivot that is proven to have its margin, which is at most a third of the slice. If it
    /// turns out not to, the comparator is no order, and the sort stops there.
    ///
    /// # Panics
    ///
    /// If `index` is not below `sample_len`.
    ///
    /// ```
    /// // The median of a sample of 21 has 10 elements on either side.
    /// let pivot = qxsort_core::Pivot::guaranteed(21, 10, 10);
    /// ```
    #[inline]
    pub const fn guaranteed(sample_len: usize, index: usize, margin: usize) -> Self {
        Self { is_guaranteed: true, ..Self::hoped(sample_len, index, margin) }
    }

    /// A pivot that may miss its margin. The smaller side is then mergesorted, and the rule is
    /// told.
    ///
    /// # Panics
    ///
    /// If `index` is not below `sample_len`.
    ///
    /// ```
    /// // The median of three, in a slice of 1000, usually has a sixteenth on either side.
    /// let pivot = qxsort_core::Pivot::hoped(3, 1, 1000 / 16);
    /// ```
    #[inline]
    pub const fn hoped(sample_len: usize, index: usize, margin: usize) -> Self {
        assert!(index < sample_len, "the pivot's index must be below its sample's length");
        Self { sample_len, index, margin, is_guaranteed: false }
    }

    /// The number of elements promised on either side.
    #[doc(hidden)]
    #[inline]
    pub const fn margin(&self) -> usize {
        self.margin
    }

    /// Whether the margin is proven.
    #[doc(hidden)]
    #[inline]
    pub const fn is_guaranteed(&self) -> bool {
        self.is_guaranteed
    }
}

/// Partitions `v` round the pivot and returns its place. Ties outside the sample go right.
///
/// ```text
/// [ low sample |p| high sample |  less  | not less ]    after comparing
/// [ low sample |  less  |p| high sample | not less ]    after swapping
/// ```
pub fn split<T, K: Kernels<T>>(v: &mut [T], pivot: Pivot, kernels: &mut K) -> usize {
    let Pivot { sample_len, index, .. } = pivot;
    let (sample, rest) = v.split_at_mut(sample_len);
    let less = kernels.partition(rest, &sample[index], Side::Right);
    exchange_blocks(&mut v[index + 1..sample_len + less], less, kernels);
    swap(v, index, index + less);
    index + less
}

/// The second pass after [`split`]: moves the ties of `v[place]` next to it, and returns their end.
pub fn gather_ties<T, K: Kernels<T>>(v: &mut [T], place: usize, kernels: &mut K) -> usize {
    let (left, right) = v.split_at_mut(place + 1);
    left.len() + kernels.partition(right, &left[place], Side::Left)
}
