//! `argsort` and `permute`.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use introsort_mqms::{argsort, argsort_by, argsort_by_key, permute};
use qxsort_testkit::contract::{case, check_permutation, without_allocating};
use qxsort_testkit::{Shape, rng};

fn check<T: Ord + Clone + Debug>(keys: &[T]) {
    let mut expected = Vec::from_iter(0..keys.len());
    expected.sort_by_key(|&i| &keys[i]);
    let (mut narrow, mut wide, mut v) =
        (vec![7_u32; keys.len()], vec![7_usize; keys.len()], keys.to_vec());
    without_allocating(|| {
        argsort(keys, &mut narrow);
        argsort(keys, &mut wide);
        permute(&mut v, &mut narrow).unwrap();
    });
    assert!(wide == expected && narrow.iter().map(|&i| i as usize).eq(wide));
    assert!(v.iter().eq(expected.iter().map(|&i| &keys[i])));
}

#[test]
fn the_order_is_that_of_a_stable_sort() {
    for len in (0..40).chain([600, 5000]) {
        for shape in Shape::ALL {
            let keys = shape.keys(len, 1);
            // One far key leaves the others the same leading bits.
            let far = |key: u32| if key == keys[0] { i64::MIN } else { key.into() };
            case((shape, len), || {
                check(&keys);
                check(&Vec::from_iter(keys.iter().map(|&key| far(key))));
                check(&Vec::from_iter(keys.iter().map(|&key| (far(key), u64::from(key % 3)))));
                check(&Vec::from_iter(keys.iter().map(|&key| Some(key))));
            });
        }
    }
}

#[test]
fn a_liar_still_leaves_each_index_once() {
    let mut rng = rng(1);
    for len in [5, 30, 3000] {
        let (keys, mut order, mut calls) = (vec![0_u8; len], vec![0_usize; len], 0);
        argsort_by(&keys, &mut order, |_, _| {
            calls += 1;
            (rng.next_u32() % 3).cmp(&1)
        });
        check_permutation(&order);
        assert!(calls <= introsort_mqms::max_comparisons(len));
        for shift in [0, 40, 63] {
            argsort_by_key(&keys, &mut order, |_| rng.next_u64() >> (rng.next_u32() % 2 * shift));
            check_permutation(&order);
        }
    }
}

#[test]
fn argsort_names_a_wrong_length_before_it_writes() {
    let mut order = [9_u32; 2];
    let panic = catch_unwind(AssertUnwindSafe(|| argsort(&[1, 2, 3], &mut order))).unwrap_err();
    assert_eq!(
        panic.downcast_ref::<String>().unwrap(),
        "there are 3 keys, but the order has length 2"
    );
    assert_eq!(order, [9, 9]);
}

#[test]
fn permute_names_the_fault_and_changes_nothing() {
    let faults: [(&[u32], &str); 4] = [
        (&[2, 0], "the slice has length 3, but the order has length 2"),
        (&[2, 3, 0], "index 3 at place 1 of the order is out of range for length 3"),
        (
            &[2, 0, 1 << 31 | 1],
            "index 2147483649 at place 2 of the order is out of range for length 3",
        ),
        (&[2, 0, 2], "index 2 is repeated at place 2 of the order"),
    ];
    for (faulty, message) in faults {
        let (mut v, mut order) = (['a', 'b', 'c'], faulty.to_vec());
        assert_eq!(permute(&mut v, &mut order).unwrap_err().to_string(), message);
        assert_eq!((v, &order[..]), (['a', 'b', 'c'], faulty));
    }
}
