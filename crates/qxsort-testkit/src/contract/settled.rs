//! Whether an output is right.

use std::fmt::Debug;
use std::ops::Range;

/// Fails unless sorting the gaps between the `settled` ranges of `output` leaves `input`, sorted.
pub fn check_settled<K: Ord + Clone + Debug>(
    input: &[K],
    output: &[K],
    settled: impl IntoIterator<Item = Range<usize>>,
) {
    let (mut expected, mut finished) = (input.to_vec(), output.to_vec());
    expected.sort_unstable();

    let mut settled = Vec::from_iter(settled);
    settled.sort_by_key(|range| range.start);
    let mut gap_start = 0;
    for range in settled {
        finished[gap_start..range.start.max(gap_start)].sort_unstable();
        gap_start = gap_start.max(range.end);
    }
    finished[gap_start..].sort_unstable();

    if let Some(i) = (0..input.len()).find(|&i| finished[i] != expected[i]) {
        panic!("rank {i} is {:?}, and should be {:?}", finished[i], expected[i]);
    }
}

/// Fails unless each index of `origins` is in it once.
pub fn check_permutation(origins: &[usize]) {
    let mut seen = vec![false; origins.len()];
    for &origin in origins {
        assert!(!std::mem::replace(&mut seen[origin], true), "element {origin} is there twice");
    }
}

#[test]
#[should_panic = "rank 1 is 4"]
fn a_median_with_a_greater_element_before_it_is_caught() {
    check_settled(&[1, 2, 3, 4, 5], &[1, 4, 3, 2, 5], Some(2..3));
}
