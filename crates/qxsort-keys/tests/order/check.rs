//! What must hold of any two keys. The fuzzer and the tests of the derive macro use it too.

use std::cmp::Ordering;
use std::fmt::Debug;

use qxsort_keys::{Key, KeyWriter};

/// What fills a window before a key is recorded in it.
const UNTOUCHED: u64 = 0x5a5a_5a5a_5a5a_5a5a;

type Write<'a> = &'a dyn Fn(&mut KeyWriter<'_>);

/// A key as a user writes one, with the default `compare_key`.
struct ByHand<'a>(Write<'a>);

impl Key for ByHand<'_> {
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        self.0(out);
    }
}

/// Asserts that `a` and `b` are in the order `expected` by every way of asking.
pub(crate) fn assert_order<K: Key + Debug + ?Sized>(a: &K, b: &K, expected: Ordering) {
    let pair = &(std::any::type_name::<K>(), a, b);
    assert_eq!(a.compare_key(b), expected, "compare_key: {pair:?}");
    assert_eq!(b.compare_key(a), expected.reverse(), "compare_key, swapped: {pair:?}");
    assert_words([&|out| a.write_key(out), &|out| b.write_key(out)], K::MAX_BITS, expected, pair);
}

/// The part of [`assert_order`] that is compiled only once.
fn assert_words(keys: [Write<'_>; 2], max_bits: usize, expected: Ordering, pair: &dyn Debug) {
    for key in keys {
        assert_windows(key, pair);
        assert!(max_bits == usize::MAX || has_bits(key, max_bits), "MAX_BITS: {pair:?}");
    }
    let [a, b] = keys.map(words);
    assert_eq!(a.cmp(&b), expected, "words: {pair:?}");
    assert!(a == b || !(a.starts_with(&b) || b.starts_with(&a)), "a prefix: {pair:?}");
    assert_eq!(ByHand(keys[0]).compare_key(&ByHand(keys[1])), expected, "by hand: {pair:?}");

    // Whatever comes before and after must not matter, nor where in a word the keys start.
    for offset in [1, 4, 5, 31, 52, 53, 60, 61, 64] {
        let between = |key: usize, after: u8| {
            move |out: &mut KeyWriter<'_>| {
                out.write_bits(1, offset);
                out.reversed(|out| keys[key](out));
                after.write_key(out);
            }
        };
        for (x, y) in [(0, u8::MAX), (u8::MAX, 0)] {
            let order = words(&between(0, x)).cmp(&words(&between(1, y)));
            assert_eq!(order, expected.reverse().then(x.cmp(&y)), "at bit {offset}: {pair:?}");
        }
        assert_windows(&between(0, 0x81), pair);
    }
}

/// All the words of a key.
fn words(key: Write<'_>) -> Vec<u64> {
    let mut words = vec![0; 16];
    loop {
        let len = KeyWriter::record(0, &mut words, key);
        if len <= words.len() {
            words.truncate(len);
            return words;
        }
        words.resize(2 * words.len(), 0);
    }
}

/// Asserts that every window shows its part of the same words, and says whether more follow.
fn assert_windows(key: Write<'_>, pair: &dyn Debug) {
    let words = words(key);
    for depth in 0..words.len() + 2 {
        let rest = words.get(depth..).unwrap_or_default();
        for width in 1..=8 {
            let (mut window, mut expected) = ([UNTOUCHED; 8], [UNTOUCHED; 8]);
            let shown = rest.len().min(width);
            expected[..shown].copy_from_slice(&rest[..shown]);
            let len = KeyWriter::record(depth, &mut window[..width], key);
            assert_eq!(
                (window, len.min(width + 1)),
                (expected, rest.len().min(width + 1)),
                "{width} words from {depth}: {pair:?}"
            );
        }
    }
}

/// Whether a key writes exactly `bits`: a bit that follows it must then be the last that is set.
fn has_bits(key: Write<'_>, bits: usize) -> bool {
    let words = words(&|out| {
        key(out);
        true.write_key(out);
    });
    words.len() == bits / 64 + 1 && words[bits / 64].trailing_zeros() as usize == 63 - bits % 64
}
