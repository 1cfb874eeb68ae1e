//! Ford and Johnson's MergeInsertion, on several leaves in lockstep.
//!
//! Compare the elements in pairs, sort the winners into a chain, and insert the losers by binary
//! search. The losers go in batches, each from its last to its first, so that all of a batch belong
//! among the first 2^k − 1 links of the chain:
//!
//! ```text
//! chain:   b1 ─ a1 ─ a2 ─ a3 ─ a4 ─ a5 ─ a6 ─ ... ─ a11
//!                    │    │    │    │    │           │
//! losers:          [ b2   b3 ][b4   b5 ][b6   ...   b11 ]
//! links to search:      3         7           15
//! ```
//!
//! A search covers all those links, even if the loser's winner has come to lie among them. That
//! leaves the worst case as it is, and makes equally long leaves take the same steps. Their searches
//! then overlap in the processor, with no branch on a comparison.
//!
//! Only one-byte indices move while the comparator runs.

use core::array;
use core::hint::select_unpredictable as select;

use qxsort_core::Kernels;

use crate::layout::MAX_LEAF_LEN;
use crate::permute::{Table, permute};

/// How many leaves go in lockstep: enough to hide the two dependent loads of each step of a search.
const LANES: usize = 8;

/// How many losers are in the chain after each batch. Neighbours add up to a power of two.
const BATCH_ENDS: [usize; 7] = [1, 3, 5, 11, 21, 43, 85];

const MAX_LOSERS: usize = MAX_LEAF_LEN.div_ceil(2);
const _: () = assert!(MAX_LOSERS <= BATCH_ENDS[BATCH_ENDS.len() - 1]);

/// Indices into a leaf, with room to shift a leaf's worth from any place.
type Chain = [u8; 512];

/// Sorts each `leaf_len` elements of `v`, whose length is a multiple of that.
pub(crate) fn sort_each<T, K: Kernels<T>>(v: &mut [T], leaf_len: usize, kernels: &mut K) {
    let mut groups = v.chunks_exact_mut(LANES * leaf_len);
    for group in &mut groups {
        sort_group::<T, K, LANES>(group, kernels);
    }
    for leaf in groups.into_remainder().chunks_exact_mut(leaf_len) {
        sort_group::<T, K, 1>(leaf, kernels);
    }
}

/// The exact worst case for one leaf: the sum of ⌈log(3k/4)⌉ for k up to `len`.
pub(crate) fn max_comparisons(len: usize) -> u64 {
    (1..=len).map(|k| u64::from((3 * k).next_power_of_two().ilog2() - 2)).sum()
}

/// Sorts each of the `N` leaves that make up `v`.
#[inline(never)] // Its frame stays out of its caller's recursion.
fn sort_group<T, K: Kernels<T>, const N: usize>(v: &mut [T], kernels: &mut K) {
    let len = v.len() / N;
    let mut chains = [[0; _]; N];
    for chain in &mut chains {
        chain.iter_mut().zip(0..len as u8).for_each(|(link, index)| *link = index);
    }
    Lockstep { v, leaf_len: len, chains: &mut chains, kernels }.sort(len);
    for (leaf, chain) in v.chunks_exact_mut(len).zip(&chains) {
        permute(&chain[..len], |a, b| leaf.swap(a, b));
    }
}

/// `N` leaves, each in a lane with its own chain.
struct Lockstep<'a, T, K, const N: usize> {
    v: &'a [T],
    leaf_len: usize,
    chains: &'a mut [Chain; N],
    kernels: &'a mut K,
}

impl<'a, T, K: Kernels<T>, const N: usize> Lockstep<'a, T, K, N> {
    fn leaves(&self) -> [&'a [T]; N] {
        array::from_fn(|lane| &self.v[lane * self.leaf_len..][..self.leaf_len])
    }

    /// Sorts the first `len` links of every chain, and overwrites those behind them.
    fn sort(&mut self, len: usize) {
        if len < 2 {
            return;
        }
        let pairs = len / 2;
        let mut loser_to: [Table; N] = [[0; _]; N];
        let mut losers = [[0; N]; MAX_LOSERS];
        for (lane, leaf) in self.leaves().into_iter().enumerate() {
            let (firsts, seconds) = self.chains[lane][..len].split_at_mut(pairs);
            for (first, &second) in firsts.iter_mut().zip(&*seconds) {
                let (a, b) = (*first, second);
                let b_wins = self.kernels.is_less(&leaf[usize::from(a)], &leaf[usize::from(b)]);
                *first = select(b_wins, b, a);
                loser_to[lane][usize::from(*first)] = select(b_wins, a, b);
            }
            // An element without a partner counts as the last loser.
            if let Some(&unpaired) = seconds.get(pairs) {
                losers[pairs][lane] = unpaired;
            }
        }

        self.sort(pairs);

        for (rank, losers) in losers[..pairs].iter_mut().enumerate() {
            *losers = array::from_fn(|lane| loser_to[lane][usize::from(self.chains[lane][rank])]);
        }
        let (mut start, mut chain_len) = (0, pairs);
        for end in BATCH_ENDS.map(|end| end.min(len - pairs)) {
            for batch in losers[start..end].iter().rev() {
                let places = self.search(batch, start + end);
                for ((chain, &loser), place) in self.chains.iter_mut().zip(batch).zip(places) {
                    // Shifting more than is needed makes the length of the copy predictable.
                    chain.copy_within(place..place + chain_len, place + 1);
                    chain[place] = loser;
                }
                chain_len += 1;
            }
            start = end;
        }
    }

    /// Finds each lane's key its place, among the first `places` gaps of the chain.
    ///
    /// All lanes search a power of two of buckets. Those that end in a bucket of two places take
    /// one more step. The likelier places, on the left, have a bucket each.
    ///
    /// ```text
    /// places:  [ 0 | 1 | 2  3 | 4  5 ]
    /// buckets: [ 0 | 1 |  2   |  3   ]
    /// ```
    #[inline]
    fn search(&mut self, keys: &[u8; N], places: usize) -> [usize; N] {
        let leaves = self.leaves();
        let keys: [&T; N] = array::from_fn(|lane| &leaves[lane][usize::from(keys[lane])]);
        let mut reaches = |lane: usize, place: usize| {
            let before = self.chains[lane][usize::from(place as u8) - 1];
            self.kernels.is_less(&leaves[lane][usize::from(before)], keys[lane])
        };
        let buckets = 1 << places.ilog2();
        let singles = 2 * buckets - places;
        let first_place = |bucket: usize| bucket + bucket.saturating_sub(singles);

        let mut found = [0; N];
        let mut step = buckets / 2;
        while step > 0 {
            for (lane, bucket) in found.iter_mut().enumerate() {
                let probe = *bucket + step;
                *bucket = select(reaches(lane, first_place(probe)), probe, *bucket);
            }
            step /= 2;
        }

        // Listing the undecided lanes costs one unpredictable branch, and not one for each lane.
        let (mut undecided, mut count) = ([0; N], 0);
        for (lane, &bucket) in found.iter().enumerate() {
            undecided[count] = lane;
            count += usize::from(bucket >= singles);
        }
        let mut found = found.map(first_place);
        for &lane in &undecided[..count] {
            found[lane] += usize::from(reaches(lane, found[lane] + 1));
        }
        found
    }
}
