//! The steps that an order is made of, and how each writes and compares keys.

use core::cmp::Ordering;

use qxsort_core::internal::api::as_reversed;
use qxsort_keys::internal::{Choice, Elements, KeyOrder};
use qxsort_keys::{Key, KeyWriter, with_kernels};

use crate::order::{Action, Steps};

/// By the elements themselves, the greatest first. Unlike [`Descending`], it keeps the kernels that
/// plain numbers have.
#[derive(Clone, Copy)]
pub struct ElementsDescending;

/// By the key that a function returns.
#[derive(Clone, Copy)]
pub struct ByValue<F>(pub(crate) F);

/// By the key that a function borrows from the element.
#[derive(Clone, Copy)]
pub struct ByRef<F>(pub(crate) F);

/// By a comparator.
#[derive(Clone, Copy)]
pub struct With<F>(pub(crate) F);

/// One step, reversed.
#[derive(Clone, Copy)]
pub struct Descending<S>(pub(crate) S);

/// Some steps, and one more for their ties.
#[derive(Clone, Copy)]
pub struct Then<A, B>(pub(crate) A, pub(crate) B);

impl<T: Key> Steps<T> for Elements {
    type Descending = ElementsDescending;

    const MAY_HAVE_IDENTICAL_TIES: bool = Choice::<T>::MAY_BE_KNOWN;

    #[inline]
    fn has_identical_ties() -> bool {
        Choice::<T>::has_identical_ties()
    }

    fn descending(self) -> ElementsDescending {
        ElementsDescending
    }

    #[inline]
    fn run(self, v: &mut [T], action: impl Action) {
        with_kernels!(Key T, v, |mut kernels| action.run(v, &mut kernels));
    }

    #[cfg(feature = "rayon")]
    #[inline]
    fn par_sort<const IS_STABLE: bool>(self, v: &mut [T])
    where
        T: Send,
    {
        use crate::actions::par_sort;

        with_kernels!(Key T, v, |kernels| par_sort::<T, IS_STABLE>(v, kernels));
    }
}

impl<T: Key> KeyOrder<T> for ElementsDescending {
    const MAX_BITS: usize = T::MAX_BITS;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        Descending(Elements).write(element, out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        Descending(Elements).compare(a, b)
    }
}

impl<T: Key> Steps<T> for ElementsDescending {
    type Descending = Elements;

    const MAY_HAVE_IDENTICAL_TIES: bool = Choice::<T>::MAY_BE_KNOWN;

    #[inline]
    fn has_identical_ties() -> bool {
        Choice::<T>::has_identical_ties()
    }

    fn descending(self) -> Elements {
        Elements
    }

    #[inline]
    fn run(self, v: &mut [T], action: impl Action) {
        Elements.run(as_reversed(v), action);
    }

    #[cfg(feature = "rayon")]
    #[inline]
    fn par_sort<const IS_STABLE: bool>(self, v: &mut [T])
    where
        T: Send,
    {
        Elements.par_sort::<IS_STABLE>(as_reversed(v));
    }
}

impl<T, K: Key, F: FnMut(&T) -> K> KeyOrder<T> for ByValue<F> {
    const MAX_BITS: usize = K::MAX_BITS;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        self.0(element).write_key(out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        self.0(a).compare_key(&self.0(b))
    }
}

impl<T, K: Key, F: FnMut(&T) -> K> Steps<T> for ByValue<F> {
    type Descending = Descending<Self>;

    fn descending(self) -> Descending<Self> {
        Descending(self)
    }
}

impl<T, K: Key + ?Sized, F: FnMut(&T) -> &K> KeyOrder<T> for ByRef<F> {
    const MAX_BITS: usize = K::MAX_BITS;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        K::write_key(self.0(element), out);
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        K::compare_key(self.0(a), self.0(b))
    }
}

impl<T, K: Key + ?Sized, F: FnMut(&T) -> &K> Steps<T> for ByRef<F> {
    type Descending = Descending<Self>;

    fn descending(self) -> Descending<Self> {
        Descending(self)
    }
}

impl<T, F: FnMut(&T, &T) -> Ordering> KeyOrder<T> for With<F> {
    const MAX_BITS: usize = 0;
    const IS_COMPLETE: bool = false;

    #[inline(always)]
    fn write(&mut self, _: &T, _: &mut KeyWriter<'_>) {}

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        self.0(a, b)
    }
}

impl<T, F: FnMut(&T, &T) -> Ordering> Steps<T> for With<F> {
    type Descending = Descending<Self>;

    fn descending(self) -> Descending<Self> {
        Descending(self)
    }
}

impl<T, S: KeyOrder<T>> KeyOrder<T> for Descending<S> {
    const MAX_BITS: usize = S::MAX_BITS;
    const IS_COMPLETE: bool = S::IS_COMPLETE;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        out.reversed(|out| self.0.write(element, out));
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        self.0.compare(b, a)
    }
}

impl<T, S: Steps<T>> Steps<T> for Descending<S> {
    type Descending = S;

    fn descending(self) -> S {
        self.0
    }
}

/// A comparator has no bits to write, so the keys of the steps after it are not written either.
impl<T, A: KeyOrder<T>, B: KeyOrder<T>> KeyOrder<T> for Then<A, B> {
    const MAX_BITS: usize =
        if A::IS_COMPLETE { A::MAX_BITS.saturating_add(B::MAX_BITS) } else { A::MAX_BITS };
    const IS_COMPLETE: bool = A::IS_COMPLETE && B::IS_COMPLETE;

    #[inline(always)]
    fn write(&mut self, element: &T, out: &mut KeyWriter<'_>) {
        self.0.write(element, out);
        if A::IS_COMPLETE && !out.is_full() {
            self.1.write(element, out);
        }
    }

    #[inline(always)]
    fn compare(&mut self, a: &T, b: &T) -> Ordering {
        self.0.compare(a, b).then_with(|| self.1.compare(a, b))
    }
}

impl<T, A: Steps<T>, B: Steps<T>> Steps<T> for Then<A, B> {
    type Descending = Then<A, B::Descending>;

    fn descending(self) -> Self::Descending {
        Then(self.0, self.1.descending())
    }
}
