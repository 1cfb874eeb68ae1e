//! Every call on every element type, shape and length, against the standard library.
//!
//! A row is a call, a type and a shape, and a cell is a row at one length. Nobody picks the cells,
//! so they show the losses that a table of chosen cases would miss.

pub(super) mod cells;
pub(super) mod rows;

use anyhow::Result;
use itertools::iproduct;

use self::cells::{BANDS, SLOW};
use super::prelude::*;

/// A cell that takes k times this much memory is measured with a chance of 1 in k.
const CERTAIN_BYTES: f64 = (12 << 20) as f64;

/// There are thousands of cells, so a batch is this many times smaller than elsewhere.
const BATCH_DIVISOR: usize = 4;

pub(super) const SWEEP: Experiment = Experiment {
    name: "sweep",
    title: "Every call, element type, shape and length, against std",
    seeds: 1,
    jobs,
    draw: cells::draw,
    table: |_, data| cells::tables(data),
    brief: Some(|_, data| cells::brief(data)),
    ..Experiment::PAIRED
};

fn jobs(plan: &Plan) -> Vec<Job> {
    let batch_bytes = plan.batch_bytes / BATCH_DIVISOR;
    let (plan, rows) = (Plan { batch_bytes, sizes: plan.sizes.clone(), ..*plan }, rows::all());
    let job = |(seed, row, band): (u32, &Row, &[usize])| {
        let draw = |purpose: &str| hash((purpose, row.name(), band, seed)) as f64 / u64::MAX as f64;
        let (least, end) = (band[0] as f64, band[1].min(plan.largest() + 1) as f64);
        let len = (least * (end / least).powf(draw("length"))) as usize;
        let ((arrays, cost), row) = (row.batch(&plan, len)?, row.clone());
        let is_kept = least < end && draw("thinning") * cost.bytes as f64 <= CERTAIN_BYTES;
        let description = describe(row.name(), len, seed);
        is_kept.then(|| Job::new(description, cost, move || measure(|| row.run(len, arrays, seed))))
    };
    iproduct!(1..=plan.seeds, &rows, BANDS.windows(2)).filter_map(job).collect()
}

/// Our time and std's. A cell that looks slow runs up to twice more, and each keeps its best time.
fn measure(mut run: impl FnMut() -> Result<Vec<Sample>>) -> Result<Vec<Sample>> {
    let mut best = run()?;
    for limit in [1.1, SLOW] {
        if best[0].value > limit * best[1].value {
            best.iter_mut()
                .zip(run()?)
                .for_each(|(best, new)| best.value = best.value.min(new.value));
        }
    }
    Ok(best)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_cell_that_looks_slow_is_measured_again() {
        let best = |runs: &[[f64; 2]]| {
            let mut runs = runs.iter().map(|run| run.map(|time| Sample::new("", 8, "", 1, time)));
            let best = measure(|| Ok(runs.next().unwrap().into())).unwrap();
            [best[0].value, best[1].value]
        };
        assert_eq!(best(&[[2.0, 2.0]]), [2.0, 2.0]);
        assert_eq!(best(&[[9.0, 2.0], [2.0, 3.0]]), [2.0, 2.0]);
        assert_eq!(best(&[[9.0, 2.0], [8.0, 1.0], [7.0, 3.0]]), [7.0, 1.0]);
    }
}
