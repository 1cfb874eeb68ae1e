//! `qxsort-scalar LEN ARRAYS SEED` sorts arrays of 16-byte elements by a random key. It prints our
//! time for each element in nanoseconds, and then that of the standard library.
//!
//! It has no vector kernels if Cargo builds this package alone.

use std::env;
use std::hint::black_box;
use std::time::{Duration, Instant};

use rand_mt::Mt;

type Item = (u64, u64);

const SORTS: [fn(&mut [Item]); 2] =
    [|v| introsort_mqms::sort_by_key(v, |item| item.0), |v| v.sort_unstable_by_key(|item| item.0)];

fn main() {
    let numbers: Result<Vec<usize>, _> = env::args().skip(1).map(|text| text.parse()).collect();
    let Ok(&[len @ (1..), arrays @ (1..), seed]) = numbers.as_deref() else {
        eprintln!("usage: qxsort-scalar LEN ARRAYS SEED");
        std::process::exit(2);
    };
    let mut rng = Mt::new(seed as u32);
    let input = Vec::from_iter((0..(len * arrays) as u64).map(|index| (rng.next_u64(), index)));

    // As in xtask: the sorts take turns to start, and a batch counts by the best of three rounds.
    let mut best = [Duration::MAX; 2];
    for round in 0..if arrays > 1 { 3 } else { 1 } {
        for which in [0, 1].map(|turn| (round + turn + seed) % 2) {
            let mut batch = input.clone();
            let start = Instant::now();
            black_box(&mut batch).chunks_mut(len).for_each(SORTS[which]);
            best[which] = best[which].min(start.elapsed());
            for (output, input) in batch.chunks(len).zip(input.chunks(len)) {
                assert!(output.is_sorted_by_key(|item| item.0), "a slice is out of order");
                assert_eq!(fingerprint(output), fingerprint(input), "an element is lost");
            }
        }
    }
    for time in best {
        println!("{}", time.as_nanos() as f64 / input.len() as f64);
    }
}

fn fingerprint(v: &[Item]) -> u64 {
    v.iter().map(|&(key, index)| key.wrapping_mul(2 * index + 1)).fold(0, u64::wrapping_add)
}
