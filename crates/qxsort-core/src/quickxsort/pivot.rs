//! A pivot with its sample.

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
        Self { is_guaranteed: margin > 0, ..Self::hoped(sample_len, index, margin) }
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
