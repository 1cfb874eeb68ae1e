//! Measures the length of a run, a stretch of elements that are already in order.

use super::order::Order;

/// Pairs that a scan compares for each check of the slice's end.
const UNROLL: usize = 4;

/// What neighbours in a run have to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slope {
    /// Never fall.
    Ascending,
    /// Never rise.
    Descending,
    /// Always fall. Only such a descent can be reversed with its ties in order.
    Falling,
}

impl Slope {
    /// Whether a run can go on from `a` to `b`, in one comparison.
    #[inline(always)]
    pub(crate) fn allows<P>(self, a: P, b: P, is_less: impl FnOnce(P, P) -> bool) -> bool {
        match self {
            Self::Ascending => !is_less(b, a),
            Self::Descending => !is_less(a, b),
            Self::Falling => is_less(b, a),
        }
    }
}

/// The length of the longest prefix of `v` that has this slope, in as many comparisons at most.
#[inline(always)]
pub(crate) fn run_len<T, O: Order<T>>(v: &[T], slope: Slope, order: &mut O) -> usize {
    let mut first_break =
        |v: &[T]| (1..v.len()).find(|&i| !slope.allows(&v[i - 1], &v[i], |a, b| order.less(a, b)));
    let mut start = 0;
    while let Some(block) = v[start..].first_chunk::<{ UNROLL + 1 }>() {
        if let Some(len) = first_break(block) {
            return start + len;
        }
        start += UNROLL;
    }
    first_break(&v[start..]).map_or(v.len(), |len| start + len)
}
