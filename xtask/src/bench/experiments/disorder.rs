//! Time as a slice goes from sorted to random, in three ways.

use itertools::iproduct;
use qxsort_testkit::disorder;
use rand_mt::Mt;

use super::prelude::*;
use crate::bench::measuring::pair::{self, Contest, Pair};

pub(super) const DISORDER: Experiment = Experiment {
    name: "disorder",
    title: "Time as disorder grows: u64 through sort_by",
    sizes: &[18],
    has_one_size: true,
    jobs: curves,
    value: pair::VALUE,
    figure: Figure { x: Axis::Count("the amount of disorder"), ..Figure::RATIO },
    ..Experiment::TIMED
};

/// A kind of disorder: its name, its amounts, and the keys for a length and an amount.
type Curve = (&'static str, [u32; 10], fn(u32, u32, &mut Mt) -> Vec<u32>);

const CURVES: [Curve; 3] = [
    ("keys replaced, in 1000", [1, 3, 10, 30, 100, 150, 200, 300, 500, 1000], |n, amount, rng| {
        disorder::replaced(n, f64::from(amount) / 1000.0, rng)
    }),
    ("places late, at most", [2, 4, 8, 16, 32, 64, 256, 1024, 4096, 65_536], disorder::late),
    ("runs", [2, 4, 8, 12, 16, 32, 64, 256, 1024, 16_384], disorder::runs),
];

fn curves(plan: &Plan) -> Vec<Job> {
    let len = plan.largest();
    let job = |(seed, (panel, amounts, keys), point): (u32, Curve, usize)| {
        let amount = amounts[point];
        let pair = Pair::on(panel, keyed(move |n, rng| keys(n, amount, rng)))
            .sort_by(Ord::cmp)
            .beside(SORT, |v| v.sort_by(Ord::cmp))
            .beside(DMSORT, |v| dmsort::sort_by(v, Ord::cmp));
        let (arrays, cost) = pair.batch(plan, len)?;
        let on_curve = move |sample: Sample| {
            let series = match &*sample.series {
                OURS => INTROSORT,
                STD => SORT_UNSTABLE,
                peer => peer,
            };
            Sample::new(panel, amount, series, seed, sample.value)
        };
        Some(Job::new(describe(&format!("{panel}: {amount}"), len, seed), cost, move || {
            Ok(pair.run(len, arrays, seed)?.into_iter().map(on_curve).collect())
        }))
    };
    iproduct!(1..=plan.seeds, CURVES, 0..10).filter_map(job).collect()
}
