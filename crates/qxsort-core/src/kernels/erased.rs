//! Calls the kernels through a pointer, so that the algorithm above them is compiled once for an
//! element type rather than once for each comparator.

use super::set::Kernels;
use super::side::Side;

/// The loops in which QuickMergesort spends its time. The others can afford a call for each
/// comparison.
trait Loops<T> {
    fn compare(&mut self, a: &T, b: &T) -> bool;
    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize;
    fn join(&mut self, merges: [[&mut [T]; 3]; 2]);
    fn finish(&mut self, v: &mut [T]);
}

impl<T, K: Kernels<T>> Loops<T> for K {
    fn compare(&mut self, a: &T, b: &T) -> bool {
        self.is_less(a, b)
    }

    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        self.partition(v, pivot, ties)
    }

    fn join(&mut self, merges: [[&mut [T]; 3]; 2]) {
        self.merge_pair(merges);
    }

    fn finish(&mut self, v: &mut [T]) {
        self.sort_leaf(v);
    }
}

/// Any kernels for `T`, as one type.
pub struct Erased<'a, T> {
    loops: &'a mut dyn Loops<T>,
    leaf_len: usize,
}

impl<'a, T> Erased<'a, T> {
    /// Stands for `kernels`.
    #[inline]
    pub fn new(kernels: &'a mut impl Kernels<T>) -> Self {
        Self { leaf_len: kernels.leaf_len(), loops: kernels }
    }
}

impl<T> Kernels<T> for Erased<'_, T> {
    const IS_PER_CLOSURE: bool = false;

    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.loops.compare(a, b)
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        self.loops.split(v, pivot, ties)
    }

    #[inline]
    fn merge(&mut self, left: &mut [T], right: &mut [T], out: &mut [T]) {
        self.loops.join([[left, right, out], Default::default()]);
    }

    #[inline]
    fn merge_pair(&mut self, merges: [[&mut [T]; 3]; 2]) {
        self.loops.join(merges);
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        self.leaf_len
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        self.loops.finish(v);
    }
}
