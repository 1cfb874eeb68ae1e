//! What the sort with the least code costs in time.

use qxsort_compact::Sortable;
use qxsort_testkit::integer;

use super::prelude::*;

pub(super) const COMPACT: Experiment = Experiment {
    name: "compact",
    title: "qxsort-compact against sort_unstable, on random u64",
    short_lens: &[20, 2000],
    sizes: &[15, 20],
    jobs: |plan| {
        let row = |name, ours: fn(&mut [u64])| {
            let pair = Pair::on(name, random(integer::<u64>));
            pair.calls(ours, <[_]>::sort_unstable, <[_]>::is_sorted)
        };
        let indexed = |v: &mut [u64]| qxsort_compact::sort_indexed(&mut Numbers(v));
        let rows = rows![
            row("sort", qxsort_compact::sort).beside(TINY_SORT, tiny_sort::unstable::sort),
            row("sort_indexed, on a concrete type", indexed),
        ];
        pair::jobs(plan, &rows)
    },
    ..Experiment::PAIRED
};

struct Numbers<'a>(&'a mut [u64]);

impl Sortable for Numbers<'_> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn is_less(&mut self, i: usize, j: usize) -> bool {
        self.0[i] < self.0[j]
    }

    fn swap(&mut self, i: usize, j: usize) {
        self.0.swap(i, j);
    }
}
