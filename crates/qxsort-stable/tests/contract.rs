//! The contract, and what the stable sort promises on top. Every trial checks the order of ties.

use std::panic::{AssertUnwindSafe, catch_unwind};

use qxsort_stable::{NanLast, Stable};
use qxsort_testkit::contract::{Size, Sort, Trial, case, check_try_sort_by, watch};
use qxsort_testkit::{STACK_BYTES, Shape, kappa, on_stack};

const STABLE: Sort<Stable> = Sort::new(Stable).stable();

qxsort_testkit::contract! {
    sort: [STABLE],
}

qxsort_testkit::contract_by_key! {
    sort_by_key: [STABLE],
}

#[test]
fn try_sort_by_stops_at_the_first_error() {
    check_try_sort_by(&Stable);
}

#[test]
fn ties_keep_their_order_round_every_page_and_table() {
    // A page holds 2048, 372 or 16 of these, and a table of places 3072.
    let limits = [
        (Size::Bytes8, [2048, 4096]),
        (Size::Bytes44, [372, 3072]),
        (Size::Bytes1024, [3072, 3088]),
    ];
    for (size, limits) in limits {
        for len in limits.into_iter().flat_map(|limit| limit - 1..=limit + 1) {
            for shape in [
                Shape::TwoValues,
                Shape::RootDistinct,
                Shape::Permutation,
                Shape::Sawtooth,
                Shape::OrganPipe,
            ] {
                case(shape, || Trial::new(&STABLE, size, len).on_keys(&shape.keys(len, 1)));
            }
        }
    }
}

#[test]
fn more_pages_than_a_table_lists_fit_a_small_stack() {
    let keys = Shape::FewDistinct.keys(16 * 3072 + 700, 1);
    on_stack("pages".into(), STACK_BYTES, || {
        Trial::new(&STABLE, Size::Bytes1024, keys.len()).on_keys(&keys);
    });
}

#[test]
fn nearly_sorted_ties_keep_their_order() {
    for &shape in Shape::ALL {
        let keys = Vec::from_iter(shape.keys(20_000, 1).iter().map(|key| key / 3));
        case(shape, || Trial::new(&STABLE, Size::Bytes8, keys.len()).on_keys(&keys));
    }
}

#[test]
fn order_saves_calls_without_strays_being_set_aside() {
    for (shape, len, most) in [
        (Shape::ReversedWithTies, 100, 2.3),
        (Shape::ReversedWithTies, 20_000, 2.1),
        (Shape::ReversedFewReplaced, 20_000, 13.0),
        (Shape::NearlySorted, 200, 5.0),
    ] {
        let trial = Trial::new(&STABLE, Size::Bytes8, len);
        let calls = trial.on_keys(&shape.keys(len, 1)).calls as f64 / len as f64;
        assert!(calls <= most, "{shape} at {len}: {calls}");
    }
}

#[test]
fn a_common_key_takes_one_pass_to_reach_and_one_to_finish() {
    let keys = Shape::MostlyEqual.keys(20_000, 1);
    let calls = Trial::new(&STABLE, Size::Bytes8, keys.len()).on_keys(&keys).calls;
    // The other twentieth takes about 0.45 for each element of the whole.
    assert!(calls as f64 <= 2.6 * keys.len() as f64, "{calls}");
}

#[test]
fn a_descent_with_ties_may_end_anywhere() {
    for place in 0..100 {
        let mut keys = Vec::from_iter((0..100).rev().map(|key| key / 3));
        keys[place] = 16;
        Trial::new(&STABLE, Size::Bytes8, keys.len()).on_keys(&keys);
    }
}

#[test]
fn nans_keep_their_order_though_they_are_primitive() {
    let nan = |payload| NanLast(f32::from_bits(f32::NAN.to_bits() + payload));
    let mut v =
        Vec::from_iter((0..3000).map(|i| if i % 2 == 0 { nan(i) } else { NanLast(-(i as f32)) }));
    qxsort_stable::sort(&mut v);
    assert!(v.is_sorted() && v[1500..].is_sorted_by_key(|nan| nan.0.to_bits()));
}

#[test]
fn kappa_is_at_most_seven() {
    for len in (2..3000).chain((12..58).map(|log| 1 << log)) {
        assert!(kappa(qxsort_stable::max_comparisons(len), len) <= 7.0, "{len}");
    }
}

fn merge<const WORDS: usize>(keys: &[u32], mid: usize) -> Vec<usize> {
    let merged = watch::<WORDS>(keys.len(), keys.len() as u64 * 17 / 16, |v, see| {
        qxsort_stable::merge_by(v, mid, |a, b| {
            see(&[a, b]);
            keys[a.origin as usize].cmp(&keys[b.origin as usize])
        });
    });
    merged.origins
}

#[test]
fn merge_is_stable_and_loses_nothing_on_unsorted_runs() {
    for len in [0, 1, 2, 40, 513, 5000, 20_000] {
        for mid in [0, 1, len / 40, len / 5, len / 2, len - len / 31, len].map(|mid| mid.min(len)) {
            let mut keys = Shape::RootDistinct.keys(len, 1);
            merge::<6>(&keys, mid);
            keys[..mid].sort_unstable();
            keys[mid..].sort_unstable();
            for origins in [merge::<0>(&keys, mid), merge::<6>(&keys, mid), merge::<9>(&keys, mid)]
            {
                assert!(
                    origins.is_sorted_by_key(|&origin| (keys[origin], origin)),
                    "{len} at {mid}"
                );
            }
        }
    }
}

#[test]
fn merge_names_a_mid_beyond_the_slice() {
    let mut v = [2, 1];
    let panic = catch_unwind(AssertUnwindSafe(|| qxsort_stable::merge(&mut v, 3))).unwrap_err();
    assert_eq!(
        panic.downcast_ref::<String>().unwrap(),
        "mid 3 is out of bounds for a slice of length 2"
    );
    assert_eq!(v, [2, 1]);
}
