//! Times algorithms one after another on the same input, and checks what they did.

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::Result;
use qxsort_testkit::{Attack, Element, Shape, elements};

use super::digest::{check, fingerprint};
use super::job::{Cost, Job, Plan, describe, n_log_n};
use super::sample::Sample;
use super::series::WITH_ORACLE;

/// Works on a slice, and returns the time in it that an oracle took.
type Run<T> = Box<dyn Fn(&mut [T]) -> Duration>;

/// An algorithm, ready for slices of `T`.
pub(crate) struct Entrant<T> {
    pub(crate) series: String,
    run: Run<T>,
    /// Whether a slice is in the order that the algorithm promises.
    is_done: fn(&[T]) -> bool,
    /// An input that it gets in place of the others'.
    own_keys: Option<Vec<u32>>,
}

impl<T: Element> Entrant<T> {
    pub(crate) fn new(series: &str, sort: impl Fn(&mut [T]) + 'static) -> Self {
        Self::with_oracle(series, move |v| {
            sort(v);
            Duration::ZERO
        })
    }

    pub(crate) fn with_oracle(series: &str, sort: impl Fn(&mut [T]) -> Duration + 'static) -> Self {
        Self {
            series: series.into(),
            run: Box::new(sort),
            is_done: <[T]>::is_sorted,
            own_keys: None,
        }
    }

    pub(crate) fn named(self, series: &str) -> Self {
        Self { series: series.into(), ..self }
    }

    pub(crate) fn promising(self, is_done: fn(&[T]) -> bool) -> Self {
        Self { is_done, ..self }
    }

    pub(crate) fn on(self, keys: Vec<u32>) -> Self {
        Self { own_keys: Some(keys), ..self }
    }

    pub(crate) fn on_killer(self, attack: &Attack<T>) -> Self {
        self.on(attack.killer.iter().map(T::key).collect())
    }

    pub(crate) fn run_on(&self, v: &mut [T]) {
        (self.run)(v);
    }

    /// The time for a batch of arrays of `len`, and the oracle's part of it.
    fn time(&self, keys: &[u32], len: usize) -> Result<(Duration, Duration)> {
        let keys = self.own_keys.as_deref().unwrap_or(keys);
        let mut batch = elements::<T>(keys);
        let start = Instant::now();
        let oracle = black_box(&mut batch).chunks_mut(len).map(&self.run).sum();
        let elapsed = start.elapsed();

        for (v, keys) in batch.chunks(len).zip(keys.chunks(len)) {
            check(&self.series, v, fingerprint(keys), self.is_done)?;
        }
        Ok((elapsed, oracle))
    }
}

/// The input of one measurement: enough arrays to be worth timing.
#[derive(Clone, Copy)]
pub(crate) struct Race {
    pub(crate) shape: Shape,
    pub(crate) len: usize,
    pub(crate) arrays: usize,
    pub(crate) seed: u32,
}

impl Race {
    pub(crate) fn new<T>(plan: &Plan, shape: Shape, len: usize, seed: u32) -> Self {
        Self { shape, len, arrays: plan.batch_bytes.div_ceil(len * bytes_per_element::<T>()), seed }
    }

    /// The cost if all entrants together take as long as `sorts` runs of `sort_unstable`.
    pub(crate) fn cost<T>(self, sorts: f64) -> Cost {
        // Beside the elements there are their keys, and the buffer of a sort that allocates.
        let bytes = bytes_per_element::<T>() + size_of::<u32>() + size_of::<T>();
        Cost::of(sorts * self.arrays as f64, self.len, bytes * self.arrays)
    }

    fn keys(self) -> Vec<u32> {
        let Self { shape, len, arrays, seed } = self;
        if arrays == 1 || shape == Shape::Random {
            return shape.keys(len * arrays, seed);
        }
        (0..arrays).flat_map(|array| shape.keys(len, self.seed_of(array))).collect()
    }

    /// No two arrays are alike, or the branch predictor would learn them. Seeds are below 2^10.
    pub(crate) fn seed_of(self, array: usize) -> u32 {
        (array as u32) << 10 | self.seed
    }

    /// Each entrant's time / (n log n) in nanoseconds, less its oracle's. They take turns to start.
    pub(crate) fn run<T: Element>(
        self,
        panel: &str,
        x: impl ToString,
        entrants: &[Entrant<T>],
    ) -> Result<Vec<Sample>> {
        let (keys, x) = (self.keys(), x.to_string());
        let mut samples = vec![Vec::new(); entrants.len()];
        for turn in 0..entrants.len() {
            let index = (turn + self.seed as usize) % entrants.len();
            let Entrant { series, own_keys, .. } = &entrants[index];
            let (elapsed, oracle) = entrants[index].time(&keys, self.len)?;

            let arrays = own_keys.as_ref().unwrap_or(&keys).len() / self.len;
            let mut record = |series: &str, time: Duration| {
                let value = time.as_nanos() as f64 / arrays as f64 / n_log_n(self.len);
                samples[index].push(Sample::new(panel, &x, series, self.seed, value));
            };
            record(series, elapsed - oracle);
            if !oracle.is_zero() {
                record(&format!("{series}{WITH_ORACLE}"), elapsed);
            }
        }
        Ok(samples.concat())
    }
}

/// The size of an element with what it owns. No element type here owns more than 64 bytes.
pub(super) fn bytes_per_element<T>() -> usize {
    size_of::<T>() + if std::mem::needs_drop::<T>() { 64 } else { 0 }
}

/// A race for each size and seed. `sorts` is as for [`Race::cost`].
pub(crate) fn by_size<T: Element + 'static>(
    plan: &Plan,
    panel: &str,
    shape: Shape,
    sorts: f64,
    entrants: impl Fn(Race) -> Result<Vec<Entrant<T>>> + Clone + Sync + 'static,
) -> Vec<Job> {
    let job = |(len, seed)| {
        let (race, entrants) = (Race::new::<T>(plan, shape, len, seed), entrants.clone());
        let (description, panel) = (describe(panel, len, seed), panel.to_owned());
        Job::new(description, race.cost::<T>(sorts), move || {
            race.run(&panel, len, &entrants(race)?)
        })
    };
    plan.grid().map(job).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(sort: fn(&mut [u32])) -> Result<Vec<Sample>> {
        let race = Race { shape: Shape::Permutation, len: 50, arrays: 3, seed: 1 };
        race.run("", 50, &[Entrant::new("it", sort)])
    }

    #[test]
    fn only_a_sorted_permutation_passes() {
        assert_eq!(outcome(<[u32]>::sort).unwrap().len(), 1);
        let error = |sort| outcome(sort).unwrap_err().to_string();
        assert_eq!(error(|v| v[1..].sort()), "it left its slice out of order");
        let keeps_the_sum = |v: &mut [u32]| {
            v.sort();
            v[1..4].fill(2);
        };
        assert_eq!(error(keeps_the_sum), "it lost or duplicated an element");
    }
}
