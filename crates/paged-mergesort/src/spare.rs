//! Merging the sorted spare elements into the long run, with no buffer.
//!
//! The comparisons are those of Hwang and Lin's merge with a fixed stride: for each spare element,
//! stride through the long run until past its place, and bisect the last stride.

use core::hint::select_unpredictable as select;

use qxsort_core::Kernels;

/// So few elements are carried along together: one rotation each, where halving would take three.
const MAX_CARRIED: usize = 16;

/// Merges the short run `v[..short_len]`, which must not be empty, and the long run behind it.
pub(crate) fn merge<T, K: Kernels<T>>(v: &mut [T], short_len: usize, kernels: &mut K) {
    insert(v, short_len, stride(short_len, v.len() - short_len), kernels);
}

/// The mean gap between the elements of the short run, rounded down to a power of two.
pub(crate) fn stride(short_len: usize, long_len: usize) -> usize {
    1 << (long_len / short_len).max(1).ilog2()
}

/// Merges up to the last element of the short run, and returns the index behind that.
///
/// Carrying the whole short run from each place to the next would take quadratic time. So its upper
/// half waits, and catches up in one rotation. Each of the log n levels moves O(n) elements.
///
/// ```text
/// [ low  | high | long run          ]
/// [ high | low  | long run          ]
/// [ high | merged        | the rest ]
/// [ merged        | high | the rest ]
/// ```
fn insert<T, K: Kernels<T>>(
    v: &mut [T],
    short_len: usize,
    stride: usize,
    kernels: &mut K,
) -> usize {
    if short_len <= MAX_CARRIED {
        let mut merged = 0;
        for carried in (1..=short_len).rev() {
            let rest = &mut v[merged..];
            let passed = count_less(&rest[carried..], &rest[0], stride, kernels);
            rest[..carried + passed].rotate_left(carried);
            merged += passed + 1;
        }
        return merged;
    }
    let high_len = short_len / 2;
    v[..short_len].rotate_right(high_len);
    let merged = insert(&mut v[high_len..], short_len - high_len, stride, kernels);
    v[..high_len + merged].rotate_left(high_len);
    merged + insert(&mut v[merged..], high_len, stride, kernels)
}

/// How many elements of `run` are less than `key`. Takes a comparison for each whole stride of
/// them, and at most 1 + log(stride) more.
fn count_less<T, K: Kernels<T>>(run: &[T], key: &T, stride: usize, kernels: &mut K) -> usize {
    let mut reaches = |count: usize| run.get(count - 1).is_some_and(|x| kernels.is_less(x, key));
    let mut count = 0;
    while reaches(count + stride) {
        count += stride;
    }
    for bit in (0..stride.ilog2()).rev() {
        let probe = count + (1 << bit);
        count = select(reaches(probe), probe, count);
    }
    count
}
