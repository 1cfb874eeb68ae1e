//! The types of element that the orders are checked on.

use std::sync::Arc;

use rand::{Rng, RngExt};

use crate::common::values::{numbers, strings};

pub(crate) trait Element: Clone + Send {
    const MAX_LEN: usize = 100_000;

    fn draw(len: usize, rng: &mut impl Rng) -> Vec<Self>;

    /// Notes the element's place in the input, if it has room for that.
    fn label(&mut self, _place: u32) {}

    /// What tells the element from others, even from those that it ties with.
    fn identity(&self) -> u64;
}

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Element for $integer {
            fn draw(len: usize, rng: &mut impl Rng) -> Vec<Self> {
                numbers(len, rng).into_iter().map(|number| number as Self).collect()
            }

            fn identity(&self) -> u64 {
                *self as u64
            }
        }
    )+};
}

integers!(i8, u32, i64);

impl Element for f32 {
    fn draw(len: usize, rng: &mut impl Rng) -> Vec<Self> {
        let numbers = numbers(len, rng);
        // NaNs tie, but can be told apart.
        let share_of_edges = if rng.random() { 0.0 } else { 0.3 };
        let float = |number: u64| match rng.random_bool(share_of_edges) {
            true if rng.random() => Self::from_bits(rng.next_u32() | 0x7f80_0001),
            true => [0.0, -0.0, Self::INFINITY, Self::NEG_INFINITY][rng.random_range(0..4)],
            false => Self::from_bits(number as u32),
        };
        numbers.into_iter().map(float).collect()
    }

    fn identity(&self) -> u64 {
        self.to_bits().into()
    }
}

/// A string that owns its bytes, so that losing or doubling one is a leak or a double free.
impl Element for Arc<[u8]> {
    fn draw(len: usize, rng: &mut impl Rng) -> Vec<Self> {
        strings(len, rng).into_iter().map(Self::from).collect()
    }

    fn identity(&self) -> u64 {
        self.as_ptr().addr() as u64
    }
}

/// Eight bytes: a key, and the place in the input.
impl Element for (u32, u32) {
    fn draw(len: usize, rng: &mut impl Rng) -> Vec<Self> {
        u32::draw(len, rng).into_iter().map(|key| (key, 0)).collect()
    }

    fn label(&mut self, place: u32) {
        self.1 = place;
    }

    fn identity(&self) -> u64 {
        self.1.into()
    }
}

/// A record with fields of several types. `PADDING` makes it larger by as many words.
#[derive(Clone)]
pub(crate) struct Row<const PADDING: usize = 0> {
    /// It has few values, so that the steps after it have work to do.
    pub(crate) team: u16,
    pub(crate) score: f32,
    pub(crate) time: i64,
    pub(crate) name: Arc<[u8]>,
    place: u32,
    padding: [u32; PADDING],
}

impl<const PADDING: usize> Element for Row<PADDING> {
    const MAX_LEN: usize = if PADDING == 0 { 100_000 } else { 16_385 };

    fn draw(len: usize, rng: &mut impl Rng) -> Vec<Self> {
        let teams = 1 << rng.random_range(0..11);
        let fields = (numbers(len, rng).into_iter().zip(f32::draw(len, rng)))
            .zip(i64::draw(len, rng).into_iter().zip(Arc::<[u8]>::draw(len, rng)));
        let row = |((team, score), (time, name)): ((u64, _), _)| {
            let team = (team % teams) as u16;
            Self { team, score, time, name, place: 0, padding: [0; PADDING] }
        };
        fields.map(row).collect()
    }

    fn label(&mut self, place: u32) {
        (self.place, self.padding) = (place, [place; PADDING]);
    }

    fn identity(&self) -> u64 {
        assert!(self.padding == [self.place; PADDING], "element {} is torn", self.place);
        self.place.into()
    }
}

/// A list of optional strings, whose first entries are often those of other lists.
pub(crate) type List = Arc<[Option<Arc<[u8]>>]>;

impl Element for List {
    const MAX_LEN: usize = 10_000;

    fn draw(len: usize, rng: &mut impl Rng) -> Vec<Self> {
        let entries = Arc::<[u8]>::draw(1 << rng.random_range(0..5), rng);
        let longest = 1 << rng.random_range(1..5);
        let list = |_| {
            let places = 0..rng.random_range(0..=longest);
            places.map(|_| entries.get(rng.random_range(0..=entries.len())).cloned()).collect()
        };
        (0..len).map(list).collect()
    }

    fn identity(&self) -> u64 {
        self.as_ptr().addr() as u64
    }
}
