//! The pivot rule, and the bound that the manual derives for it.

use hqms::{Hqms, Sorter};
use qxsort_core::{Pivot, PivotRule};

#[test]
fn hopes_until_it_misses() {
    let pivot = |rule: Hqms, after_miss| rule.choose(&mut [0; 3300], after_miss, &mut u8::lt);
    assert_eq!(pivot(Hqms::new(), false), Pivot::hoped(3, 1, 207));
    assert_eq!(pivot(Hqms::with_delta(6, 15).unwrap(), false), Pivot::hoped(3, 1, 1320));
    assert_eq!(pivot(Hqms::new(), true), Pivot::guaranteed(101, 50, 300));
    assert_eq!(Hqms::with_delta(3, 48), Ok(Hqms::new()));
    assert_eq!(
        [(1, 2), (0, 2), (3, 5), (1, 0)].map(|(a, b)| Hqms::with_delta(a, b).is_ok()),
        [true, false, false, false]
    );
}

#[test]
fn has_the_documented_bound() {
    let kappa = |sorter: Hqms| sorter.max_comparisons(1 << 20) as f64 / f64::from(1 << 20) - 20.0;
    assert_eq!(format!("{:.2}", kappa(Hqms::new())), "3.75");
    // With δ = 1/101, a hit can leave ℓ = 50, for which the paper's f is 18.9.
    assert!((19.9..20.3).contains(&kappa(Hqms::with_delta(1, 101).unwrap())));
}

#[test]
fn a_tiny_delta_has_the_documented_cost() {
    let kappa = |denominator| {
        let bound = Hqms::with_delta(1, denominator).unwrap().max_comparisons(1 << 20);
        (bound as f64 / f64::from(1 << 20) - 20.0).ceil()
    };
    assert_eq!([32, 1000].map(kappa), [5.0, 244.0]);
}
