//! Which prefixes are kept.

use std::vec::Vec;

use super::support::Counter;
use crate::Kernels;
use crate::runs::prefix;

/// The order of `u32`, posing as vectors or threads.
struct Fast {
    small_len: usize,
    grain: usize,
}

impl Kernels<u32> for Fast {
    fn is_less(&mut self, a: &u32, b: &u32) -> bool {
        a < b
    }

    fn small_len(&self) -> usize {
        self.small_len
    }

    fn grain(&self) -> usize {
        self.grain
    }
}

/// How many of `len` keys the sort is spared, if they start with a run of exactly `run_len`.
fn kept(len: u32, run_len: u32, descends: bool, kernels: &mut impl Kernels<u32>) -> usize {
    let keys = (len - run_len..len).chain(0..len - run_len);
    let mut v = Vec::from_iter(keys.map(|key| if descends { len - 1 - key } else { key }));
    let mut kept = v.len();
    prefix::sort(&mut v, kernels, |rest, _| {
        kept -= rest.len();
        rest.sort_unstable();
    });
    assert!(v.into_iter().eq(0..len));
    kept
}

#[test]
fn a_run_of_16_is_kept_in_a_slice_of_512() {
    for descends in [false, true] {
        for (len, run_len, expected) in [(511, 511, 0), (512, 512, 512), (512, 16, 16)] {
            assert_eq!(kept(len, run_len, descends, &mut Counter(0)), expected);
        }
        let mut counter = Counter(0);
        assert_eq!(kept(512, 15, descends, &mut counter), 0);
        assert!(counter.0 <= prefix::max_comparisons(512, 0));
    }
}

#[test]
fn vectors_and_threads_merge_only_a_short_rest() {
    for (small_len, grain) in [(64, usize::MAX), (32, 6399)] {
        let kept = |run_len| kept(6400, run_len, false, &mut Fast { small_len, grain });
        assert_eq!([6299, 6300].map(kept), [0, 6300]);
    }
}
