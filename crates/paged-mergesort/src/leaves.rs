//! Mergesort's base case: Ford and Johnson's MergeInsertion. It sorts several short pieces of the
//! slice, called *leaves*, in lockstep.
//!
//! It compares the elements in pairs, sorts the greater of each pair (the winners) into a chain,
//! and inserts the lesser ones (the losers) by binary search. The losers go in batches, each from
//! its last to its first, so that all of a batch belong among the first 2^k − 1 links of the chain:
//!
//! ```text
//! chain:   b1 ─ a1 ─ a2 ─ a3 ─ a4 ─ a5 ─ a6 ─ ... ─ a11
//!                    │    │    │    │    │           │
//! losers:          [ b2   b3 ][b4   b5 ][b6   ...   b11 ]
//! links to search:      3         7           15
//! ```
//!
//! A search covers all those links, even if the loser's winner has come to lie among them. That
//! leaves the worst case as it is, and makes equally long leaves take the same steps. Their
//! searches then overlap in the processor, and a step needs no branch on its comparison.
//!
//! Only one-byte indices move while the comparator runs.

use core::array;
use core::hint::select_unpredictable as select;
use core::mem::replace;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::permute_by_table;

use crate::layout::MAX_LEAF_LEN;
use crate::search_tree::{SearchTree, Table};

/// How many leaves go in lockstep: enough to hide the three dependent loads of a step of a search,
/// and few enough to stay in the L1 cache.
const LANES: usize = 8;
const _: () = assert!(LANES <= u32::BITS as usize);

/// How many losers are in the chain after each batch. Neighbours add up to a power of two.
const BATCH_ENDS: [usize; 8] = [1, 3, 5, 11, 21, 43, 85, 171];

const MAX_LOSERS: usize = MAX_LEAF_LEN.div_ceil(2);
const _: () = assert!(MAX_LOSERS <= BATCH_ENDS[BATCH_ENDS.len() - 1]);

/// No element has this index. One that finds no partner loses to it.
const NOBODY: u8 = u8::MAX;
const _: () = assert!(MAX_LEAF_LEN <= NOBODY as usize);

/// Sorts each `leaf_len` elements of `v`, whose length is a multiple of that.
pub(crate) fn sort_each<T, K: Kernels<T>>(v: &mut [T], leaf_len: usize, kernels: &mut K) {
    if v.len() == leaf_len {
        // A short slice does not pay for setting up every lane.
        return sort_group::<T, K, 1>(v, leaf_len, kernels);
    }
    for group in v.chunks_mut(LANES * leaf_len) {
        sort_group::<T, K, LANES>(group, leaf_len, kernels);
    }
}

/// The worst case for one leaf: the sum of ⌈log(3k/4)⌉ for k up to `len`.
pub(crate) fn max_comparisons(len: usize) -> u64 {
    (1..=len).map(|k| u64::from((3 * k).next_power_of_two().ilog2() - 2)).sum()
}

/// Sorts up to `N` leaves.
#[inline(never)] // Its frame stays out of its caller's recursion.
fn sort_group<T, K: Kernels<T>, const N: usize>(v: &mut [T], leaf_len: usize, kernels: &mut K) {
    let mut lanes = [const { Lane::empty() }; N];
    let lanes = &mut lanes[..v.len() / leaf_len];
    for (lane, leaf) in lanes.iter_mut().zip(v.chunks_exact_mut(leaf_len)) {
        lane.leaf = leaf;
        lane.chain.iter_mut().zip(0..leaf_len as u8).for_each(|(link, index)| *link = index);
    }
    merge_insertion(lanes, leaf_len, kernels);
    for lane in lanes {
        permute_by_table(&mut lane.chain[..leaf_len], |a, b| lane.leaf.swap(a, b));
    }
}

/// Sorts the first `len` links of every chain, at least one, and overwrites those behind them.
fn merge_insertion<T, K: Kernels<T>>(lanes: &mut [Lane<T>], len: usize, kernels: &mut K) {
    // Each round has the winners of the one before as its players.
    let rounds = (0..len.ilog2()).map(|round| len >> round);
    for players in rounds.clone() {
        lanes.iter_mut().for_each(|lane| lane.play_pairs(players, kernels));
    }
    for players in rounds.rev() {
        insert_losers(lanes, players, kernels);
    }
}

/// Completes the round that had `len` players, now that its winners are in order.
fn insert_losers<T, K: Kernels<T>>(lanes: &mut [Lane<T>], len: usize, kernels: &mut K) {
    let (winners, losers) = (len / 2, len.div_ceil(2));
    lanes.iter_mut().for_each(|lane| lane.line_up_losers(len));

    let mut tree = SearchTree::TRIVIAL;
    let mut start = 0;
    for end in BATCH_ENDS {
        let end = end.min(losers);
        tree.rebuild(start + end);
        for (loser, chain_len) in (start..end).rev().zip(winners + start..) {
            search(lanes, loser, &tree, kernels);
            lanes.iter_mut().for_each(|lane| lane.insert(tree.place(lane.node), chain_len));
        }
        if end == losers {
            break;
        }
        start = end;
    }
}

