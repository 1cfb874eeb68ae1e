//! However deep the keys agree, 64 KiB of stack is enough.

use qxsort::{Key, OrderBy, max_comparisons};
use qxsort_testkit::contract::without_allocating;
use qxsort_testkit::{STACK_BYTES, Shape, on_stack, rng};

use crate::common::action::Action;

/// Runs every action on elements of `WORDS` words, the first of which is an index into `keys`.
fn check<K: Key + Ord + Sync, const WORDS: usize>(keys: &[K]) {
    let len = keys.len();
    let indices = Shape::Permutation.keys(len, 1);
    for action in Action::all(len, &mut rng(len as u32)) {
        let mut v = Vec::from_iter(indices.iter().map(|&index| [index; WORDS]));
        let mut calls = 0;
        on_stack(format!("{action:?} on {len} keys"), STACK_BYTES, || {
            without_allocating(|| {
                action.run(v.order_by(|element| {
                    calls += 1;
                    &keys[element[0] as usize]
                }));
            });
        });
        if matches!(action, Action::Sort | Action::SortUnstable) {
            assert!(v.is_sorted_by_key(|element| &keys[element[0] as usize]), "{action:?}");
            assert!(calls <= 2 * max_comparisons(len), "{action:?} took {calls} calls");
        }
    }
}

#[test]
fn a_megabyte_of_shared_prefix() {
    let text = [&[b'a'; (1 << 20) + 300][..], b"b"].concat();
    let keys = Vec::from_iter((0..300).map(|start| &text[start..text.len() - start % 2]));
    check::<_, 1>(&keys);
}

#[test]
fn strings_that_part_one_at_a_time() {
    let text = [b'a'; 20_000];
    for (len, step) in [(2500, 8), (20_000, 1)] {
        let keys = Vec::from_iter((0..len).map(|place| &text[..place * step]));
        check::<_, 1>(&keys);
    }
}

/// Each word halves the group that goes on, which is the deepest that recursion can get.
#[test]
fn large_elements_whose_keys_part_in_halves() {
    let spelt = |place: u32| (0..13).flat_map(move |bit| [(place >> bit & 1) as u8; 14]);
    let strings = Vec::from_iter((0..1 << 13).map(|place| Vec::from_iter(spelt(place))));
    let keys = Vec::from_iter(strings.iter().map(Vec::as_slice));
    check::<_, 1>(&keys);
    check::<_, 256>(&keys);
}

#[test]
fn lists_of_lists() {
    let lists = Vec::from_iter((0..700).map(|place: u64| vec![place; place as usize % 4]));
    let keys = Vec::from_iter((0..300).map(|place| &lists[..400 + place]));
    check::<_, 1>(&keys);
}
