//! Every implementation of `Key` has the order of `Ord`.

mod check;
mod types;

use std::cell::Cell;
use std::cmp::Reverse;
use std::fmt::Debug;
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use check::assert_order;
use qxsort_core::NanLast;
use qxsort_keys::{Key, KeyWriter};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_mt::Mt64;

/// The bytes at which some encoding changes its ways.
const EDGES: &[u8] = b"\x00\x01\x02-./0a\x7f\x80\xaf\xfe\xff";

/// Two strings of bytes that differ by one edit, so that the keys built from them share a lot.
fn similar_bytes(rng: &mut Mt64) -> [Vec<u8>; 2] {
    let alphabet: Vec<u8> = match rng.random_range(0..4) {
        0 => (0..=u8::MAX).collect(),
        1 => b"/./-aceg\x01".to_vec(),
        _ => (0..3).map(|_| *EDGES.choose(rng).unwrap()).collect(),
    };
    let max_len = *[2, 4, 16, 40, 160].choose(rng).unwrap();
    let len = rng.random_range(1..=max_len);
    let a: Vec<u8> = (0..len).map(|_| *alphabet.choose(rng).unwrap()).collect();
    let (mut b, place) = (a.clone(), rng.random_range(0..len));
    match rng.random_range(0..4) {
        0 => b.truncate(place),
        1 => b.insert(place, *EDGES.choose(rng).unwrap()),
        2 => b[place] = *EDGES.choose(rng).unwrap(),
        _ => b[place] ^= 1 << rng.random_range(0..8),
    }
    [a, b]
}

fn assert_all_pairs<K: Key + Ord + Debug>(keys: &[K]) {
    for a in keys {
        keys.iter().for_each(|b| assert_order(a, b, a.cmp(b)));
    }
}

#[test]
fn similar_keys_of_every_type() {
    let mut rng = Mt64::seed_from_u64(21);
    for (number, check) in types::checks().enumerate() {
        let pairs = (0..400).map(|_| similar_bytes(&mut rng));
        let checked = pairs.filter(|[a, b]| check([a, b])).count();
        assert!(checked > 200, "check {number} built only {checked} pairs");
    }
}

#[test]
fn strings_that_are_prefixes_or_end_in_zeros() {
    let tails = ["", "\0", "\0\0", "\u{1}", "a"];
    let strings: Vec<_> =
        (0..16).flat_map(|len| tails.map(|tail| "a".repeat(len) + tail)).collect();
    assert_all_pairs(&strings);
    assert_all_pairs(&[("a", 255_u8), ("a\0", 0), ("ab", 0), ("", 255), ("\0", 0)]);
    assert_all_pairs(&[("a", "b"), ("ab", ""), ("", "ab"), ("a", ""), ("a", "\0")].map(Reverse));
    assert_all_pairs(&[&[][..], &[""], &["", ""], &["\0"], &["a", ""], &["a"]].map(Reverse));
}

#[test]
fn floats_times_and_nested_options_at_their_edges() {
    let floats = [f64::NAN, f64::INFINITY, f64::MAX, 1.0, 5e-324, 0.0].map(|x| [x, -x]).concat();
    for (&a, &b) in floats.iter().flat_map(|a| floats.iter().map(move |b| (a, b))) {
        assert_order(&a, &b, NanLast(a).cmp(&NanLast(b)));
        let (a, b) = (a as f32, b as f32);
        assert_order(&a, &b, NanLast(a).cmp(&NanLast(b)));
    }
    let (epoch, far) = (SystemTime::UNIX_EPOCH, Duration::from_secs(1 << 63));
    let spans = [0, 1, 999_999_999, 1_000_000_000, 1_000_000_001].map(Duration::from_nanos);
    let spans = spans.into_iter().chain([far - spans[1], far]);
    let times = spans.flat_map(|span| [epoch.checked_sub(span), epoch.checked_add(span)]);
    assert_all_pairs(&times.flatten().collect::<Vec<_>>());
    assert_all_pairs(&[None, Some(None), Some(Some(0_u8)), Some(Some(255))]);
    assert_all_pairs(&[None, Some(None), Some(Some(()))]);
}

