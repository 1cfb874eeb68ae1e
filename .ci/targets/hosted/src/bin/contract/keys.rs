//! The calls that look into keys, whose packing must not depend on byte order or pointer width.

use std::any::type_name;

use crate::{allocator, inputs};

/// A key's bits, and its place in the input.
type Record = (u64, usize);

fn records() -> impl Iterator<Item = Vec<Record>> {
    inputs::all().map(|keys| keys.into_iter().zip(0..).collect())
}

/// `sort_by_key` sorts by an honest key function, and loses nothing to one that changes its answer.
pub fn check_unstable<K: Ord>(key: fn(u64) -> K) {
    let mut random = hosted::random();
    for input in records() {
        for is_honest in [true, false] {
            let mut v = input.clone();
            let key_of = |record: &Record| key(if is_honest { record.0 } else { random() });
            allocator::forbid(|| introsort_mqms::sort_by_key(&mut v, key_of));
            let is_sorted = v.is_sorted_by_key(|record| key(record.0));
            assert!(is_sorted || !is_honest, "{} keys of type {}", v.len(), type_name::<K>());
            assert!(is_permutation(&v, &input), "an element was lost");
        }
    }
}

pub fn check_stable() {
    let key = |record: &Record| record.0 as i16 >> 4;
    for input in records() {
        let mut expected = input.clone();
        expected.sort_by_key(key);
        let (mut by_key, mut by_comparator) = (input.clone(), input);
        allocator::forbid(|| qxsort_stable::sort_by_key(&mut by_key, key));
        allocator::forbid(|| {
            qxsort_stable::sort_by(&mut by_comparator, |a, b| key(a).cmp(&key(b)))
        });
        assert!(by_key == expected && by_comparator == expected, "{} records", expected.len());
    }
}

/// The strings have up to 15 bytes, with zero bytes, ties and prefixes among them.
pub fn check_bytes() {
    let string =
        |bits: u64| u128::from(bits & !0xfe00).to_be_bytes()[bits as usize % 8 + 1..].to_vec();
    for keys in inputs::all() {
        let mut v = Vec::from_iter(keys.into_iter().map(string));
        v.iter_mut().step_by(3).for_each(|string| string.truncate(string.len() * 2 / 3));
        let mut expected = v.clone();
        expected.sort_unstable();
        allocator::forbid(|| introsort_mqms::sort_by_bytes(&mut v, |string| string));
        assert!(v == expected, "{} strings", v.len());
    }
}

pub fn check_indices() {
    for mut keys in inputs::all() {
        let mut expected = Vec::from_iter(keys.iter().copied().zip(0_u32..));
        expected.sort_unstable();
        let mut order = vec![0_u32; keys.len()];
        allocator::forbid(|| introsort_mqms::argsort(&keys, &mut order));
        allocator::forbid(|| introsort_mqms::permute(&mut keys, &mut order).unwrap());
        assert!(keys.into_iter().zip(order).eq(expected));
    }
}

fn is_permutation(v: &[Record], input: &[Record]) -> bool {
    let mut unseen = Vec::from_iter(input.iter().copied().map(Some));
    v.iter().all(|&record| unseen[record.1].take() == Some(record))
}
