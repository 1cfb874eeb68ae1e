//! Heapsort and QuickMergesort as Introsort's worst-case stopper.

use std::cell::Cell;

use anyhow::{Result, ensure};
use qxsort_baselines::ClassicIntrosort;
use qxsort_core::Sorter;
use qxsort_testkit::Shape;

use super::prelude::*;
use crate::bench::measuring::algorithms::{classic_heapsort, classic_mqms, introsort, paper_hqms};

/// A shorter slice can be used up before its stopper is called.
const MIN_STOPPED_LEN: usize = 1 << 10;

pub(super) const RANDOM: Experiment = Experiment {
    name: "stoppers-random",
    title: "Stoppers on random permutations of u32",
    sizes: &[10, 13, 16, 19, 22],
    paper_sizes: Some(10..=28),
    jobs: |plan| jobs(plan, Shape::Permutation, 13.0),
    figure: Figure { has_error_bars: true, ..Figure::TIME },
    ..Experiment::TIMED
};

pub(super) const TWO_RUNS: Experiment = Experiment {
    name: "stoppers-runs",
    title: "Stoppers on two sorted runs of u32, the first longer by two",
    jobs: |plan| jobs(plan, Shape::TwoRuns, 11.0),
    ..RANDOM
};

pub(super) const KILLER: Experiment = Experiment {
    name: "stoppers-killer",
    title: "Stoppers on the median-of-3 killer, as u32",
    jobs: |plan| jobs(plan, Shape::MedianOf3Killer, 25.0),
    ..RANDOM
};

fn jobs(plan: &Plan, shape: Shape, sorts: f64) -> Vec<Job> {
    by_size::<u32>(plan, shape.name(), shape, sorts, |race| {
        if race.shape == Shape::MedianOf3Killer {
            let mut keys = race.shape.keys(race.len, race.seed);
            ensure_stopped(race.len, |spy| ClassicIntrosort::with_stopper(spy).sort(&mut keys))?;
        }
        Ok(vec![classic_heapsort(), classic_mqms(), paper_hqms(), introsort()])
    })
}

/// A stopper that only counts the elements that it is given.
pub(super) struct Spy<'a>(&'a Cell<usize>);

impl Sorter for Spy<'_> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], _: F) {
        self.0.set(self.0.get() + v.len());
    }
}

/// Fails unless `sort` hands most of its `len` elements to the stopper.
pub(super) fn ensure_stopped(len: usize, sort: impl FnOnce(Spy)) -> Result<()> {
    let stopped = Cell::new(0);
    sort(Spy(&stopped));
    let (stopped, is_short) = (stopped.get(), len < MIN_STOPPED_LEN);
    ensure!(is_short || stopped > len / 2, "only {stopped} of {len} elements reached the stopper");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_killer_reaches_the_stopper_and_random_input_does_not() {
        let reaches = |shape: Shape| {
            let mut keys = shape.keys(4096, 1);
            ensure_stopped(4096, |spy| ClassicIntrosort::with_stopper(spy).sort(&mut keys)).is_ok()
        };
        assert!(reaches(Shape::MedianOf3Killer) && !reaches(Shape::Permutation));
    }
}
