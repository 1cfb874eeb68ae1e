//! The median of medians in its worst case.

use introsort_mqms::Heapsort;
use mom_select::internal::{Group, SelectRule};
use mom_select::median_of_medians::MedianOfMedians;
use qxsort_core::{Kernels, Pivot, Sorter};

use super::oracle::Oracle;

/// Up to this length the paper's program selects by Introselect, whose worst case is a Heapsort.
const SMALL_LEN: usize = 30;

pub(super) fn select<T, K: Kernels<T>>(v: &mut [T], k: usize, oracle: &Oracle, kernels: &mut K) {
    WorstSelection(oracle).quickselect(v, k, kernels);
}

struct WorstSelection<'a>(&'a Oracle);

impl SelectRule for WorstSelection<'_> {
    fn choose<T, K: Kernels<T>>(&mut self, v: &mut [T], k: usize, kernels: &mut K) -> Pivot {
        let (len, group) = (v.len(), Group::Nine);
        let count = len / group.size();
        let index = MedianOfMedians::ADAPTIVE.pivot_index(len, count, k);
        group.gather(v, count, kernels);
        select(&mut v[..count], index, self.0, kernels);

        // Each pseudomedian vouches for its weight in elements, which limits the pivot's rank. The
        // worse limit leaves the longer side. If they tie, `k` should stay far from that side's
        // ends, where adaptive pivots would help.
        let limits = [group.weight() * (index + 1) - 1, len - group.weight() * (count - index)];
        let harm = |&rank: &usize| {
            let side = if k < rank { 0..rank } else { rank + 1..len };
            side.contains(&k)
                .then(|| (side.len() / group.size(), (k - side.start).min(side.end - k)))
        };
        let rank = std::cmp::max_by_key(limits[0], limits[1], harm);
        self.0.plant(v, rank, count, index, kernels);
        Pivot::guaranteed(count, index, group.margin(count, count / 2))
    }

    fn finish<T, K: Kernels<T>>(&mut self, v: &mut [T], k: usize, kernels: &mut K) -> bool {
        let is_small = v.len() <= SMALL_LEN;
        if is_small {
            MedianOfMedians::default().quickselect(v, k, kernels);
            Heapsort.sort_with(v, kernels);
        }
        is_small
    }
}
