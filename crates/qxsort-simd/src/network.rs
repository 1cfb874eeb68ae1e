//! Sorting networks over *rows*: vectors that are read lane by lane, one after the other.
//!
//! These are Batcher's networks. Comparing two rows costs one instruction for each, and comparing
//! within a row costs shuffles on top, so the work is arranged to do as much as it can between
//! rows. A sequence is *bitonic* if it rises and then falls, or is a rotation of one that does.

use crate::vector::{Vector, unroll};

/// The rows that are sorted in registers at once, and so the size of the network in
/// [`sort_columns`]. Twice as many would spill on every back end.
const BLOCK_ROWS: usize = 16;

/// The least number of rows, from `rows` up, that [`sort`] takes.
#[inline]
pub(crate) const fn padded_rows(rows: usize) -> usize {
    match rows % BLOCK_ROWS {
        0 => rows,
        1 => rows + 1,
        rest => rows - rest + rest.next_power_of_two(),
    }
}

/// Sorts any number of rows that [`padded_rows`] returns.
///
/// Sorted blocks are merged as if infinite keys filled them up to a power of two. Those would
/// never move, so their comparisons are left out.
#[cfg_attr(not(unoptimised), inline(always))]
pub(crate) fn sort<V: Vector>(rows: &mut [V]) {
    sort_blocks::<V, false>(rows);
    let mut run_rows = BLOCK_ROWS;
    while run_rows < rows.len() {
        let mut rest = &mut *rows;
        while rest.len() > run_rows {
            let both_runs;
            (both_runs, rest) = rest.split_at_mut(rest.len().min(2 * run_rows));
            merge(both_runs, run_rows);
        }
        run_rows *= 2;
    }
}

/// Merges the first `run_rows` rows, a power of two, with the rest, which are no more.
///
/// ```text
/// | left run  ... c b a | a b c ...  right run |     like letters are compared
/// ```
///
/// That leaves two bitonic halves, with no key in the left one above any in the right one. Each is
/// halved likewise, until the pieces fit in registers.
#[cfg_attr(not(unoptimised), inline(always))]
fn merge<V: Vector>(rows: &mut [V], run_rows: usize) {
    let (left, right) = rows.split_at_mut(run_rows);
    for (low, high) in left.iter_mut().rev().zip(right) {
        // `high` can stay reversed: the right half's rows all are, and each ends up bitonic.
        (*low, *high) = low.min_max(high.reverse(V::LANES));
    }
    let mut distance = run_rows / 2;
    while distance >= BLOCK_ROWS {
        let mut rest = &mut *rows;
        while rest.len() > distance {
            let (lows, highs);
            (lows, rest) = rest.split_at_mut(distance);
            (highs, rest) = rest.split_at_mut(rest.len().min(distance));
            for (low, high) in lows.iter_mut().zip(highs) {
                (*low, *high) = low.min_max(*high);
            }
        }
        distance /= 2;
    }
    sort_blocks::<V, true>(rows);
}

/// Sorts each block, and the shorter one at the end. `BITONIC` says that they are bitonic.
#[cfg_attr(not(unoptimised), inline(always))]
fn sort_blocks<V: Vector, const BITONIC: bool>(rows: &mut [V]) {
    let (blocks, rest) = rows.as_chunks_mut();
    for block in blocks {
        sort_block::<V, BLOCK_ROWS, BITONIC>(block);
    }
    if let Some(block) = rest.first_chunk_mut() {
        sort_block::<V, 8, BITONIC>(block);
    } else if let Some(block) = rest.first_chunk_mut() {
        sort_block::<V, 4, BITONIC>(block);
    } else if let Some(block) = rest.first_chunk_mut() {
        sort_block::<V, 2, BITONIC>(block);
    }
}

#[cfg_attr(not(unoptimised), inline(always))]
fn sort_block<V: Vector, const ROWS: usize, const BITONIC: bool>(block: &mut [V; ROWS]) {
    if BITONIC {
        sort_bitonic(block, V::LANES);
    } else {
        sort_columns(block);
        unroll!(for level in 0..V::LANES.ilog2() as usize => {
            merge_columns(block, 1 << level);
        });
    }
}

