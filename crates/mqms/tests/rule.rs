//! The pivot rule, and the bound that the manual derives for it.

use qxsort_core::{Pivot, PivotRule};

#[test]
fn samples_every_whole_group() {
    let pivot = mqms::Mqms.choose(&mut [0; 333], false, &mut u8::lt);
    assert_eq!(pivot, Pivot::guaranteed(21, 10, 65));
}

#[test]
fn has_the_documented_bound() {
    let kappa = mqms::max_comparisons(1 << 20) as f64 / f64::from(1 << 20) - 20.0;
    assert_eq!(format!("{kappa:.2}"), "4.89");
}
