//! A glance at whether a part has only a few different keys. Pivots are quickest for those.

use core::array;

/// The elements that are looked at.
const PROBES: usize = 8;

/// How often the keys of a few elements tie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ties {
    Seldom,
    /// As with ten different keys, or fewer.
    Often,
    Always,
}

/// The keys at even steps through `v`, which has eight elements or more.
#[inline]
pub(crate) fn probes<'a, T, K>(v: &'a [T], mut key: impl FnMut(&'a T) -> K) -> [K; PROBES] {
    array::from_fn(|i| key(&v[i * (v.len() / PROBES)]))
}

impl Ties {
    /// Looks at the [`probes`] of `v`.
    #[inline]
    pub(crate) fn of<'a, T, K: Eq>(v: &'a [T], key: impl FnMut(&'a T) -> K) -> Self {
        Self::among(&probes(v, key))
    }

    #[inline]
    pub(crate) fn among<K: Eq>(keys: &[K; PROBES]) -> Self {
        match (1..PROBES)
            .map(|i| keys[..i].iter().filter(|&key| *key == keys[i]).count())
            .sum::<usize>()
        {
            0..3 => Self::Seldom,
            pairs if pairs < PROBES * (PROBES - 1) / 2 => Self::Often,
            _ => Self::Always,
        }
    }
}