/// Takes one loser of each lane down the tree.
#[inline]
fn search<T, K: Kernels<T>>(
    lanes: &mut [Lane<T>],
    loser: usize,
    tree: &SearchTree,
    kernels: &mut K,
) {
    match lanes.as_chunks_mut::<LANES>() {
        ([all], _) => descend(all, loser, tree, kernels),
        (_, few) => {
            few.iter_mut().for_each(|lane| descend(array::from_mut(lane), loser, tree, kernels));
        }
    }
    if tree.is_perfect() {
        return;
    }
    // Going through a set of the open lanes costs one unpredictable branch, not one for each lane.
    let mut open =
        lanes.iter().rev().fold(0, |open, lane| 2 * open + u32::from(tree.is_open(lane.node)));
    while open != 0 {
        let lane = &mut lanes[open.trailing_zeros() as usize];
        lane.node = lane.step(lane.node, &lane.leaf[usize::from(lane.key)], tree, kernels);
        open &= open - 1;
    }
}

/// Takes the steps that every search takes, with the lanes' nodes in registers.
#[inline]
fn descend<T, K: Kernels<T>, const N: usize>(
    lanes: &mut [Lane<T>; N],
    loser: usize,
    tree: &SearchTree,
    kernels: &mut K,
) {
    let keys: [&T; N] = array::from_fn(|i| &lanes[i].leaf[usize::from(lanes[i].losers[loser])]);
    let mut nodes = [SearchTree::ROOT; N];
    for _ in 0..tree.min_steps() {
        for i in 0..N {
            nodes[i] = lanes[i].step(nodes[i], keys[i], tree, kernels);
        }
    }
    for (lane, node) in lanes.iter_mut().zip(nodes) {
        (lane.key, lane.node) = (lane.losers[loser], node);
    }
}

/// A leaf that is being sorted. The bytes are indices into it.
struct Lane<'a, T> {
    leaf: &'a mut [T],
    /// The loser that is being inserted, and how far its search has come.
    key: u8,
    node: usize,
    /// Has room to shift a leaf's worth of links from any place.
    chain: [u8; 2 * size_of::<Table>()],
    /// The losers of the current round, in the order of their winners.
    losers: [u8; MAX_LOSERS],
    /// Each winner has a stack of those it beat: its top, and what lies under each loser.
    last_beaten: Table,
    beaten_before: Table,
}

impl<T> Lane<'_, T> {
    const fn empty() -> Self {
        Self {
            leaf: &mut [],
            key: 0,
            node: 0,
            chain: [0; _],
            losers: [0; _],
            last_beaten: [0; _],
            beaten_before: [0; _],
        }
    }

    /// Compares the first `len` links in pairs, and leaves the greater of each at the front.
    fn play_pairs<K: Kernels<T>>(&mut self, len: usize, kernels: &mut K) {
        let pairs = len / 2;
        for pair in 0..pairs {
            let (a, b) = (usize::from(self.chain[pair]), usize::from(self.chain[pairs + pair]));
            let b_wins = kernels.is_less(&self.leaf[a], &self.leaf[b]);
            // Selecting bytes would compile to a branch.
            let (winner, loser) = (select(b_wins, b, a) as u8, select(b_wins, a, b) as u8);
            self.chain[pair] = winner;
            self.push_loser(winner, loser);
        }
        if len % 2 == 1 {
            self.push_loser(NOBODY, self.chain[len - 1]);
        }
    }

    /// Fetches the losers of the round that had `len` players, now that its winners are in order.
    fn line_up_losers(&mut self, len: usize) {
        self.chain[len / 2] = NOBODY;
        for rank in 0..len.div_ceil(2) {
            self.losers[rank] = self.pop_loser(self.chain[rank]);
        }
    }

    fn push_loser(&mut self, winner: u8, loser: u8) {
        let top = &mut self.last_beaten[usize::from(winner)];
        self.beaten_before[usize::from(loser)] = replace(top, loser);
    }

    fn pop_loser(&mut self, winner: u8) -> u8 {
        let top = &mut self.last_beaten[usize::from(winner)];
        replace(top, self.beaten_before[usize::from(*top)])
    }

    /// The node that the search for `key` goes to from `node`.
    #[inline]
    fn step<K: Kernels<T>>(
        &self,
        node: usize,
        key: &T,
        tree: &SearchTree,
        kernels: &mut K,
    ) -> usize {
        tree.step(node, |link| kernels.is_less(&self.leaf[usize::from(self.chain[link])], key))
    }

    /// Puts the key at `place` in a chain of `len` links.
    #[inline]
    fn insert(&mut self, place: usize, len: usize) {
        // Shifting `len` links, however few lie behind the place, makes the copy predictable.
        self.chain.copy_within(place..place + len, place + 1);
        self.chain[place] = self.key;
    }
}
