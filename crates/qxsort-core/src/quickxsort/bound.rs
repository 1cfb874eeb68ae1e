//! The arithmetic behind `max_comparisons`. `docs/guarantees.md` has the proofs.

use core::f64::consts::LOG2_E;
use core::ops::RangeInclusive;

use super::gap_merge;
use crate::kernels::leaf;
pub use crate::kernels::leaf::max_comparisons as mergesort;
use crate::runs::prefix;

/// Mergesort takes at most n log n − 0.9139 n + 1 comparisons.
const MERGESORT_SAVING: f64 = 0.9139;

/// What the paper's Lemma 3.3 (ε) allows for a last run of imbalanced mergesort that is not full.
const UNEVEN_RUNS: f64 = 0.015;

/// The series log m = 2 log e · (z + z³/3 + z⁵/5 + …), where z = (m − 1)/(m + 1), by powers of z².
/// For m < 2, each term is under a ninth of the one before, so 9/8 of the last covers all the rest.
const LOG_SERIES: [f64; 8] =
    [1.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 7.0, 1.0 / 9.0, 1.0 / 11.0, 1.0 / 13.0, 1.125 / 15.0];

/// The base-2 logarithm of a positive number, which `core` does not have. It is exact at the powers
/// of two, errs upwards by less than 10^−9 between them, and never falls as `x` grows.
#[inline]
pub fn log2(x: f64) -> f64 {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const ONE: u64 = 1.0_f64.to_bits();

    let exponent = (x.to_bits() as i64 - ONE as i64) >> FRACTION_BITS;
    let mantissa = f64::from_bits(ONE | (x.to_bits() % (1 << FRACTION_BITS)));
    // In this form every step is monotonic in the mantissa, rounding included.
    let z = 1.0 - 2.0 / (mantissa + 1.0);
    let series = LOG_SERIES.iter().rfold(0.0, |sum, term| sum * (z * z) + term);
    exponent as f64 + (2.0 * LOG2_E * z * series).min(1.0)
}

/// One kind of round of QuickMergesort, in fractions of the slice that it starts with.
#[derive(Clone, Copy, Debug)]
pub struct Round {
    /// Comparisons for each element, to choose the pivot and to partition.
    pub cost: f64,
    /// Comparisons on top of those, for rounding the sample and the margin up.
    pub surcharge: f64,
    /// The least and the greatest share (α) that the buffer can have.
    pub buffer: [f64; 2],
}

impl Round {
    /// The κ that pays for this round however often it recurs: the paper's g, at its maximum. The
    /// cost of a round is convex in the buffer's share, so the ends of the range decide.
    #[inline]
    fn kappa(&self) -> f64 {
        let [least, most] = self.buffer.map(|buffer| {
            let sorted = 1.0 - buffer;
            let entropy = -buffer * log2(buffer) - sorted * log2(sorted);
            (self.cost - entropy) / sorted + mergesort_kappa(sorted / (2.0 * buffer))
        });
        least.max(most)
    }
}

/// Mergesort's κ on data that is `runs` (ℓ) times as long as two buffers: the paper's f.
#[inline]
fn mergesort_kappa(runs: f64) -> f64 {
    let runs = runs.max(2.0);
    let imbalance = runs / 2.0 + 0.5 - 1.0 / runs - log2(runs);
    let searches = (runs / 2.0 + 2.5) * gap_merge::SEARCH_OVERHEAD;
    imbalance + UNEVEN_RUNS + searches - MERGESORT_SAVING
}

/// The most comparisons that a variant of QuickMergesort takes when every round is one of `rounds`,
/// its scan for a sorted prefix included. Its κ falls from a length of 512 on. Saturates.
#[inline]
pub fn quick_mergesort(len: usize, rounds: &[Round]) -> u64 {
    if len <= leaf::MAX_LEN {
        return mergesort(len);
    }
    let kappa = rounds.iter().map(Round::kappa).fold(0.0, f64::max);
    let surcharge = rounds.iter().map(|round| round.surcharge).fold(0.0, f64::max) + 1.0;
    // A round at least halves the slice, and none starts from a leaf.
    let log = log2(len as f64);
    let most_rounds = log + 1.0 - f64::from(leaf::MAX_LEN.ilog2());
    let calls = len as f64 * (log + kappa) + surcharge * most_rounds + 1.0;
    prefix::max_comparisons(len, calls as u64)
}

/// A κ that covers `bound` at all of `lens`, from its value at a dozen lengths for each doubling. A
/// bound does not fall, so the end of a stretch of lengths covers all of it.
pub(crate) fn sampled_kappa(lens: RangeInclusive<usize>, bound: impl Fn(usize) -> u64) -> f64 {
    let (mut covered, mut kappa) = (lens.start() - 1, f64::NEG_INFINITY);
    while covered < *lens.end() {
        let first = covered + 1;
        covered = first.saturating_add(first / 16).min(*lens.end());
        match bound(covered) {
            u64::MAX => return f64::INFINITY,
            calls => kappa = kappa.max(calls as f64 / first as f64 - log2(first as f64)),
        }
    }
    kappa
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn log2_is_a_little_high() {
        for x in (1..5000).map(|i| f64::from(i) / 1000.0).chain([1e-10, 1e19]) {
            assert!((-1e-14..1e-9).contains(&(log2(x) - x.log2())), "{x}");
        }
    }

    #[test]
    fn log2_is_exact_at_powers_of_two_and_never_falls() {
        assert_eq!([0.25, 1.0, 1024.0].map(log2), [-2.0, 0.0, 10.0]);
        for start in [1.0, 1.3, 1.9, 2.0_f64] {
            let neighbours = (0..2000).map(|i| f64::from_bits(start.to_bits() - 1000 + i));
            assert!(neighbours.map(log2).is_sorted(), "{start}");
        }
    }

    #[test]
    fn the_cost_of_a_round_is_convex_in_the_buffers_share() {
        let cost = |thousandths: u32| {
            let buffer = f64::from(thousandths) / 1000.0;
            (1.0 - buffer) * Round { cost: 1.0, surcharge: 0.0, buffer: [buffer; 2] }.kappa()
        };
        for i in 2..500 {
            assert!(2.0 * cost(i) <= cost(i - 1) + cost(i + 1), "{i}");
        }
    }

    #[test]
    fn mergesort_solves_its_recurrence() {
        assert_eq!([mergesort(0), mergesort(1)], [0, 0]);
        for len in 2..5000 {
            assert_eq!(
                mergesort(len),
                mergesort(len / 2) + mergesort(len - len / 2) + len as u64 - 1
            );
            let smooth = len as f64 * (log2(len as f64) - MERGESORT_SAVING) + 1.0;
            assert!(mergesort(len) as f64 <= smooth);
        }
    }

    #[test]
    fn kappa_is_the_papers_g_plus_the_searches() {
        let cost = 1.0 + 41.0 / 33.0;
        for (buffer, g, runs) in [(0.5, 1.59, 2.0), (1.0 / 11.0, 1.57, 5.0)] {
            let kappa = Round { cost, surcharge: 0.0, buffer: [buffer; 2] }.kappa();
            let searches = (runs / 2.0 + 2.5) * 10.0 / 1024.0;
            assert!((kappa - searches - g).abs() < 0.01, "{kappa}");
        }
    }
}
