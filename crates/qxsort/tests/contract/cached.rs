//! `sort_cached` is stable and makes each key once, whatever the keys do.

use std::cell::Cell;
use std::cmp::Reverse;
use std::rc::Rc;

use qxsort::{Key, KeyWriter, OrderBy};
use qxsort_testkit::contract::{interrupt, uncounted, watch};
use qxsort_testkit::rng;

use crate::common::lengths;
use crate::common::values::{numbers, strings};

/// Checks the order of `0..len` by `key` that `sort` gives.
fn check<K: Ord>(len: usize, key: impl Fn(usize) -> K, sort: fn(&mut [usize], Make<K>)) {
    let (mut v, mut asked) = (Vec::from_iter(0..len), Vec::new());
    let mut expected = v.clone();
    sort(&mut v, &mut |&place| {
        asked.push(place);
        key(place)
    });
    assert!(if len < 2 { asked.is_empty() } else { asked == expected }, "length {len}");
    expected.sort_by_cached_key(|&place| key(place));
    assert!(v == expected, "length {len}");
}

type Make<'a, K> = &'a mut dyn FnMut(&usize) -> K;

#[test]
fn as_the_standard_sort_by_cached_key() {
    let rng = &mut rng(1);
    for len in lengths(40_000) {
        let (numbers, strings) = (numbers(len, rng), strings(len, rng));
        check(len, |i| strings[i].to_ascii_uppercase(), |v, key| v.order_by(key).sort_cached());
        check(
            len,
            |i| Reverse(numbers[i]),
            |v, key| v.order_by(|x| key(x).0).descending().sort_cached(),
        );
    }
}

/// A key that has a new value whenever it is read, until it panics.
struct Fickle {
    reads_left: Rc<Cell<u64>>,
}

impl Key for Fickle {
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        let Some(left) = self.reads_left.get().checked_sub(1) else { interrupt() };
        self.reads_left.set(left);
        [0_u8; 40][..(left % 41 * 17 % 41) as usize].write_key(out);
    }
}

#[test]
fn keys_that_lie_or_panic_lose_nothing_and_are_dropped() {
    for len in lengths(3000).filter(|&len| len >= 2) {
        // Whether a panic comes as the keys are made, as they are read, or never.
        for (makes, reads) in [(len - 1, u64::MAX), (len, len as u64 - 1), (len, u64::MAX)] {
            let reads_left = Rc::new(Cell::new(reads));
            let outcome = watch::<2>(len, len as u64, |v, see| {
                let order = v.order_by(|x| {
                    see(&[x]);
                    if x.origin as usize == makes {
                        interrupt();
                    }
                    Fickle { reads_left: reads_left.clone() }
                });
                uncounted(|| order.sort_cached());
            });
            assert_eq!(outcome.was_interrupted, makes < len || reads < u64::MAX, "length {len}");
            assert!(!outcome.was_interrupted || outcome.origins.is_sorted(), "length {len}");
            assert_eq!(Rc::strong_count(&reads_left), 1, "length {len}");
        }
    }
}
