//! Inputs for a [`Pair`](super::pair::Pair).

use std::sync::LazyLock;

use qxsort_testkit::{Element, Shape, elements, float};
use rand::RngExt;
use rand_mt::Mt;

use super::pair::{Input, Shared};

/// Each element is made from 64 random bits.
pub(crate) fn random<T>(element: impl Fn(u64) -> T + Shared) -> impl Input<T> {
    move |len, rng: &mut Mt| (0..len).map(|_| element(rng.random())).collect()
}

/// The same with `count(len)` different elements to draw from.
pub(crate) fn out_of<T>(count: fn(usize) -> usize, element: fn(u64) -> T) -> impl Input<T>
where
    T: 'static,
{
    move |len, rng: &mut Mt| {
        let pool = Vec::<u64>::from_iter((0..count(len)).map(|_| rng.random()));
        (0..len).map(|_| element(pool[rng.random_range(0..pool.len())])).collect()
    }
}

pub(crate) fn shaped<T: Element>(shape: Shape) -> impl Input<T> {
    move |len, rng: &mut Mt| shape.generate(len, rng.random())
}

/// Elements for the keys that `keys` gives for a length.
pub(crate) fn keyed(
    keys: impl Fn(u32, &mut Mt) -> Vec<u32> + Send + Sync + 'static,
) -> impl Input<u64> {
    move |len, rng: &mut Mt| elements(&keys(len as u32, rng))
}

/// From 5 to 12 small letters.
pub(crate) fn word(bits: u64) -> String {
    let letter = |place| char::from(b'a' + (bits / 8 / 26_u64.pow(place) % 26) as u8);
    (0..5 + bits as u32 % 8).map(letter).collect()
}

pub(crate) fn letter(bits: u64) -> char {
    char::from_u32(0x20 + bits as u32 % 0x3000).expect("below the surrogates")
}

pub(crate) fn two_halves(bits: u64) -> (u32, u32) {
    ((bits >> 32) as u32, bits as u32)
}

pub(crate) fn scored(bits: u64) -> (f32, u32) {
    (float(bits), bits as u32)
}

/// The most [`indices`] in an array.
pub(crate) const COLUMN_LEN: usize = 1 << 22;

/// Each array indexes a window of the column that starts at one of these many places.
const WINDOWS: u32 = 1 << 16;

/// Random keys, for [`indices`] to point at.
pub(crate) static COLUMN: LazyLock<Vec<u64>> = LazyLock::new(|| {
    let rng = &mut qxsort_testkit::rng(0);
    (0..COLUMN_LEN + WINDOWS as usize).map(|_| rng.random()).collect()
});

/// Consecutive places of [`COLUMN`], ascending.
pub(crate) fn indices(len: usize, rng: &mut Mt) -> Vec<u32> {
    (rng.random_range(0..WINDOWS)..).take(len).collect()
}
