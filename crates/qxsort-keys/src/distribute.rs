//! Distribution in place, by one digit of the ranks.

use core::array;
use core::mem::MaybeUninit;

use qxsort_core::internal::kernels::prefetch_line;
use qxsort_core::internal::quickxsort::Scatter;

use crate::digit::{Digit, MAX_BUCKETS};
use crate::leaf;
use crate::rank::Rank;

/// Elements whose digits are found before any of them moves.
const UNROLL: usize = 4;

/// With fewer buckets, each step would wait for the one before it to update the same counter.
const MIN_BUCKETS: usize = 16;

/// How many distributions have their tables on the stack.
#[derive(Clone, Copy, Default)]
pub(crate) struct Nesting(u8);

impl Nesting {
    /// Four digits take 2^40 even keys down to leaves. Below them, pivots take over.
    const MAX: u8 = 4;
}

/// A place for each bucket.
type Places = [usize; MAX_BUCKETS];

/// Distributes `v` and calls `sort_bucket` on each bucket, or else moves nothing and returns false.
/// Calls `rank` twice for each element, and for a sample.
#[inline(never)] // Its table stays out of the frames of the pivots.
pub(crate) fn sort<T, R: Rank, K>(
    v: &mut [T],
    kernels: &mut K,
    nesting: impl Fn(&mut K) -> &mut Nesting,
    rank: impl Fn(&T, &mut K) -> R,
    sort_bucket: impl Fn(&mut [T], &mut K),
) -> bool {
    if nesting(kernels).0 == Nesting::MAX {
        return false;
    }
    let mut places = Scatter::new();
    let sample = array::from_fn(|_| rank(&v[places.next_below(v.len())], kernels));
    let buckets = v.len().div_ceil(leaf::max_len::<T>() * 2 / 5).max(MIN_BUCKETS);
    let Some(digit) = Digit::choose(&sample, buckets) else { return false };

    let mut ends = [0; MAX_BUCKETS];
    distribute(v, &mut ends, digit, |x| rank(x, kernels));
    nesting(kernels).0 += 1;
    let mut start = 0;
    for &end in &ends[..digit.buckets()] {
        sort_bucket(&mut v[start..end], kernels);
        start = end;
    }
    nesting(kernels).0 -= 1;
    true
}

/// Groups `v` by `digit`, and notes where each bucket ends in `ends`, which starts as zeros.
///
/// ```text
/// [ placed | unplaced ][ placed |  unplaced  ][  placed  | unplaced ]
///          ^ head     ^ end
/// ```
///
/// A round swaps every unplaced element to the head of its bucket, and leaves what comes back for
/// the next round. So no swap waits for the one before, as it would along a cycle. The idea is
/// Skarupke's.
#[inline(never)] // The heads stay out of the recursion.
fn distribute<T, R: Rank>(
    v: &mut [T],
    ends: &mut Places,
    digit: Digit<R>,
    mut rank: impl FnMut(&T) -> R,
) {
    let (buckets, mut bucket_of) = (digit.buckets(), move |x: &T| digit.of(rank(x)));
    for x in &*v {
        ends[bucket_of(x)] += 1;
    }
    let (mut heads, mut total) = ([0; MAX_BUCKETS], 0);
    for (head, end) in heads.iter_mut().zip(&mut ends[..buckets]) {
        (*head, total) = (total, total + *end);
        *end = total;
    }

    // Each swap places one element. If the keys change, the heads overrun their buckets, and then
    // any order will do: the count and the slice's end stop the rounds.
    let mut unplaced = v.len();
    loop {
        let before = unplaced;
        for bucket in 0..buckets {
            let (mut next, end) = (heads[bucket], ends[bucket]);
            let Some(rest) = unplaced.checked_sub(end.saturating_sub(next)) else { return };
            unplaced = rest;
            while next + UNROLL <= end {
                let block: &[T; UNROLL] =
                    v[next..].first_chunk().expect("a bucket is inside the slice");
                let targets: [usize; UNROLL] = array::from_fn(|i| bucket_of(&block[i]));
                for target in targets {
                    place(v, next, &mut heads[target]);
                    next += 1;
                }
            }
            for next in next..end {
                place(v, next, &mut heads[bucket_of(&v[next])]);
            }
        }
        if unplaced == 0 || unplaced == before {
            return;
        }
    }
}

/// Swaps `v[from]` to `head`, and moves that on.
#[inline(always)]
fn place<T>(v: &mut [T], from: usize, head: &mut usize) {
    let to = *head;
    if to < v.len() {
        *head = to + 1;
        prefetch_line(v.as_ptr().wrapping_add(to + 1).wrapping_byte_add(64));
        assert!(from < v.len());
        let start = v.as_mut_ptr().cast::<MaybeUninit<T>>();
        // SAFETY: Both places are inside `v`, and may be the same. `slice::swap` would go by way of
        // the stack.
        unsafe {
            let (a, b) = (start.add(from).read(), start.add(to).read());
            start.add(from).write(b);
            start.add(to).write(a);
        }
    }
}
