//! The vector kernels, on each back end.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use anyhow::Result;
use introsort_mqms::Introsort;
use mqms_undersampled::MqmsUndersampled;
use qxsort_core::internal::kernels::Side;
use qxsort_core::{Kernels, Sorter};
use qxsort_shim::Vqsort;
use qxsort_simd::{Backend, Vectorised};
use qxsort_testkit::simulation::WorstCase;
use qxsort_testkit::{Adversary, Compare, Element, End, Shape, rng};
use rand::seq::SliceRandom;

use super::prelude::*;
use super::stoppers::ensure_stopped;
use crate::bench::measuring::algorithms::*;

pub(super) const VECTORS: Experiment = Experiment {
    name: "vectors",
    title: "Vector kernels on random keys",
    sizes: &[10, 13, 16, 19, 22],
    jobs,
    skipped: || {
        let lacks_vqsort = <u32 as Vqsort>::SORT.is_none();
        let vqsort =
            lacks_vqsort.then(|| "vqsort: the build did not find Highway (libhwy-dev)".into());
        missing_backends().into_iter().chain(vqsort).collect()
    },
    value: Figure::TIME.y,
    figure: Figure {
        arrange: |data| (Figure::RATIO.arrange)(&data.filter(|s| !s.series.ends_with(WITH_ORACLE))),
        ..Figure::RATIO
    },
    ..Experiment::TIMED
};

fn missing_backends() -> Vec<String> {
    let missing =
        Backend::ALL.into_iter().filter(|&backend| Vectorised::<u32>::on(backend).is_none());
    missing.map(|backend| format!("{backend}: this processor lacks it")).collect()
}

fn jobs(plan: &Plan) -> Vec<Job> {
    let widest =
        Backend::ALL.into_iter().rfind(|&backend| Vectorised::<u32>::on(backend).is_some());
    let mut jobs = Vec::new();
    for backend in Backend::ALL {
        // Highway takes the widest instruction set, so it belongs in no other panel.
        let has_vqsort = Some(backend) == widest;
        if let Some(narrow) = Vectorised::<u32>::on(backend) {
            let panel = format!("u32, {backend}");
            jobs.extend(by_size(plan, &panel, Shape::Random, 12.0, move |race| {
                let worst = (race.len > narrow.small_len()).then(|| worst_pivots(narrow, race));
                Ok(entrants(narrow, has_vqsort).chain(worst.transpose()?).collect())
            }));
        }
        if let Some(wide) = Vectorised::<u64>::on(backend) {
            jobs.extend(by_size(plan, &format!("u64, {backend}"), Shape::Random, 7.0, move |_| {
                Ok(entrants(wide, has_vqsort).collect())
            }));
        }
    }
    jobs
}

fn entrants<T>(kernels: Vectorised<T>, has_vqsort: bool) -> impl Iterator<Item = Entrant<T>>
where
    T: Element + Vqsort + radsort::Key + 'static,
{
    let sorts = [
        Entrant::new(INTROSORT, move |v| Introsort::new().sort_with(v, &mut { kernels })),
        Entrant::new(MQMS_11_5, move |v| MqmsUndersampled::new().sort_with(v, &mut { kernels })),
        sort_unstable(),
        Entrant::new(RADSORT, radsort::sort),
    ];
    sorts.into_iter().chain(T::SORT.filter(|_| has_vqsort).map(|sort| Entrant::new(VQSORT, sort)))
}

/// Introsort on a killer for these kernels, with the simulated worst case as its stopper.
fn worst_pivots(kernels: Vectorised<u32>, race: Race) -> Result<Entrant<u32>> {
    let mut keys = Vec::new();
    for array in 0..race.arrays {
        let killer = killer(kernels, race.len, race.seed_of(array));
        let mut v = killer.clone();
        ensure_stopped(race.len, |spy| {
            Introsort::with_stopper(spy).sort_with(&mut v, &mut { kernels });
        })?;
        keys.extend(killer);
    }
    let entrant = Entrant::with_oracle(&format!("{INTROSORT}, worst pivots"), move |v| {
        let oracle = Cell::default();
        Introsort::with_stopper(WorstStopper(&oracle)).sort_with(v, &mut { kernels });
        oracle.get()
    });
    Ok(entrant.on(keys))
}

/// Adds up its oracle's time.
struct WorstStopper<'a>(&'a Cell<Duration>);

impl Sorter for WorstStopper<'_> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        self.sort_with(v, &mut is_less);
    }

    fn sort_with<T, K: Kernels<T>>(&self, v: &mut [T], kernels: &mut K) {
        self.0.set(self.0.get() + WorstCase::MQMS_11_5.time(v, kernels));
    }
}

/// An input that spends Introsort's whole budget on `kernels`, and is random from there on.
fn killer(kernels: Vectorised<u32>, len: usize, seed: u32) -> Vec<u32> {
    let introsort = Introsort::with_stopper(Scramble(RefCell::new(rng(seed))));
    let run = |v: &mut [u32], compare: Compare<u32>| {
        introsort.sort_with(v, &mut Understudy { kernels, compare });
    };
    Adversary::new(End::Low).attack(len, run).killer
}

/// A stopper that has the adversary fix the remaining keys in a random order.
struct Scramble<R>(RefCell<R>);

impl<R: rand::Rng> Sorter for Scramble<R> {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        v.shuffle(&mut *self.0.borrow_mut());
        v.windows(2).for_each(|pair| _ = is_less(&pair[0], &pair[1]));
    }
}

/// Vector kernels call no comparator, so no adversary can play against them. These ask the
/// adversary, and then move its items just as the vector kernels would.
struct Understudy<'a> {
    kernels: Vectorised<u32>,
    compare: Compare<'a, u32>,
}

impl Kernels<u32> for Understudy<'_> {
    fn is_less(&mut self, a: &u32, b: &u32) -> bool {
        (self.compare)(a, b).is_lt()
    }

    /// An item is a number below 2^31, so its top bit can carry its side through the real kernel.
    fn partition(&mut self, v: &mut [u32], pivot: &u32, ties: Side) -> usize {
        const GOES_RIGHT: u32 = 1 << 31;
        for item in &mut *v {
            let order = (self.compare)(item, pivot);
            if order.is_gt() || order.is_eq() && ties == Side::Right {
                *item |= GOES_RIGHT;
            }
        }
        let less = self.kernels.partition(v, &GOES_RIGHT, Side::Right);
        v.iter_mut().for_each(|item| *item &= !GOES_RIGHT);
        less
    }

    fn small_len(&self) -> usize {
        self.kernels.small_len()
    }

    fn sort_small(&mut self, v: &mut [u32]) {
        v.sort_unstable_by(&mut *self.compare);
    }
}
