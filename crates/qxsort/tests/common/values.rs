//! Numbers and strings whose bits are spread in the ways that matter to a sort that looks at them.

use rand::seq::IndexedRandom;
use rand::{Rng, RngExt};

/// `len` numbers in one of several distributions, chosen at random.
pub(crate) fn numbers(len: usize, rng: &mut impl Rng) -> Vec<u64> {
    let (kind, base, shift) = (rng.random_range(0..10), rng.next_u64(), rng.random_range(0..64));
    let few = Vec::from_iter((0..2 << rng.random_range(0..8)).map(|_| rng.next_u64()));
    let rarity = *[3, 20, 500].choose(rng).unwrap();
    let number = |_| match kind {
        0 | 1 => rng.next_u64(),
        2 => rng.next_u64() >> shift,
        3 => rng.next_u64() << shift,
        4 => rng.next_u64() >> rng.random_range(0..64),
        5 => *few.choose(rng).unwrap(),
        // Clusters, a narrow range anywhere, and one round zero.
        6 => few.choose(rng).unwrap() ^ rng.next_u64() >> shift,
        7 => base.wrapping_add(rng.random_range(0..few.len() as u64)),
        8 => (rng.next_u64() as i64 >> shift) as u64,
        _ if rng.random_ratio(1, rarity) => base ^ 1 << rng.random_range(0..64),
        _ => base,
    };
    (0..len).map(number).collect()
}

/// `len` byte strings in one of several distributions, chosen at random.
pub(crate) fn strings(len: usize, rng: &mut impl Rng) -> Vec<Vec<u8>> {
    let alphabets: [&[u8]; 4] = [b"\0", b"\0\xff", b"\0\x01a\x7f\x80\xff", b"abcdefghijklmnopqrst"];
    let (kind, alphabet) = (rng.random_range(0..7), *alphabets.choose(rng).unwrap());
    let word = |max_len: usize, rng: &mut dyn Rng| -> Vec<u8> {
        (0..rng.random_range(0..=max_len)).map(|_| *alphabet.choose(rng).unwrap()).collect()
    };
    // Long enough to outlast the budget for key calls, where the slice is short.
    let longest = if len <= 5000 { 1500 } else { 150 };
    let stem = word(*[8, 16, 40, longest].choose(rng).unwrap(), rng);
    let few = Vec::from_iter((0..2 << rng.random_range(0..7)).map(|_| word(30, rng)));
    let rarity = *[3, 20, 500].choose(rng).unwrap();
    let string = |_| match kind {
        0 => word(24, rng),
        1 => [&stem[..], &word(12, rng)].concat(),
        // Each leaves the stem at a length of its own.
        2 => [&stem[..rng.random_range(0..=stem.len())], &word(2, rng)].concat(),
        3 => [&stem[..], few.choose(rng).unwrap()].concat(),
        // Paths in a tree.
        4 => {
            [few.choose(rng).unwrap(), &stem[..], few.choose(rng).unwrap(), &word(3, rng)].concat()
        }
        // One string, or one stem, with outliers.
        _ if rng.random_ratio(1, rarity) => {
            [&stem[..rng.random_range(0..=stem.len())], &word(9, rng)].concat()
        }
        5 => stem.clone(),
        _ => [&stem[..], &word(9, rng)].concat(),
    };
    (0..len).map(string).collect()
}
