//! Undersampled QuickMergesort with other groups than the paper's fifteen.

use mom_select::internal::{Group, SelectRule};
use mom_select::median_of_medians::MedianOfMedians;
use qxsort_core::internal::quickxsort::bound::{self, Round};
use qxsort_core::{Kernels, Pivot, PivotRule, Sorter, quick_mergesort};

/// The groups that each give one pseudomedian to a pivot's sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Groups {
    Shipped(Group),
    /// The median of five medians of five, in six comparisons each.
    TwentyFive,
}

impl Groups {
    /// The size, the weight and the comparisons of a group: see [`Group`].
    fn figures(self) -> [usize; 3] {
        match self {
            Self::Shipped(group) => [group.size(), group.weight(), group.comparisons()],
            Self::TwentyFive => [25, 9, 6 * 6],
        }
    }

    /// Moves just enough pseudomedians for `margin` to the front of `v`. Returns the index of their
    /// median, and how many elements that is sure to have on either side.
    pub(super) fn gather<T>(
        self,
        v: &mut [T],
        margin: usize,
        kernels: &mut impl Kernels<T>,
    ) -> (usize, usize) {
        let [size, weight, _] = self.figures();
        let index = (margin / weight).min((v.len() / size - 1) / 2);
        let count = 2 * index + 1;
        match self {
            Self::Shipped(group) => group.gather(v, count, kernels),
            Self::TwentyFive => {
                for part in v.chunks_exact_mut(v.len() / 5).take(5) {
                    medians_of_5(part, count, kernels);
                }
                medians_of_5(v, count, kernels);
            }
        }
        (index, weight * (index + 1) - 1)
    }
}

/// Cuts `v` into five rows, and moves the median of each of their first `count` columns to row 0.
fn medians_of_5<T>(v: &mut [T], count: usize, kernels: &mut impl Kernels<T>) {
    let stride = v.len() / 5;
    for column in 0..count {
        let [a, b, c, d, e] = std::array::from_fn(|row| row * stride + column);
        let mut by_first = |x: [usize; 2], y: [usize; 2]| {
            std::hint::select_unpredictable(kernels.is_less(&v[y[0]], &v[x[0]]), [y, x], [x, y])
        };
        let (ab, cd) = (by_first([a; 2], [b; 2]), by_first([c; 2], [d; 2]));
        // The least of four is not the median. Two of those go, and the least of the rest is.
        let [[_, single], pair] = by_first(ab.map(|x| x[0]), cd.map(|x| x[0]));
        let new_pair = by_first([single; 2], [e; 2]).map(|x| x[0]);
        let [[_, single], pair] = by_first(new_pair, pair);
        let [[median, _], _] = by_first([single; 2], pair);
        v.swap(column, median);
    }
}

/// Undersampled QuickMergesort on groups of 9, 15 or 25, with the margin that suits them best.
///
/// ```
/// use qxsort_core::Sorter;
/// use qxsort_testkit::simulation::Grouped;
///
/// let [_, fifteen, twenty_five] = Grouped::all();
/// assert!(twenty_five.max_comparisons(1 << 20) < fifteen.max_comparisons(1 << 20));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Grouped {
    pub(super) groups: Groups,
    /// The pivot is promised `6 / thirtieths` of the slice on either side.
    pub(super) thirtieths: u32,
}

impl Grouped {
    /// The sorts on groups of 9, 15 and 25.
    pub fn all() -> [Self; 3] {
        [Groups::Shipped(Group::Nine), Groups::Shipped(Group::Fifteen), Groups::TwentyFive].map(
            |groups| {
                let sorts = (48..90).map(|thirtieths| Self { groups, thirtieths });
                sorts.min_by_key(|sort| sort.max_on_distinct_keys(1 << 30)).expect("some margins")
            },
        )
    }

    /// The number of elements in a group.
    pub fn group_size(self) -> usize {
        self.groups.figures()[0]
    }

