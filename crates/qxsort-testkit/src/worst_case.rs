//! Inputs that are built against one algorithm.

use rand::seq::SliceRandom;
use rand_mt::Mt;

/// libstdc++ stops partitioning at this length.
const INSERTION_LEN: usize = 16;

/// A permutation of `0..n` on which libstdc++'s Introsort reaches its depth limit with all but
/// O(log n) of the elements unsorted.
///
/// Follows that sort for as many rounds as the limit allows. Whenever it samples the middle and
/// the back, those two get the largest keys left. Everything else is smaller, and shuffled.
pub(crate) fn median_of_3_killer(n: u32, rng: &mut Mt) -> Vec<u32> {
    const UNSET: u32 = 0;
    let mut keys = vec![UNSET; n as usize];
    let mut keys_left = n;
    // For each element of the part being sorted, its position in the input.
    let mut part = Vec::from_iter(0..n);

    for _ in 0..2 * n.ilog2() {
        if part.len() <= INSERTION_LEN {
            break;
        }
        let mut sample = [1, part.len() / 2, part.len() - 1];
        for place in [sample[2], sample[1]] {
            let key = &mut keys[part[place] as usize];
            if *key == UNSET {
                keys_left -= 1;
                *key = keys_left;
            }
        }
        let key = |origin: u32| keys[origin as usize];
        sample.sort_by_key(|&place| key(part[place]));
        part.swap(0, sample[1]);

        let pivot = key(part[0]);
        let (mut left, mut right) = (1, part.len() - 1);
        loop {
            while key(part[left]) < pivot {
                left += 1;
            }
            while key(part[right]) > pivot {
                right -= 1;
            }
            if left >= right {
                break;
            }
            part.swap(left, right);
            (left, right) = (left + 1, right - 1);
        }
        part.truncate(left);
    }

    let mut small_keys = Vec::from_iter(0..keys_left);
    small_keys.shuffle(rng);
    for (key, small) in keys.iter_mut().filter(|key| **key == UNSET).zip(small_keys) {
        *key = small;
    }
    keys
}

/// Deals the keys `first`, `first + step`, … to the two halves of `v` in turn, and so on within
/// each half. The right half is the longer one.
pub(crate) fn unmerge(v: &mut [u32], first: u64, step: u64) {
    if let [only] = v {
        *only = first as u32;
    } else if !v.is_empty() {
        let (left, right) = v.split_at_mut(v.len() / 2);
        unmerge(left, first + step, 2 * step);
        unmerge(right, first, 2 * step);
    }
}

#[cfg(test)]
mod tests {
    use crate::Shape;

    fn assert_merges_alternate(v: &[u32]) {
        if v.len() < 2 {
            return;
        }
        let (left, right) = v.split_at(v.len() / 2);
        let mut merged = v.to_vec();
        merged.sort();
        assert!(merged.windows(2).all(|pair| left.contains(&pair[0]) != left.contains(&pair[1])));
        assert_merges_alternate(left);
        assert_merges_alternate(right);
    }

    #[test]
    fn every_merge_alternates() {
        for len in 0..100 {
            assert_merges_alternate(&Shape::AlternatingMerges.keys(len, 0));
        }
    }
}