/// Sorts each lane down the rows, by odd-even mergesort.
#[cfg_attr(not(unoptimised), inline(always))]
fn sort_columns<V: Vector, const ROWS: usize>(rows: &mut [V; ROWS]) {
    macro_rules! network {
        ($($low:literal $high:literal),+) => {
            $(if const { ROWS > $high } {
                order_rows(rows, $low, $high);
            })+
        };
    }
    // Rows 0..4 and 4..8, and their merge.
    network!(0 1, 2 3, 0 2, 1 3, 1 2);
    network!(4 5, 6 7, 4 6, 5 7, 5 6);
    network!(0 4, 2 6, 2 4, 1 5, 3 7, 3 5, 1 2, 3 4, 5 6);
    // Rows 8..16 likewise.
    network!(8 9, 10 11, 8 10, 9 11, 9 10);
    network!(12 13, 14 15, 12 14, 13 15, 13 14);
    network!(8 12, 10 14, 10 12, 9 13, 11 15, 11 13, 9 10, 11 12, 13 14);
    // The merge of the halves: even rows, odd rows, neighbours.
    if ROWS > 8 {
        network!(0 8, 4 12, 4 8, 2 10, 6 14, 6 10, 2 4, 6 8, 10 12);
        network!(1 9, 5 13, 5 9, 3 11, 7 15, 7 11, 3 5, 7 9, 11 13);
        network!(1 2, 3 4, 5 6, 7 8, 9 10, 11 12, 13 14);
    }
}

/// Merges neighbouring sorted columns, each `width` lanes wide, into columns twice as wide.
///
/// ```text
/// a0 b0        a0 a1        a0 a1
/// a1 b1   ->   a2 a3   ->   a2 a3     which is bitonic
/// a2 b2        b0 b1        b3 b2
/// a3 b3        b2 b3        b1 b0
/// ```
///
/// The last merge leaves one column as wide as the rows, so no transposition has to follow.
#[cfg_attr(not(unoptimised), inline(always))]
fn merge_columns<V: Vector, const ROWS: usize>(rows: &mut [V; ROWS], width: usize) {
    let columns = *rows;
    unroll!(for pair in 0..ROWS / 2 => {
        let (left, right) = columns[2 * pair].transpose(columns[2 * pair + 1], width);
        rows[pair] = left;
        rows[ROWS - 1 - pair] = right.reverse(2 * width);
    });
    sort_bitonic(rows, 2 * width);
}

/// Sorts each bitonic column of `width` lanes.
#[cfg_attr(not(unoptimised), inline(always))]
pub(crate) fn sort_bitonic<V: Vector, const ROWS: usize>(rows: &mut [V; ROWS], width: usize) {
    unroll!(for level in 0..ROWS.ilog2() as usize => {
        halve(rows, ROWS >> (level + 1));
    });
    unroll!(for pair in 0..ROWS / 2 => {
        (rows[2 * pair], rows[2 * pair + 1]) =
            sort_bitonic_lanes(rows[2 * pair], rows[2 * pair + 1], width);
    });
}

/// Orders the pairs of rows whose indices differ in the bit `distance`.
#[cfg_attr(not(unoptimised), inline(always))]
fn halve<V: Vector, const ROWS: usize>(rows: &mut [V; ROWS], distance: usize) {
    unroll!(for pair in 0..ROWS / 2 => {
        let low = 2 * pair - pair % distance;
        order_rows(rows, low, low + distance);
    });
}

/// Sorts each bitonic group of `width` lanes in two rows.
///
/// A transposition puts the keys to be compared in different rows, so that no lane of a minimum or
/// maximum is wasted. The compiler fuses the transpositions that lead back.
#[cfg_attr(not(unoptimised), inline(always))]
fn sort_bitonic_lanes<V: Vector>(mut a: V, mut b: V, width: usize) -> (V, V) {
    unroll!(for level in 0..V::LANES.ilog2() as usize => {
        let distance = V::LANES >> (level + 1);
        if distance < width {
            (a, b) = a.transpose(b, distance);
            (a, b) = a.min_max(b);
        }
    });
    unroll!(for level in 0..V::LANES.ilog2() as usize => {
        let distance = 1 << level;
        if distance < width {
            (a, b) = a.transpose(b, distance);
        }
    });
    (a, b)
}

/// Leaves the lesser key of each lane in row `low`, and the greater in row `high`.
#[cfg_attr(not(unoptimised), inline(always))]
pub(crate) fn order_rows<V: Vector>(rows: &mut [V], low: usize, high: usize) {
    (rows[low], rows[high]) = rows[low].min_max(rows[high]);
}
