//! Sorting by byte strings.

use std::sync::Mutex;

use qxsort_testkit::contract::{Outcome, case, interrupt, watch};
use qxsort_testkit::{STACK_BYTES, Shape, on_stack, rng};
use rand::RngExt;

/// Keeps `bytes` for good. They stay reachable, so that a leak checker reports only real leaks.
fn kept(bytes: Vec<u8>) -> &'static [u8] {
    static KEPT: Mutex<Vec<&[u8]>> = Mutex::new(Vec::new());
    let bytes = &*Box::leak(bytes.into_boxed_slice());
    KEPT.lock().unwrap().push(bytes);
    bytes
}

fn run(len: usize, key: &mut dyn FnMut(usize) -> &'static [u8]) -> Outcome {
    watch::<0>(len, 2 * introsort_mqms::max_comparisons(len), |v, see| {
        introsort_mqms::sort_by_bytes(v, |element| {
            see(&[element]);
            key(element.origin as usize)
        });
    })
}

/// Sorts on a small stack, checks the result, and returns the key calls for each string.
fn check(strings: &[&'static [u8]]) -> f64 {
    let (mut calls, mut expected, mut plain) = (0, strings.to_vec(), strings.to_vec());
    expected.sort_unstable();
    on_stack("strings".into(), STACK_BYTES, || {
        let outcome = run(strings.len(), &mut |origin| strings[origin]);
        assert!(outcome.origins.iter().map(|&origin| &strings[origin]).eq(&expected));
        calls = outcome.calls;
        introsort_mqms::sort(&mut plain);
    });
    assert!(plain == expected);
    calls as f64 / strings.len() as f64
}

/// Strings of up to `max_len` bytes out of `alphabet`, after a common `prefix`.
fn random(len: usize, prefix: &[u8], alphabet: &[u8], max_len: usize) -> Vec<&'static [u8]> {
    let mut rng = rng(len as u32);
    let string = |_| {
        let rest = (0..rng.random_range(0..=max_len))
            .map(|_| alphabet[rng.random_range(0..alphabet.len())]);
        kept(prefix.iter().copied().chain(rest).collect())
    };
    (0..len).map(string).collect()
}

#[test]
fn empty_strings_zero_bytes_and_prefixes() {
    for len in (0..70).chain([511, 512, 513, 1500, 9000]) {
        for (alphabet, max_len) in
            [(&b"\0"[..], 30), (b"\0\xff", 20), (b"\0\0\0\0\0\0\x01", 60), (b"abcdefghijklmnop", 9)]
        {
            for prefix in [&b""[..], b"common/", b"a longer common prefix"] {
                case((len, alphabet, prefix), || check(&random(len, prefix, alphabet, max_len)));
            }
        }
    }
}

#[test]
fn every_shape_of_text() {
    for shape in Shape::ALL {
        let text = |key| str::from_utf8(kept(format!("item {key:012}").into())).unwrap();
        let mut v = Vec::from_iter(shape.keys(3000, 1).into_iter().map(text));
        case(shape, || check(&Vec::from_iter(v.iter().map(|text| text.as_bytes()))));
        introsort_mqms::sort(&mut v);
        assert!(v.is_sorted(), "{shape}");
    }
}

#[test]
fn a_few_different_strings_that_agree_in_their_words() {
    let texts: [&'static [u8]; 6] = [b"", b"abcdef", b"abcdef\0", b"abcdefg", b"abcdefgh", b"b"];
    for (len, count) in [40, 600, 5000].into_iter().flat_map(|len| [3, 6].map(|count| (len, count)))
    {
        let places = Shape::Permutation.keys(len, 1);
        check(&Vec::from_iter(places.iter().map(|&place| texts[place as usize % count])));
    }
}

#[test]
fn a_shared_megabyte_is_left_to_comparisons_at_once() {
    let mut strings = random(100, &[b'x'; 1 << 20], b"abcd", 12);
    strings.extend([&strings[0][..1000], &strings[0][..500_000], b""]);
    let calls = check(&strings);
    assert!(calls <= 15.0, "{calls} calls each");
}

#[test]
fn strings_that_are_all_prefixes_of_one_take_few_calls() {
    let longest = kept(vec![0; 20_000]);
    let strings = Vec::from_iter(
        Shape::Permutation.keys(20_000, 1).iter().map(|&len| &longest[..len as usize]),
    );
    let calls = check(&strings);
    assert!(calls <= 30.0, "{calls} calls each");
}

#[test]
fn strings_that_change_or_panic_lose_nothing() {
    let mut rng = rng(1);
    let texts = |len| [random(len, b"common prefix", b"\0\0\0a", 40), random(len, b"", b"ab", 1)];
    for strings in [7, 20, 300, 3000].into_iter().flat_map(texts) {
        let len = strings.len();
        let honest = run(len, &mut |origin| strings[origin]).calls;
        for turn in 0..100 {
            let (from, mut calls) = (rng.random_range(0..honest), 0);
            let outcome = run(len, &mut |origin| {
                calls += 1;
                match turn % 5 {
                    _ if calls <= from => strings[origin],
                    0 => strings[rng.random_range(0..len)],
                    1 => b"",
                    2 => &[0; 1000],
                    3 => &strings[origin][..strings[origin].len().min(calls as usize % 13)],
                    _ => interrupt(),
                }
            });
            assert_eq!(outcome.was_interrupted, turn % 5 == 4);
        }
    }
}
