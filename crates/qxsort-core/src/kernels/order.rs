//! All that a scalar kernel asks of its caller.

use core::hint::select_unpredictable as select;

/// A comparator. Every set of `Kernels` is one, and passes itself to the scalar loops.
pub trait Order<T> {
    /// Whether `a` belongs strictly before `b`.
    fn less(&mut self, a: &T, b: &T) -> bool;
}

/// `(b, a)` if `condition` holds and `(a, b)` if not, without a branch.
#[inline(always)]
pub(crate) fn swapped_if<P: Copy>(condition: bool, a: P, b: P) -> (P, P) {
    (select(condition, b, a), select(condition, a, b))
}
