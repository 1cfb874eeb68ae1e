//! The figures in the crates' tables of costs.

use qxsort_testkit::kappa;

use crate::counts::mean_calls;
use crate::subject::Subject::Sort;
use crate::subject::{Basic, HYBRID, INTROSORT, UNDERSAMPLED};

const LEN: usize = 1 << 20;

/// The κ in the row of a README's table that starts with `label`.
fn stated(name: &str, label: &str) -> f64 {
    let path = format!("{}/../{name}/README.md", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let row = text.lines().find(|line| line.starts_with(label)).unwrap();
    let (_, term) = row.split_once("n log n ").unwrap();
    term.split_once('n').unwrap().0.replace('−', "-").replace(' ', "").parse().unwrap()
}

#[test]
fn each_readme_states_what_its_sort_takes() {
    let crates = [
        ("bmqms", Sort(Basic::Bmqms), 1),
        ("hqms", Sort(HYBRID), 15),
        ("introsort-mqms", INTROSORT, 2),
        ("mqms", Sort(Basic::Mqms), 1),
        ("mqms-undersampled", Sort(UNDERSAMPLED), 2),
        ("paged-mergesort", Sort(Basic::Paged), 1),
        ("qxsort-compact", Sort(Basic::Compact), 1),
        ("qxsort-stable", Sort(Basic::Stable), 2),
    ];
    let wrong = crates.into_iter().filter_map(|(name, subject, seeds)| {
        let [most, mean] = [subject.max_comparisons(LEN), mean_calls(subject, seeds)]
            .map(|calls| kappa(calls, LEN));
        // A bound is rounded up, but for terms of lower order.
        let is_right = (-0.0001..0.01).contains(&(stated(name, "| comparisons, at most") - most))
            && (stated(name, "| comparisons, random keys") - mean).abs() <= 0.15;
        (!is_right).then_some((name, most, mean))
    });
    assert_eq!(Vec::from_iter(wrong), []);
}
