//! Merges into a gap.
//!
//! A gap holds elements whose order does not matter. Both merges start with one that is as long as
//! `left`, just before `right`. It travels right as the output grows, and closes when `left` is
//! used up, so what remains of `right` is in place. Its elements end where `left` was.
//!
//! ```text
//! [ left ] ... [  gap  |    right    ]    before
//! [ gap  ] ... [       merged        ]    after
//! ```

use core::hint::select_unpredictable;
use core::ops::Range;

use crate::steps::Steps;

/// Merges two runs of similar length, neither empty, in fewer comparisons than they have elements.
///
/// ```text
/// [ gap | left ] ... [ merged | gap | right ]
///                             out
/// ```
#[inline]
pub(crate) fn merge<S: Steps + ?Sized>(v: &mut S, mut left: Range<usize>, mut right: Range<usize>) {
    let mut out = right.start - (left.end - left.start);
    loop {
        let is_right = v.take_lesser(left.start, right.start, out);
        right.start += usize::from(is_right);
        left.start += usize::from(!is_right);
        out += 1;
        if left.start == left.end {
            return;
        }
        if right.start == right.end {
            return v.slide(left.start, out, left.end - left.start);
        }
    }
}

/// Hwang and Lin's merge, for a `right` that is about `stride` times as long as `left`.
///
/// ```text
/// [ gap | key | left ] ... [ merged | gap | less than key | right ]
///                                   out
/// ```
#[inline]
pub(crate) fn merge_sparse<S: Steps + ?Sized>(
    v: &mut S,
    left: Range<usize>,
    mut right: Range<usize>,
    stride: usize,
) {
    let mut out = right.start - (left.end - left.start);
    for key in left {
        let less = count_less(v, key, right.clone(), stride);
        v.slide(right.start, out, less);
        v.slide(key, out + less, 1);
        right.start += less;
        out += less + 1;
    }
}

/// How many elements of `run` are less than the one at `key`.
///
/// It skips ahead by `stride`, a power of two, and bisects the stride that goes too far. That takes
/// 1 + log `stride` comparisons at most, and one for each stride skipped.
#[inline]
pub(crate) fn count_less<S: Steps + ?Sized>(
    v: &mut S,
    key: usize,
    run: Range<usize>,
    stride: usize,
) -> usize {
    let mut place = run.start;
    while stride <= run.end - place && v.precedes(place + stride - 1, key) {
        place += stride;
    }
    let mut step = stride;
    while step > 1 {
        step /= 2;
        if step <= run.end - place {
            place += select_unpredictable(v.precedes(place + step - 1, key), step, 0);
        }
    }
    place - run.start
}
