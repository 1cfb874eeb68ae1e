//! The sorters that keep a sorted prefix: what they win, and that their bounds cover it.

use std::cmp::Ordering;

use rand::RngExt;

use super::algorithm::Subject;
use super::report::case;
use super::trial::{Size, Trial};
use crate::{Shape, rng};

/// A permutation whose first `run_len` keys are sorted.
fn with_prefix(len: usize, run_len: usize) -> Vec<u32> {
    let mut keys = Shape::Permutation.keys(len, 1);
    keys[..run_len].sort_unstable();
    keys
}

/// Sorted and reversed slices take at most n calls.
pub fn one_run_takes_one_pass(subject: Subject) {
    for len in [512, 1000, 20_000] {
        for shape in [Shape::Sorted, Shape::Reversed, Shape::ReversedWithTies, Shape::AllEqual] {
            let calls = Trial::new(subject, Size::Bytes8, len).on_keys(&shape.keys(len, 1)).calls;
            assert!(calls <= len as u64, "{subject:?} on {len} {shape}: {calls} calls");
        }
    }
}

/// A few keys after a long run take little more than a binary search each.
pub fn an_appended_key_adds_a_binary_search(subject: Subject) {
    check_appended(subject, 5);
}

/// The same for a sort that takes twice the calls on what was appended, as heapsort does.
pub fn an_appended_key_adds_a_binary_search_and_a_slow_sort(subject: Subject) {
    check_appended(subject, 12);
}

/// Allows each appended key `extra` calls beyond its binary search.
fn check_appended(subject: Subject, extra: usize) {
    for (len, appended) in [(1000, 1), (1000, 10), (20_000, 3), (20_000, 200)] {
        let ascending = with_prefix(len, len - appended);
        let descending = Vec::from_iter(ascending.iter().map(|key| !key));
        for keys in [ascending, descending] {
            let calls = Trial::new(subject, Size::Bytes8, len).on_keys(&keys).calls as usize;
            let target = len + appended * (len.ilog2() as usize + extra);
            assert!(calls <= target, "{subject:?}, {appended} of {len}: {calls} calls");
        }
    }
}

/// The proof's inequality, with the worst case of each step.
pub fn a_kept_prefix_pays_for_its_scan_and_its_merge(subject: Subject) {
    for len in (512..2600_usize).step_by(29).chain([1024, 1025, 1 << 16]) {
        for kept in 16..=len {
            let (short, long) = (kept.min(len - kept), kept.max(len - kept));
            let log_stride = long.checked_div(short).map_or(usize::BITS - 1, usize::ilog2);
            let merge = short * (log_stride as usize + 1) + (long >> log_stride);
            let rest = subject.max_comparisons(len - kept);
            let calls = (kept + 1 + merge) as u64 + rest;
            assert!(calls <= subject.max_comparisons(len), "{subject:?}, {kept} of {len}");
        }
    }
}

/// The contract holds if the order ends where the prefix does.
pub fn a_comparator_may_lie_after_any_prefix(subject: Subject) {
    let (len, mut rng) = (2350, rng(1));
    for run_len in [15, 16, 17, 100, len / 2, len - 17, len - 1] {
        for chance_of_less in [0.0, 0.5, 0.97, 1.0] {
            let mut answer = |a: usize, b: usize| match a.max(b).cmp(&run_len) {
                Ordering::Less => a.cmp(&b),
                Ordering::Equal => b.cmp(&a),
                _ if rng.random_bool(chance_of_less) => Ordering::Less,
                _ => Ordering::Greater,
            };
            let trial = Trial::new(subject, Size::Bytes8, len);
            case((run_len, chance_of_less), || trial.answering(&mut answer));
        }
    }
}
