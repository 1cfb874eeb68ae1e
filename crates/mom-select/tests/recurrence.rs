//! The closed-form bounds against the exact recurrences of the code, rounding and cut-offs
//! included.

use mom_select::internal::Group;
use mom_select::median_of_medians;
use qxsort_core::internal::quickxsort::bound;
use qxsort_core::internal::runs::prefix;

const MAX_LEN: usize = 2047;

/// What the search for ties may spend on a slice of `len`, for the pivot and for each tie.
fn worth(len: usize) -> u64 {
    u64::from(len.ilog2() - 2).min(12)
}

/// The longest first part, which is compared again if the right side is short.
fn first_part(margin: usize) -> u64 {
    (margin + margin / 16 + 5) as u64
}

/// The worst case of the median of medians at each length.
fn selection(with_ties: bool) -> Vec<u64> {
    let mut worst: Vec<u64> = (0..=16).map(bound::mergesort).collect();
    for len in worst.len()..=20 * MAX_LEN {
        let count = len / 9;
        let margin = Group::Nine.margin(count, count / 2);
        let ties = worth(len).max(if with_ties { first_part(margin) } else { 0 });
        let round = (12 * count + len - count) as u64 + ties + worst[count];
        // Each tie that the search finds leaves too.
        let found = 0..=if with_ties && len <= MAX_LEN { len - 1 - margin } else { 0 };
        let rest = found.map(|found| worth(len) * found as u64 + worst[len - 1 - margin - found]);
        worst.push((round + rest.max().unwrap()).max(worst[len - 1]));
    }
    worst
}

fn imbalanced_mergesort(len: usize, buffer: usize) -> u64 {
    let runs = len.saturating_sub(4 * buffer).div_ceil(2 * buffer);
    let merges = runs * len - runs - runs * runs.saturating_sub(1) * buffer;
    let balanced = bound::mergesort(len - runs * 2 * buffer);
    runs as u64 * bound::mergesort(2 * buffer) + merges as u64 + balanced
}

/// The worst case of QuickMergesort at each length, with a margin of one in `divisor`.
fn quick_mergesort(group: Group, divisor: usize, selection: &[u64]) -> Vec<u64> {
    let mut worst: Vec<u64> = (0..=64).map(bound::mergesort).collect();
    // For each buffer: the most that mergesort takes, and the search for the ties that it is spared.
    let mut beside = vec![0; MAX_LEN];
    for len in worst.len()..=MAX_LEN {
        let margin = group.pivot(&mut vec![0; len], len.div_ceil(divisor), &mut u8::lt).margin();
        let count = margin / group.weight() * 2 + 1;
        let round = (count * group.comparisons() + len - count) as u64 + selection[count];

        let worth = worth(len);
        let go_on = (1..=(len - 1) / 2).filter_map(|buffer| {
            let is_new = len == 65 || len.is_power_of_two();
            let sorted = if is_new { buffer } else { len - 1 - buffer }..len - buffer;
            let calls = sorted.map(|sorted| {
                imbalanced_mergesort(sorted, buffer) + worth * (len - buffer - sorted) as u64
            });
            let before = if is_new { 0 } else { beside[buffer] + worth };
            beside[buffer] = calls.fold(before, u64::max);
            (buffer >= margin).then(|| beside[buffer] + worst[buffer])
        });
        // Ties that are a buffer for both sides cost the most if one side has all the rest.
        let finish = (margin.max(2)..=len).map(|ties| {
            (worth * ties as u64).max(first_part(margin)) + imbalanced_mergesort(len - ties, ties)
        });
        let short_right =
            first_part(margin) + imbalanced_mergesort(len - 1 - margin, margin) + worst[margin];
        worst.push(round + go_on.chain(finish).fold(short_right, u64::max));
    }
    worst
}

#[test]
fn the_median_of_medians_stays_below_its_constants() {
    for (len, (distinct, ties)) in selection(false).into_iter().zip(selection(true)).enumerate() {
        assert!(distinct <= 20 * len as u64, "{len}");
        assert!(ties <= median_of_medians::max_comparisons(len), "{len}");
    }
}

#[test]
fn quick_mergesort_stays_below_its_bound() {
    let selection = selection(true);
    for (group, divisor) in [
        (Group::Three, 3),
        (Group::Fifteen, 5),
        (Group::Fifteen, 6),
        (Group::Fifteen, 11),
        (Group::Fifteen, 100),
    ] {
        let rounds = group.rounds(1.0 / divisor as f64);
        for (len, calls) in quick_mergesort(group, divisor, &selection).into_iter().enumerate() {
            let calls = prefix::max_comparisons(len, calls);
            assert!(calls <= bound::quick_mergesort(len, &rounds), "{group:?}, 1/{divisor}, {len}");
        }
    }
}

#[test]
fn short_slices_stay_below_what_the_default_theta_promises() {
    let worst = quick_mergesort(Group::Fifteen, 11, &selection(true));
    let kappa = |len: usize| {
        (prefix::max_comparisons(len, worst[len]) + 1) as f64 / len as f64 - (len as f64).log2()
    };
    let most = (65..=MAX_LEN).map(kappa).fold(0.0, f64::max);
    assert!((1.31..1.32).contains(&most), "{most}");
}

/// The proof that a search for ties pays for itself needs κ ≥ log(n/margin) − 2.
#[test]
fn ties_that_end_the_sort_have_paid_for_their_search() {
    const LEN: usize = 1 << 30;
    for thirtieths in 30..3000 {
        let share = 6.0 / f64::from(thirtieths);
        let calls = bound::quick_mergesort(LEN, &Group::Fifteen.rounds(share));
        let least = share.min(1.0 / 7.0);
        assert!(calls as f64 / LEN as f64 - 30.0 >= -least.log2() - 2.0, "{thirtieths}");
    }
}