    /// As `max_comparisons`, where no two keys are equal.
    pub fn max_on_distinct_keys(self, len: usize) -> u64 {
        let [_, weight, comparisons] = self.groups.figures();
        // The selection takes 20 for each pseudomedian, and the partition skips it.
        let per_group = (comparisons + 20 - 1) as f64;
        let cost = 1.0 + per_group * 2.0 * self.share() / weight as f64;
        let round = Round { cost, surcharge: 2.0 * per_group, buffer: [self.share(), 0.5] };
        bound::quick_mergesort(len, &[round])
    }

    pub(super) fn margin(self, len: usize) -> usize {
        (6 * len as u64).div_ceil(self.thirtieths.into()) as usize
    }

    fn share(self) -> f64 {
        6.0 / f64::from(self.thirtieths)
    }
}

impl PivotRule for Grouped {
    fn choose<T, K: Kernels<T>>(&self, v: &mut [T], _after_miss: bool, kernels: &mut K) -> Pivot {
        let margin = self.margin(v.len());
        let (index, proven) = self.groups.gather(v, margin, kernels);
        MedianOfMedians::default().quickselect(&mut v[..=2 * index], index, kernels);
        Pivot::guaranteed(2 * index + 1, index, margin.min(proven))
    }
}

impl Sorter for Grouped {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        quick_mergesort(v, self, kernels);
    }

    /// The rounds are those of groups of fifteen, but for what the sample costs.
    fn max_comparisons(&self, len: usize) -> u64 {
        let selection = mom_select::median_of_medians::max_comparisons(1000) as f64 / 1000.0;
        let [ours, fifteen] = [self.groups, Groups::Shipped(Group::Fifteen)].map(|groups| {
            let [_, weight, comparisons] = groups.figures();
            let per_group = comparisons as f64 + selection - 1.0;
            (per_group * 2.0 * self.share() / weight as f64, 2.0 * per_group)
        });
        let rounds = Group::Fifteen.rounds(self.share()).map(|round| Round {
            cost: round.cost + ours.0 - fifteen.0,
            surcharge: round.surcharge + ours.1 - fifteen.1,
            ..round
        });
        bound::quick_mergesort(len, &rounds)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simulation::{Forced, Leaves, WorstCase};
    use crate::{Shape, count_comparisons, kappa};

    /// By the 0-1 principle, this covers any five keys.
    #[test]
    fn the_median_of_five_takes_six_comparisons() {
        for bits in 0..32_u32 {
            let mut v = [0, 1, 2, 3, 4].map(|i| bits >> i & 1);
            let calls = count_comparisons(|compare| {
                medians_of_5(&mut v, 1, &mut |a: &u32, b: &u32| compare(a, b).is_lt());
            });
            assert_eq!((v[0], calls), (bits.count_ones() / 3, 6), "{bits:b}");
        }
    }

    #[test]
    fn every_group_sorts_within_its_bounds() {
        for sort in Grouped::all() {
            for (len, shape) in [65, 124, 5000]
                .into_iter()
                .flat_map(|len| Shape::ALL.iter().map(move |shape| (len, shape)))
            {
                let mut v = shape.keys(len, 1);
                let calls = count_comparisons(|compare| sort.sort_by(&mut v, compare));
                assert!(v.is_sorted() && calls <= sort.max_comparisons(len), "{sort:?}, {shape}");
            }
            for forced in [Forced::Median, Forced::Extreme] {
                let mut v = Shape::Permutation.keys(20_000, 1);
                let calls = WorstCase::of(sort, forced).count(&mut v, Leaves::Single, 1);
                assert!(v.is_sorted() && calls <= sort.max_on_distinct_keys(v.len()), "{sort:?}");
            }
        }
    }

    #[test]
    fn groups_of_25_beat_the_papers_constant() {
        let kappas = Grouped::all().map(|sort| kappa(sort.max_on_distinct_keys(1 << 30), 1 << 30));
        assert_eq!(kappas.map(|kappa| format!("{kappa:.2}")), ["1.80", "1.61", "1.46"]);
    }
}
