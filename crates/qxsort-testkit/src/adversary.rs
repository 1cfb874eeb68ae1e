//! The adversary of McIlroy's "A Killer Adversary for Quicksort" (1999).
//!
//! It makes up the keys while the algorithm runs. Every item starts as *gas*, whose key is open.
//! When two gas items meet, one is *frozen* to a key below all gas: the one that looks like a
//! pivot, because it was the last gas item compared with a frozen one.
//!
//! Left at that, it would answer a scan for runs with one long run. So its first keys are fixed as
//! a zigzag, and of two neighbours in the input it always freezes the one at the even position,
//! which ends a scan within a few steps, wherever it starts and whichever way it goes. It would
//! also make a sample that is taken from left to right ascend, so at first it freezes the later of
//! two.
//!
//! Keys that are frozen as they come make merges cheap, since one run is all below the other.
//! Against a sort that merges, try [`Adversary::with_patience`] too.

use std::cmp::Ordering;

use rand::seq::SliceRandom;

use crate::{Compare, Element, rng};

/// The end of the order to which an [`Adversary`] drives the pivots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// Pivots are among the smallest keys.
    Low,
    /// Pivots are among the largest keys.
    High,
}

impl End {
    /// Both ends.
    pub const BOTH: [Self; 2] = [Self::Low, Self::High];
}

/// A consistent comparator that makes pivots as bad as it can, for sorts and for selection.
///
/// ```
/// use qxsort_testkit::{Adversary, End, count_comparisons};
///
/// let mut attack = Adversary::new(End::Low)
///     .attack::<u32>(10_000, |v, compare| v.sort_unstable_by(compare));
///
/// // The killer costs as much without the adversary.
/// let replayed = count_comparisons(|compare| attack.killer.sort_unstable_by(compare));
/// assert_eq!(replayed, attack.calls);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Adversary {
    end: End,
    copies: u32,
    patience: u64,
}

/// What an [`Adversary`] achieved.
#[derive(Clone, Debug)]
pub struct Attack<T> {
    /// The number of comparator calls.
    pub calls: u64,
    /// An input whose natural order gives the same answers, and so costs the same.
    pub killer: Vec<T>,
}

impl Adversary {
    /// An adversary whose keys are distinct.
    pub const fn new(end: End) -> Self {
        Self { end, copies: 1, patience: u64::MAX }
    }

    /// Answers `Equal` whenever it can but for neighbours in the input, until `copies` items share
    /// a key.
    pub const fn with_ties(self, copies: u32) -> Self {
        Self { copies, ..self }
    }

    /// After `calls` comparisons, gives random keys to all items whose keys are still open.
    ///
    /// The first pivots are then bad, and the sorting that follows is as hard as on random input.
    pub const fn with_patience(self, calls: u64) -> Self {
        Self { patience: calls, ..self }
    }

    /// Hands `run` a slice of `len` items, and the comparator to sort or select with.
    ///
    /// # Panics
    ///
    /// If `len` exceeds `u32::MAX`.
    pub fn attack<T: Element>(
        self,
        len: usize,
        run: impl FnOnce(&mut [T], Compare<T>),
    ) -> Attack<T> {
        let n = u32::try_from(len).unwrap_or_else(|_| panic!("{len} keys exceed 32 bits"));
        let mut game = Game::new(len, self.copies);
        let mut calls = 0;
        run(&mut Vec::from_iter((0..n).map(T::from_key)), &mut |a, b| {
            if calls == self.patience {
                game.freeze_all_at_random();
            }
            calls += 1;
            let order = game.compare(a.key() as usize, b.key() as usize);
            if self.end == End::Low { order } else { order.reverse() }
        });

        let keys = (0..len).map(|item| game.freeze(item));
        let keys = keys.map(|key| if self.end == End::Low { key } else { n - 1 - key });
        Attack { calls, killer: keys.map(T::from_key).collect() }
    }
}

#[derive(Clone, Copy)]
enum Item {
    /// The answers so far allow any key from `floor` up.
    Gas {
        floor: u32,
    },
    Frozen {
        key: u32,
    },
}

/// Enough meetings to cover any sample that looks for a trend.
const MAX_OPENING: usize = 128;

/// The state of an attack from the low end.
struct Game {
    items: Vec<Item>,
    /// For each key given out so far, how many items have it.
    holders: Vec<u32>,
    copies: u32,
    /// The gas item most likely to be a pivot.
    candidate: usize,
    /// For how many more meetings of distant gas items the candidate does not count.
    opening: usize,
}

impl Game {
    fn new(len: usize, copies: u32) -> Self {
        let items = vec![Item::Gas { floor: 0 }; len];
        let mut game = Self {
            items,
            holders: Vec::new(),
            copies,
            candidate: 0,
            opening: (len / 16).min(MAX_OPENING),
        };
        for item in [1, 0, 2].into_iter().filter(|&item| item < len) {
            game.freeze(item);
        }
        game
    }

