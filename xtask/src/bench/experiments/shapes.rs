//! The workspace's sorts on every shape of input.

use itertools::iproduct;
use qxsort_testkit::Shape;

use super::prelude::*;
use crate::bench::measuring::algorithms::workspace;

pub(super) const SHAPES: Experiment = Experiment {
    name: "shapes",
    title: "Time by input shape: u64 through sort_by",
    sizes: &[18],
    jobs: |plan| {
        let len = plan.largest();
        let job = |(seed, &shape): (u32, &Shape)| {
            let race = Race::new::<u64>(plan, shape, len, seed);
            let panel = format!("n = {}", size(len));
            Job::new(describe(shape.name(), len, seed), race.cost::<u64>(14.0), move || {
                race.run::<u64>(&panel, shape, &workspace())
            })
        };
        iproduct!(1..=plan.seeds, Shape::ALL).map(job).collect()
    },
    value: Figure::TIME.y,
    figure: Figure { x: Axis::Category, ..Figure::RATIO },
    ..Experiment::TIMED
};
