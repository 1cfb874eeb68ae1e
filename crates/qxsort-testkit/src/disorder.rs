//! Keys that are in order, up to a chosen amount of disorder.

use rand::seq::{SliceRandom, index};
use rand::{Rng, RngExt};

/// `0..n`, with `share` of the keys, rounded up, replaced by random ones of that range.
///
/// ```
/// let keys = qxsort_testkit::disorder::replaced(1000, 0.01, &mut qxsort_testkit::rng(1));
/// assert_eq!((0..).zip(keys).filter(|(place, key)| place != key).count(), 10);
/// ```
///
/// # Panics
///
/// If `share` exceeds 1.
pub fn replaced(n: u32, share: f64, rng: &mut impl Rng) -> Vec<u32> {
    let mut keys = Vec::from_iter(0..n);
    for place in index::sample(rng, keys.len(), (share * f64::from(n)).ceil() as usize) {
        keys[place] = rng.random_range(0..n);
    }
    keys
}

/// `0..n` in the order of arrival, if each key is delayed by up to `places` at random.
pub fn late(n: u32, places: u32, rng: &mut impl Rng) -> Vec<u32> {
    let mut arrival = |key: u32| u64::from(key) + u64::from(rng.random_range(0..=places));
    // Of those that arrive together, the one that has waited longest comes last.
    let mut keys = Vec::from_iter((0..n).rev());
    keys.sort_by_cached_key(|&key| arrival(key));
    keys
}

/// A random permutation of `0..n` in `count` ascending runs, whose lengths differ by at most one.
pub fn runs(n: u32, count: u32, rng: &mut impl Rng) -> Vec<u32> {
    let cuts = (1..count).map(|run| (u64::from(run) * u64::from(n) / u64::from(count)) as usize);
    in_runs(n, cuts, rng, |_| false)
}

/// The same with runs of random lengths, each of which ascends or descends at random.
pub fn uneven_runs(n: u32, count: u32, rng: &mut impl Rng) -> Vec<u32> {
    let mut cuts = Vec::from_iter((1..count).map(|_| rng.random_range(0..=n) as usize));
    cuts.sort_unstable();
    in_runs(n, cuts.into_iter(), rng, |rng| rng.random())
}

fn in_runs<R: Rng>(
    n: u32,
    cuts: impl Iterator<Item = usize>,
    rng: &mut R,
    descends: fn(&mut R) -> bool,
) -> Vec<u32> {
    let (mut keys, mut start) = (Vec::from_iter(0..n), 0);
    keys.shuffle(rng);
    for end in cuts.chain([n as usize]) {
        keys[start..end].sort_unstable();
        if descends(rng) {
            keys[start..end].reverse();
        }
        start = end;
    }
    keys
}

#[cfg(test)]
mod tests {
    use rand_mt::Mt;

    use super::*;

    #[test]
    fn the_latest_key_is_as_late_as_asked() {
        for places in [0, 1, 4] {
            let keys = late(100_000, places, &mut Mt::new(1));
            let delays = (0_u32..).zip(keys).map(|(place, key)| place.saturating_sub(key));
            assert_eq!(delays.max(), Some(places));
        }
    }

    #[test]
    fn even_runs_share_the_keys() {
        let keys = runs(1000, 3, &mut Mt::new(1));
        assert!(keys.chunk_by(|a, b| a < b).map(<[u32]>::len).eq([333, 333, 334]));
    }

    #[test]
    fn uneven_runs_go_both_ways() {
        let keys = uneven_runs(100_000, 12, &mut Mt::new(1));
        let steps = Vec::from_iter(keys.windows(2).map(|pair| pair[0] < pair[1]));
        let long = Vec::from_iter(steps.chunk_by(|a, b| a == b).filter(|run| run.len() > 1));
        assert_eq!(long.len(), 12);
        assert!(long.iter().any(|run| run[0]) && long.iter().any(|run| !run[0]));
    }
}
