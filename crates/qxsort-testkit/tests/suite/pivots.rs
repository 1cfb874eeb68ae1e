//! The rank guarantees of the pivot rules.

use bmqms::Bmqms;
use hqms::Hqms;
use mom_select::internal::Group;
use mqms::Mqms;
use mqms_undersampled::MqmsUndersampled;
use qxsort_core::PivotRule;
use qxsort_core::internal::quickxsort::split;
use qxsort_testkit::{Adversary, Compare, End, Shape, count_comparisons};

use crate::case;
use crate::subject::{check_settled, theta};

/// By the 0-1 principle, this covers groups of any keys.
#[test]
fn a_pseudomedian_has_its_weight_on_either_side() {
    for group in [Group::Three, Group::Nine, Group::Fifteen] {
        for bits in 0..1_u32 << group.size() {
            let mut v = Vec::from_iter((0..group.size()).map(|i| bits >> i & 1));
            let calls = count_comparisons(|compare| {
                group.gather(&mut v, 1, &mut |a: &u32, b: &u32| compare(a, b).is_lt());
            });
            let equals = v.iter().filter(|&&key| key == v[0]).count();
            assert!(equals >= group.weight(), "{group:?} on {bits:b}");
            assert_eq!(v.iter().sum::<u32>(), bits.count_ones(), "{group:?} on {bits:b}");
            assert!(calls <= group.comparisons() as u64, "{group:?} on {bits:b}");
        }
    }
}

/// Chooses a guaranteed pivot and partitions round it. Returns its margin and its place.
pub(crate) fn one_round(
    rule: &impl PivotRule,
    v: &mut [u32],
    compare: Compare<u32>,
) -> (usize, usize) {
    let mut is_less = |a: &u32, b: &u32| compare(a, b).is_lt();
    let pivot = rule.choose(v, true, &mut is_less);
    assert!(pivot.is_guaranteed());
    (pivot.margin(), split(v, pivot, None, &mut is_less).start)
}

/// Checks that `rule` promises `share` of a slice on either side, and keeps its promise.
fn check_guarantee(rule: impl PivotRule, share: f64) {
    for len in (65..=300).chain([1000, 4099, 30_000]) {
        let killers = End::BOTH.map(|end| {
            let attack = Adversary::new(end).attack(len, |v, compare| {
                one_round(&rule, v, compare);
            });
            attack.killer
        });
        let shapes = Shape::ALL.iter().map(|shape| shape.keys(len, 1));
        for (input, keys) in shapes.chain(killers).enumerate() {
            case((share, len, input), || {
                let mut v = keys.clone();
                let (margin, place) = one_round(&rule, &mut v, &mut u32::cmp);
                check_settled(&keys, &v, Some(place..place + 1));
                // A slice need not be an odd number of whole groups, and the pivot is in one.
                assert!(margin as f64 >= share * (len - 30) as f64 - 1.0, "margin {margin}");
                assert!(v.iter().filter(|&&key| key <= v[place]).count() > margin);
                assert!(v.iter().filter(|&&key| key >= v[place]).count() > margin);
            });
        }
    }
}

#[test]
fn guaranteed_pivots_have_their_margins() {
    check_guarantee(Bmqms, 1.0 / 3.0);
    check_guarantee(Mqms, 1.0 / 5.0);
    check_guarantee(MqmsUndersampled::new(), 1.0 / 11.0);
    check_guarantee(theta(31, 30), 6.0 / 31.0);
    check_guarantee(theta(20, 1), 1.0 / 100.0);
    check_guarantee(Hqms::new(), 1.0 / 11.0);
}

/// Two keys, of which the greater is as rare as it can be for a pivot from `count` groups of
/// fifteen: just over half the groups have it, in two rows of three of their triples.
fn tie_killer(len: usize, count: usize) -> Vec<u32> {
    let mut keys = vec![0; len];
    for part in keys.chunks_exact_mut(len / 5).take(3) {
        for row in part.chunks_exact_mut(len / 5 / 3).take(2) {
            row[..count.div_ceil(2)].fill(1);
        }
    }
    keys
}

/// The pivot's ties are all that its right side can have, and some of them come early and go left.
#[test]
fn ties_can_make_a_round_compare_its_margin_again_and_little_more() {
    for (rule, divisor) in [(theta(11, 5), 11), (theta(1, 1), 5)] {
        for len in [3000_usize, 10_007, 100_000] {
            let margin = rule.choose(&mut vec![0; len], false, &mut u32::lt).margin();
            assert!(margin.abs_diff(len / divisor) < 6);
            let count = margin / 6 * 2 + 1;
            let mut v = tie_killer(len, count);
            let pivot = rule.choose(&mut v, false, &mut u32::lt);
            let calls = count_comparisons(|compare| {
                let ties =
                    split(&mut v, pivot, None, &mut |a: &u32, b: &u32| compare(a, b).is_lt());
                assert!(len - ties.start > margin);
            });
            let again = calls as usize - (len - count);
            assert!((margin..=margin + margin / 16 + 5).contains(&again), "{again} of {margin}");
        }
    }
}
