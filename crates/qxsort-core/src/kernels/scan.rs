//! Measures the length of a run, a stretch of elements that are already in order.

use super::order::Order;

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
    pub(crate) fn allows<T>(self, a: &T, b: &T, order: &mut impl Order<T>) -> bool {
        match self {
            Self::Ascending => !order.less(b, a),
            Self::Descending => !order.less(a, b),
            Self::Falling => order.less(b, a),
        }
    }
}

/// The length of the longest prefix of `v` that has this slope, in as many comparisons at most. It
/// compares `UNROLL` pairs for each check of the slice's end.
#[inline(always)]
pub(crate) fn run_len<T, O: Order<T>, const UNROLL: usize>(
    v: &[T],
    slope: Slope,
    order: &mut O,
) -> usize {
    let Some((mut last, mut rest)) = v.split_first() else { return 0 };
    // The optimiser does not unroll a loop with a long comparator, and is slower for having it.
    macro_rules! step {
        ($next:expr, $passed:expr) => {
            if !slope.allows(last, $next, order) {
                return v.len() - rest.len() + $passed;
            }
            last = $next;
        };
    }
    while let Some((block, after)) = rest.split_first_chunk::<UNROLL>() {
        const { assert!(matches!(UNROLL, 1 | 2)) };
        step!(&block[0], 0);
        if const { UNROLL > 1 } {
            step!(&block[UNROLL - 1], 1);
        }
        rest = after;
    }
    match rest {
        [next] if const { UNROLL > 1 } && !slope.allows(last, next, order) => v.len() - 1,
        _ => v.len(),
    }
}
