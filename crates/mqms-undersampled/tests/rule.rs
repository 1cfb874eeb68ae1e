//! The pivot rule, and the bound that the manual derives for it.

use mqms_undersampled::{MqmsUndersampled, Sorter};
use qxsort_core::{Pivot, PivotRule};

#[test]
fn samples_one_element_in_theta() {
    let pivot = |rule: MqmsUndersampled| rule.choose(&mut [0; 3300], false, &mut u8::lt);
    let with_theta = |numerator, denominator| MqmsUndersampled::with_theta(numerator, denominator);
    assert_eq!(pivot(MqmsUndersampled::new()), Pivot::guaranteed(101, 50, 300));
    assert_eq!(pivot(with_theta(7, 1).unwrap()), Pivot::guaranteed(31, 15, 95));
    assert_eq!(
        [(1, 1), (29, 30), (8, 7), (1, 0)].map(|(a, b)| with_theta(a, b).is_ok()),
        [true, false, false, false]
    );
}

#[test]
fn has_the_documented_bound() {
    let kappa = mqms_undersampled::max_comparisons(1 << 20) as f64 / f64::from(1 << 20) - 20.0;
    assert_eq!(format!("{kappa:.2}"), "1.79");
}

#[test]
fn plain_sort_takes_numbers_and_other_keys() {
    let (mut numbers, mut words) = ([3_u32, 1, 2], ["pear", "fig"]);
    mqms_undersampled::sort(&mut numbers);
    mqms_undersampled::sort(&mut words);
    assert_eq!((numbers, words), ([1, 2, 3], ["fig", "pear"]));
}

#[test]
fn a_large_theta_has_the_documented_cost() {
    let kappa = |theta| {
        let bound = MqmsUndersampled::with_theta(theta, 1).unwrap().max_comparisons(1 << 20);
        (bound as f64 / f64::from(1 << 20) - 20.0).ceil()
    };
    assert_eq!([10, 100].map(kappa), [9.0, 119.0]);
}
