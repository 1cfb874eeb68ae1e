//! Partitioning on many threads, of which only one may look at the pivot.
//!
//! Elements need not be `Sync`, and cannot be cloned. So each chunk finds two stand-ins among its
//! own elements, one just below the pivot and one just above. They decide all but a few of the
//! others, at 1.5 comparisons each.
//!
//! ```text
//! [ low probes | high probes |            unseen            ]    alone, by the pivot
//! [ low probes | high probes |  low  | doubtful |   high    ]    together, by the stand-ins
//! [           low            |             high             ]    alone, by the pivot
//! ```
//!
//! Last, the chunks trade whatever is on the wrong side of the boundary.

use core::{array, mem};

use super::pool::Pool;
use super::tasks::Parallel;
use crate::Kernels;
use crate::kernels::moves::swap;
use crate::kernels::set::exchange_blocks;
use crate::kernels::side::Side;

/// Bounds the tables on the stack, and the work that is done alone.
const MAX_CHUNKS: usize = 128;

/// Spare chunks let the other threads take over from a slow one.
const CHUNKS_PER_THREAD: usize = 4;

/// A chunk, and the lengths of its regions.
struct Chunk<'a, T> {
    v: &'a mut [T],
    probes: usize,
    low_probes: usize,
    low: usize,
    doubtful: usize,
}

impl<K: Clone + Send, P: Pool> Parallel<K, P> {
    #[inline(never)] // Its tables stay out of its callers' recursion.
    pub(super) fn partition_in_chunks<T: Send>(
        &mut self,
        v: &mut [T],
        pivot: &T,
        ties: Side,
    ) -> usize
    where
        K: Kernels<T>,
    {
        let wanted = (CHUNKS_PER_THREAD * self.threads()).min(v.len() / self.grain);
        let chunk_len = v.len().div_ceil(wanted.min(MAX_CHUNKS));
        let parts = v.chunks_mut(chunk_len);
        let count = parts.len();
        let mut table =
            table(parts, |v| Chunk { v, probes: 0, low_probes: 0, low: 0, doubtful: 0 });
        let chunks = &mut table[..count];

        chunks.iter_mut().for_each(|chunk| chunk.probe(pivot, ties, &mut self.inner));
        self.for_each(chunks, &|chunk, kernels| chunk.sift(&mut kernels.inner));
        chunks.iter_mut().for_each(|chunk| chunk.settle(pivot, ties, &mut self.inner));

        let boundary = chunks.iter().map(|chunk| chunk.low).sum();
        let strays = chunks.iter_mut().enumerate().map(|(i, chunk)| {
            let wanted_low = usize::saturating_sub(boundary, i * chunk_len).min(chunk.v.len());
            &mut chunk.v[chunk.low.min(wanted_low)..chunk.low.max(wanted_low)]
        });
        self.trade(strays);
        boundary
    }

    /// Swaps the first half of the elements in `strays` with the second, which starts at a slice.
    fn trade<'a, T: Send + 'a>(&mut self, mut strays: impl DoubleEndedIterator<Item = &'a mut [T]>)
    where
        K: Kernels<T>,
    {
        let mut pairs: [[&mut [T]; 2]; MAX_CHUNKS] = array::from_fn(|_| Default::default());
        let mut count = 0;
        let mut lows: &mut [T] = &mut [];
        while let Some(mut highs) = strays.next() {
            while !highs.is_empty() {
                while lows.is_empty() {
                    lows = strays.next_back().expect("as many strays on either side");
                }
                let len = highs.len().min(lows.len());
                pairs[count] = [&mut highs, &mut lows].map(|rest| {
                    let (taken, kept) = mem::take(rest).split_at_mut(len);
                    *rest = kept;
                    taken
                });
                count += 1;
            }
        }
        self.for_each(&mut pairs[..count], &|[highs, lows], kernels| kernels.swap(highs, lows));
    }
}

/// An entry for each of `parts`, and then entries for empty slices.
fn table<'a, T: 'a, E>(
    mut parts: impl Iterator<Item = &'a mut [T]>,
    entry: impl Fn(&'a mut [T]) -> E,
) -> [E; MAX_CHUNKS] {
    array::from_fn(|_| entry(parts.next().unwrap_or_default()))
}

impl<T> Chunk<'_, T> {
    /// Partitions a sample. With √n probes, about 2√n elements fall between the stand-ins.
    fn probe(&mut self, pivot: &T, ties: Side, kernels: &mut impl Kernels<T>) {
        self.probes = self.v.len().isqrt();
        for i in 0..self.probes {
            swap(self.v, i, i * self.probes);
        }
        self.low_probes = kernels.partition(&mut self.v[..self.probes], pivot, ties);
    }

    /// Decides what the greatest low probe and the least high probe can decide.
    fn sift(&mut self, kernels: &mut impl Kernels<T>) {
        let (probes, unseen) = self.v.split_at_mut(self.probes);
        let (lows, highs) = probes.split_at(self.low_probes);
        let below = lows.iter().reduce(|a, b| if kernels.is_less(a, b) { b } else { a });
        let above = highs.iter().reduce(|a, b| if kernels.is_less(b, a) { b } else { a });

        self.low = below.map_or(0, |below| kernels.partition(unseen, below, Side::Left));
        let rest = &mut unseen[self.low..];
        self.doubtful =
            above.map_or(rest.len(), |above| kernels.partition(rest, above, Side::Right));
    }

    /// Decides the doubtful elements, and joins the low regions.
    fn settle(&mut self, pivot: &T, ties: Side, kernels: &mut impl Kernels<T>) {
        let doubtful = &mut self.v[self.probes + self.low..][..self.doubtful];
        self.low += kernels.partition(doubtful, pivot, ties);
        exchange_blocks(&mut self.v[self.low_probes..self.probes + self.low], self.low, kernels);
        self.low += self.low_probes;
    }
}
