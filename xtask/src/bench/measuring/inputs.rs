//! Inputs for a [`Pair`](super::pair::Pair).

use qxsort_testkit::{Element, Shape};
use rand::RngExt;
use rand_mt::Mt;

use super::calls::Shared;
use super::pair::Input;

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

/// From 5 to 12 small letters.
pub(crate) fn word(bits: u64) -> String {
    let letter = |place| char::from(b'a' + (bits / 8 / 26_u64.pow(place) % 26) as u8);
    (0..5 + bits as u32 % 8).map(letter).collect()
}
