//! Partitioning among ties: what it achieves, and what it costs.

use core::ops::Range;
use std::vec::Vec;

use super::support::{Counter, shuffled};
use crate::Pivot;
use crate::quickxsort::split::split;

const LEN: usize = 1001;
const MARGIN: usize = 160;

/// The longest first part, and what the search may spend for each tie, at that length and margin.
const FIRST_PART: usize = MARGIN + MARGIN / 16 + 5;
const WORTH: usize = 7;

/// Splits round a pivot of 1, with `keys` after it. Returns the ties that were found, and the
/// comparisons beyond one pass.
fn run(keys: impl Iterator<Item = u32>, rank: Option<usize>) -> (Range<usize>, usize) {
    let (mut v, mut counter) = (Vec::from_iter([1].into_iter().chain(keys)), Counter(0));
    let ties = split(&mut v, Pivot::guaranteed(1, 0, MARGIN), rank, &mut counter);
    assert!(
        v[..ties.end].iter().all(|&key| key <= 1) && v[ties.start..].iter().all(|&key| key >= 1)
    );
    (ties, counter.0 as usize - (LEN - 1))
}

/// `less` keys of 0, `equal` of 1 and the rest of 2, each where `places` has those ranks.
fn keys(places: &[u32], less: usize, equal: usize) -> impl Iterator<Item = u32> {
    let key = move |place: usize| u32::from(place >= less) + u32::from(place >= less + equal);
    places.iter().map(move |&place| key(place as usize))
}

#[test]
fn both_sides_can_have_their_margin_and_ties_pay_for_their_search() {
    let rising = Vec::from_iter(0..LEN as u32 - 1);
    let falling = Vec::from_iter(rising.iter().rev().copied());
    for places in [shuffled(LEN as u32 - 1), rising, falling] {
        for less in (0..LEN - MARGIN).step_by(20) {
            for equal in (MARGIN.saturating_sub(less)..LEN - less).step_by(20) {
                let (ties, extra) = run(keys(&places, less, equal), None);
                assert!(ties.end > MARGIN && LEN - ties.start > MARGIN, "{less}, {equal}");
                assert!(extra <= FIRST_PART.max(WORTH * ties.len()), "{less}, {equal}: {extra}");
            }
        }
    }
}

#[test]
fn a_short_right_side_costs_only_the_first_part() {
    let ties_first = (0..LEN - 1).map(|place| u32::from(place < MARGIN));
    assert_eq!(run(ties_first.clone(), None), (LEN - 1 - MARGIN..LEN, MARGIN));
    // A selection that drops the left side does not ask again.
    assert_eq!(run(ties_first, Some(LEN - 1)), (LEN - 1..LEN, 0));
}

#[test]
fn common_ties_are_all_found_and_distinct_keys_take_one_pass() {
    let places = shuffled(LEN as u32 - 1);
    assert_eq!(run(keys(&places, 300, 400), None).0, 300..701);
    assert_eq!(run(keys(&places, 500, 0), None), (500..501, 0));
    // Here the lesser keys come first, which looks like ties.
    assert_eq!(run((0..LEN - 1).map(|place| 2 * u32::from(place >= 500)), None), (500..501, WORTH));
}
