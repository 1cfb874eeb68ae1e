//! What both test programs need: every action as a value, and keys that are hard to sort.

pub(crate) mod action;
pub(crate) mod values;

/// Lengths on both sides of the limits at which the sorts change their ways.
pub(crate) fn lengths(max: usize) -> impl Iterator<Item = usize> {
    let powers = (6..=12).flat_map(|log| [1 << log, (1 << log) + 1]);
    let others = [48, 100, 200, 400, 700, 1500, 3000, 10_000, 16_385, 40_000, 100_000];
    (0..=34).chain(powers).chain(others).filter(move |&len| len <= max)
}
