//! Pseudomedians: a sample whose every element vouches for several others.

use qxsort_core::Kernels;

/// The size of the groups that each give one element to a sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// The median of three.
    Three,
    /// The median of three medians of three.
    Nine,
    /// The median of five medians of three.
    Fifteen,
}

impl Group {
    /// The number of elements in a group.
    pub const fn size(self) -> usize {
        match self {
            Self::Three => 3,
            Self::Nine => 9,
            Self::Fifteen => 15,
        }
    }

    /// How many elements of a group are at most its pseudomedian, itself included. As many are at
    /// least its pseudomedian.
    pub const fn weight(self) -> usize {
        match self {
            Self::Three => 2,
            Self::Nine => 4,
            Self::Fifteen => 6,
        }
    }

    /// The most comparisons that one pseudomedian takes.
    pub const fn comparisons(self) -> usize {
        match self {
            Self::Three => 3,
            Self::Nine => 3 * 3 + 3,
            Self::Fifteen => 5 * 3 + 7,
        }
    }

    /// How many other elements lie on either side of the one at `index` in a sorted sample of
    /// `count` pseudomedians.
    pub fn margin(self, count: usize, index: usize) -> usize {
        self.weight() * (index + 1).min(count - index) - 1
    }

    /// Moves the pseudomedians of `count` groups to the front of `v`.
    ///
    /// A group is a column of rows that are spread evenly over `v`. Memory is read in sequence, and
    /// order in the input does not skew the sample.
    ///
    /// ```text
    /// [ row 0 |      | row 1 |      | row 2 |      ]
    ///   ^ sample
    /// ```
    #[inline]
    pub fn gather<T, K: Kernels<T>>(self, v: &mut [T], count: usize, kernels: &mut K) {
        let triples = self.size() / 3;
        for part in v.chunks_exact_mut(v.len() / triples).take(triples) {
            kernels.medians::<3>(rows(part, count));
        }
        match self {
            Self::Three => {}
            Self::Nine => kernels.medians::<3>(rows(v, count)),
            Self::Fifteen => kernels.medians::<5>(rows(v, count)),
        }
    }
}

/// The first `len` elements of each of `ROWS` equal parts of `v`.
fn rows<T, const ROWS: usize>(v: &mut [T], len: usize) -> [&mut [T]; ROWS] {
    let mut parts = v.chunks_exact_mut(v.len() / ROWS);
    core::array::from_fn(|_| &mut parts.next().expect("a part for each row")[..len])
}
