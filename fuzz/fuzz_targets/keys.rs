//! The calls by key, with key functions that change their answers and panic.

#![no_main]

use std::sync::LazyLock;

use arbitrary::Arbitrary;
use qxsort_fuzz::{Ask, Element, Keys, Trial, Work};

#[derive(Arbitrary, Debug, PartialEq)]
enum Call {
    Introsort,
    Wide,
    Bytes,
    Undersampled,
    Stable,
    Argsort,
}

#[derive(Arbitrary, Debug)]
struct ByKey {
    call: Call,
    /// Where the high and the low byte of a key go in a number.
    shifts: [u8; 2],
}

impl ByKey {
    /// A number that is ordered as `key` is, with gaps that are hard on radix passes.
    fn spread(&self, key: u16) -> u64 {
        let ([high, low], shift) = (key.to_be_bytes().map(u64::from), self.shifts[0] % 25);
        high << (shift + 8 + self.shifts[1] % 25) | low << shift
    }
}

/// A string for each key, in the same order: long shared stretches, zero bytes, and prefixes.
static STRINGS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let string = |key: u16| {
        let [high, low] = key.to_be_bytes();
        [&[high >> 6][..], &[0; 17], &[high, low >> 4], &[0; 45][..3 * usize::from(low % 16)]]
            .concat()
    };
    (0..=u16::MAX).map(string).collect()
});

impl Work for ByKey {
    fn run<T: Element>(&self, v: &mut [T], ask: Ask) {
        let mut key = |element: &T| {
            let tag = element.tag();
            ask(&[tag]).map_or(tag.key, |lie| tag.key.wrapping_mul(lie as u16))
        };
        let number: &mut dyn FnMut(&T) -> u64 = &mut |element| self.spread(key(element));
        match self.call {
            Call::Introsort => introsort_mqms::sort_by_key(v, number),
            Call::Undersampled => mqms_undersampled::sort_by_key(v, number),
            Call::Stable => qxsort_stable::sort_by_key(v, number),
            Call::Wide => introsort_mqms::sort_by_key(v, |element| {
                let number = number(element);
                (number >> 20, number % (1 << 20))
            }),
            Call::Bytes => {
                introsort_mqms::sort_by_bytes(v, |element| &STRINGS[usize::from(key(element))])
            }
            Call::Argsort => {
                let mut order = vec![0_u32; v.len()];
                introsort_mqms::argsort_by_key(v, &mut order, number);
                introsort_mqms::permute(v, &mut order).unwrap();
            }
        }
    }

    fn max_calls(&self, len: usize) -> u64 {
        2 * match self.call {
            Call::Undersampled => mqms_undersampled::max_comparisons(len),
            Call::Stable => qxsort_stable::max_comparisons(len),
            _ => introsort_mqms::max_comparisons(len),
        }
    }

    fn check(&self, output: &[(u16, u16)]) {
        assert!(output.is_sorted_by_key(|&(key, _)| key));
        assert!(output.is_sorted() || !matches!(self.call, Call::Stable | Call::Argsort));
    }
}

libfuzzer_sys::fuzz_target!(|input: (ByKey, Trial, Keys)| {
    let (by_key, trial, keys) = input;
    trial.run(&keys.to_vec(), &by_key);
});