    /// The key of `item`. Gas gets a new one, above all others.
    fn freeze(&mut self, item: usize) -> u32 {
        if let Item::Frozen { key } = self.items[item] {
            return key;
        }
        let key = self.holders.len() as u32;
        self.holders.push(1);
        self.items[item] = Item::Frozen { key };
        key
    }

    fn freeze_all_at_random(&mut self) {
        let mut order = Vec::from_iter(0..self.items.len());
        order.shuffle(&mut rng(1));
        for item in order {
            self.freeze(item);
        }
    }

    fn compare(&mut self, a: usize, b: usize) -> Ordering {
        let neighbours = a.abs_diff(b) == 1;
        // Ties between neighbours would prolong a run.
        let may_tie = !neighbours;
        match (self.items[a], self.items[b]) {
            (Item::Frozen { key }, Item::Frozen { key: other }) => key.cmp(&other),
            (Item::Gas { floor }, Item::Frozen { key }) => self.place_gas(a, floor, key, may_tie),
            (Item::Frozen { key }, Item::Gas { floor }) => {
                self.place_gas(b, floor, key, may_tie).reverse()
            }
            (Item::Gas { .. }, Item::Gas { .. }) => {
                let freeze_a = if neighbours {
                    a.is_multiple_of(2)
                } else if let Some(rest) = self.opening.checked_sub(1) {
                    self.opening = rest;
                    a > b
                } else {
                    a == self.candidate
                };
                self.freeze(if freeze_a { a } else { b });
                self.compare(a, b)
            }
        }
    }

    /// Compares a gas item with a frozen key.
    fn place_gas(&mut self, item: usize, floor: u32, key: u32, may_tie: bool) -> Ordering {
        if may_tie && floor <= key && self.holders[key as usize] < self.copies {
            self.holders[key as usize] += 1;
            self.items[item] = Item::Frozen { key };
            return Ordering::Equal;
        }
        self.items[item] = Item::Gas { floor: floor.max(key + 1) };
        self.candidate = item;
        Ordering::Greater
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kappa;

    const LEN: usize = 1 << 14;

    #[test]
    fn std_suffers_from_both_ends() {
        for adversary in End::BOTH.map(Adversary::new) {
            let sort = adversary.attack::<u64>(LEN, |v, compare| v.sort_unstable_by(compare));
            assert!(kappa(sort.calls, LEN) > 25.0, "{adversary:?}: {}", sort.calls);
            let select = adversary.attack::<u64>(LEN, |v, compare| {
                v.select_nth_unstable_by(LEN / 2, compare);
            });
            assert!(select.calls > 15 * LEN as u64, "{adversary:?}: {}", select.calls);
        }
    }

    #[test]
    fn the_killer_agrees_with_every_answer() {
        for end in End::BOTH {
            for (copies, patience) in [(1, u64::MAX), (2, 50_000), (100, u64::MAX)] {
                let mut answers = Vec::new();
                let adversary = Adversary::new(end).with_ties(copies).with_patience(patience);
                let Attack { mut killer, .. } = adversary.attack::<u32>(LEN, |v, compare| {
                    v.sort_unstable_by(|a, b| {
                        let order = compare(a, b);
                        answers.push((*a as usize, *b as usize, order));
                        order
                    });
                });
                assert!(answers.iter().all(|&(a, b, order)| killer[a].cmp(&killer[b]) == order));

                killer.sort();
                let most = killer.chunk_by(u32::eq).map(<[u32]>::len).max();
                assert_eq!(most, Some(copies as usize));
            }
        }
    }

    #[test]
    fn without_patience_the_input_is_random() {
        let adversary = Adversary::new(End::Low).with_patience(0);
        let attack = adversary.attack::<u64>(LEN, |v, compare| v.sort_unstable_by(compare));
        assert!((-1.0..2.0).contains(&kappa(attack.calls, LEN)), "{}", attack.calls);
    }

    #[test]
    fn no_scan_finds_a_long_run() {
        for (end, copies) in [(End::Low, 1), (End::High, 1), (End::Low, 2), (End::High, 100)] {
            Adversary::new(end).with_ties(copies).attack::<u32>(LEN, |v, compare| {
                for start in (0..LEN - 100).step_by(101) {
                    let mut pairs = Vec::from_iter(v[start..start + 5].windows(2));
                    if start % 4 < 2 {
                        pairs.reverse();
                    }
                    let orders = Vec::from_iter(pairs.iter().map(|p| compare(&p[1], &p[0])));
                    assert!(orders.iter().any(|&order| order != orders[0]), "at {start}");
                }
            });
        }
    }
}
