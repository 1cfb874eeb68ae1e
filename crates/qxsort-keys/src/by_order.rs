//! The kernels for an order by keys.

use qxsort_core::Kernels;

use crate::order::KeyOrder;

/// The kernels for an order by keys.
#[derive(Clone, Copy)]
pub struct Keyed<O>(pub O);

impl<T, O: KeyOrder<T>> Kernels<T> for Keyed<O> {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0.compare(a, b).is_lt()
    }
}
