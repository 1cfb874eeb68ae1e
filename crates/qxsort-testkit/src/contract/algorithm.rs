//! What the checks need to know of an algorithm, and the trait objects that they take.

use std::fmt::Debug;
use std::ops::Range;

use qxsort_core::Sorter;

use super::elements::Aligned;
use super::stack::HUGE_WORDS;
use super::watch::Tracked;
use crate::Compare;

/// A sort or a selection with its arguments, to be run on a slice of any length.
pub trait Algorithm: Debug + Sync + 'static {
    /// Runs it on `v`.
    fn run<T>(&self, v: &mut [T], compare: Compare<T>)
    where
        Self: Sized;

    /// The bound that it promises.
    fn max_comparisons(&self, len: usize) -> u64;

    /// The places that must end as in the sorted slice. For a sort that is all of them.
    fn settled(&self, len: usize) -> Vec<Range<usize>> {
        Vec::from_iter(Some(0..len))
    }

    /// Whether ties must keep their order.
    fn is_stable(&self) -> bool {
        false
    }

    /// Whether an adversary can make it too slow to test on a long slice.
    fn is_quadratic(&self) -> bool {
        false
    }
}

/// An algorithm that also has a call with a key function.
pub trait ByKey: Algorithm {
    /// Runs that call on `v`.
    fn run_by_key<T, K: Ord>(&self, v: &mut [T], key: &mut dyn FnMut(&T) -> K);
}

/// A [`Sorter`] as an [`Algorithm`].
#[derive(Clone, Copy, Debug)]
pub struct Sort<S> {
    sorter: S,
    is_stable: bool,
    is_quadratic: bool,
}

impl<S: Sorter> Sort<S> {
    /// A sort that may reorder ties, and takes O(n log n) comparisons.
    pub const fn new(sorter: S) -> Self {
        Self { sorter, is_stable: false, is_quadratic: false }
    }

    /// Holds it to keeping ties in order.
    pub const fn stable(mut self) -> Self {
        self.is_stable = true;
        self
    }

    /// Spares it adversaries on long slices.
    pub const fn quadratic(mut self) -> Self {
        self.is_quadratic = true;
        self
    }
}

/// Its type does not depend on the sorter, so a program's sorters share their compiled kernels.
fn is_less<T>(compare: Compare<T>) -> impl FnMut(&T, &T) -> bool {
    |a, b| compare(a, b).is_lt()
}

impl<S: Sorter + Debug + Sync + 'static> Algorithm for Sort<S> {
    fn run<T>(&self, v: &mut [T], compare: Compare<T>) {
        self.sorter.sort_by_less(v, is_less(compare));
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        self.sorter.max_comparisons(len)
    }

    fn is_stable(&self) -> bool {
        self.is_stable
    }

    fn is_quadratic(&self) -> bool {
        self.is_quadratic
    }
}

impl<S: Sorter + Debug + Sync + 'static> ByKey for Sort<S> {
    fn run_by_key<T, K: Ord>(&self, v: &mut [T], key: &mut dyn FnMut(&T) -> K) {
        self.sorter.sort_by_key(v, key);
    }
}

/// The algorithm under test. A reference to any [`Algorithm`] coerces to it.
pub type Subject<'a> = &'a (dyn Compiled + 'static);

/// [`Algorithm::run`] for one type of element, which a trait object can have.
pub trait Runs<T> {
    fn run_on(&self, v: &mut [T], compare: Compare<T>);
}

impl<T, A: Algorithm> Runs<T> for A {
    fn run_on(&self, v: &mut [T], compare: Compare<T>) {
        self.run(v, compare);
    }
}

/// An algorithm, compiled for each type of element that the checks use.
pub trait Compiled:
    Algorithm
    + Runs<()>
    + Runs<u32>
    + Runs<String>
    + Runs<Box<u32>>
    + Runs<Aligned>
    + Runs<Tracked<0>>
    + Runs<Tracked<9>>
    + Runs<Tracked<254>>
    + Runs<Tracked<HUGE_WORDS>>
{
}

impl<A: Algorithm> Compiled for A {}
