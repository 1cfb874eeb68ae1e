//! Prints κ, in "comparisons = n log n + κ n", for random keys and for `max_comparisons`.

use paged_mergesort::{max_comparisons, sort_by};
use qxsort_testkit::{Shape, count_comparisons, kappa};

/// Each length sorts about this many keys, which settles the third decimal.
const KEYS: usize = 1 << 21;

fn main() {
    println!("| n | mean κ | κ of `max_comparisons` |\n|---|---|---|");
    for len in [1000, 5000, 10_000, 17_000, 1 << 16, 100_000, 1_000_000, 1 << 20] {
        let seeds = (KEYS / len) as u32;
        let calls: u64 = (0..seeds)
            .map(|seed| Shape::Permutation.keys(len, seed))
            .map(|mut v| count_comparisons(|compare| sort_by(&mut v, compare)))
            .sum();
        let mean = kappa(calls / u64::from(seeds), len);
        println!("| {len} | {mean:.3} | {:.3} |", kappa(max_comparisons(len), len));
    }
}
