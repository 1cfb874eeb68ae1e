//! The leaves of quicksort.

use crate::{Kernels, leaf};

pub(crate) const MAX_LEN: usize = 32;

pub(crate) fn sort<T, K: Kernels<T>>(v: &mut [T], kernels: &mut K) {
    leaf::sort(v, kernels);
}