#[test]
fn paths_compare_by_components() {
    let paths = r"a/b a-b a//b a/./b a/ a a/. a/.. a/../b a/- a/.b a./b /a //a ./a ../a ../../a
        /../a ./../a .././a . .. ... / - C: C:a C:\a c:\a a\b \\host\share\a \\?\C:\a/b \\?\C:\a\.";
    assert_all_pairs(&paths.split_whitespace().chain([""]).map(PathBuf::from).collect::<Vec<_>>());
}

/// Every string of up to `len` of the characters that matter in a path.
fn short_paths(len: usize) -> Vec<String> {
    let shorter = if len == 0 { Vec::new() } else { short_paths(len - 1) };
    let longer = shorter.iter().flat_map(|rest| ["/", ".", "\0", "a"].map(|c| c.to_owned() + rest));
    longer.chain([String::new()]).collect()
}

#[test]
fn every_short_piece_of_a_path_at_every_place() {
    let names = "usr/lib-x/.cache/some.name/abcdefghi";
    let surroundings = (0..names.len()).flat_map(|len| [(len, ""), (len, "z"), (len, names)]);
    for (len, after) in surroundings {
        let pieces = short_paths(if len == 0 { 4 } else { 3 });
        let path = |piece: &String| PathBuf::from([&names[..len], piece, after].concat());
        let mut paths: Vec<_> = pieces.iter().map(path).collect();
        paths.sort();
        // Words are in a total order, so neighbours prove it. `compare_key` needs every pair.
        paths.windows(2).for_each(|pair| assert_order(&pair[0], &pair[1], pair[0].cmp(&pair[1])));
        for a in &paths {
            paths.iter().for_each(|b| assert_eq!(a.compare_key(b), a.cmp(b), "{a:?} {b:?}"));
        }
    }
}

#[test]
fn keys_longer_than_a_window_of_the_default_comparison() {
    for len in [111, 112, 113, 224, 225, 500] {
        assert_all_pairs(&["", "\0", "b"].map(|tail| "a".repeat(len) + tail));
        assert_all_pairs(&[&[][..], &[0], &[9]].map(|tail| [&vec![7_u16; len], tail].concat()));
    }
}

#[test]
fn narrow_fields_share_a_word_and_arrays_add_nothing() {
    fn words(key: impl Key) -> Vec<u64> {
        let mut window = [0; 8];
        let len = KeyWriter::record(0, &mut window, |out| key.write_key(out));
        window[..len].to_vec()
    }
    assert_eq!(words((-128_i8, true, 1_u32)), [1 << 55 | 1 << 23]);
    assert_eq!(words([1_u16, 2, 3, 4]), [0x0001_0002_0003_0004]);
    assert_eq!(
        words([0xab_u8; 20]),
        [0xabab_abab_abab_abab, 0xabab_abab_abab_abab, 0xabab_abab << 32]
    );
    assert_eq!(<(Option<u32>, Reverse<char>)>::MAX_BITS, 54);
    assert_eq!(<[u8; 32]>::MAX_BITS, 256);
    assert_eq!(<(u8, &u8)>::MAX_BITS, usize::MAX);
}

#[test]
fn a_deep_word_of_a_list_reads_only_its_own_elements() {
    #[derive(Clone, Copy)]
    struct Counted<'a>(&'a Cell<usize>);

    impl Key for Counted<'_> {
        const MAX_BITS: usize = 32;

        fn write_key(&self, out: &mut KeyWriter<'_>) {
            self.0.set(self.0.get() + 1);
            0_u32.write_key(out);
        }
    }

    let reads = Cell::new(0);
    let list = [Counted(&reads); 1000];
    KeyWriter::record(300, &mut [0], |out| list.write_key(out));
    assert!((2..=3).contains(&reads.take()));
    KeyWriter::record(300, &mut [0], |out| list[..].write_key(out));
    assert!((2..=3).contains(&reads.take()));
}
