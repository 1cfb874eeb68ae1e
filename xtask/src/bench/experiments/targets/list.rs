//! The targets. A time is that of `u64` through `sort_by`, as a ratio to the standard library's
//! matching call, unless the row says otherwise.

use std::sync::OnceLock;

use anyhow::Result;
use qxsort_testkit::simulation::Leaves;
use qxsort_testkit::{Element, Record44, Shape, kappa};

use super::target::{AT_LEAST, AT_MOST, COUNT, RATIO, Target};
use crate::bench::experiments::rivals::costly;
use crate::bench::experiments::selection::{self, Selector};
use crate::bench::experiments::threads::{self, CEILING, PARALLEL, PLAIN, Pair, WITH_CLOSURE};
use crate::bench::experiments::vectors::{backends, introsort_on, mqms_on, worst_pivots};
use crate::bench::measuring::algorithms::*;
use crate::bench::measuring::counts::{HARD_TO_MERGE, SORTED};
use crate::bench::measuring::race::{Entrant, Race};
use crate::bench::measuring::series::*;
use crate::bench::results::data::Statistic;

const LEN: usize = 1 << 20;

/// Short arrays are timed in batches of this many elements.
const BATCH_LEN: usize = 1 << 18;

pub(super) fn all() -> Vec<Target> {
    type Section = (&'static str, fn() -> Vec<Target>);
    let sections: [Section; 6] = [
        ("variants", variants),
        ("introsort", introsort_targets),
        ("selection", selection_targets),
        ("vectors", vectors),
        ("threads", threads),
        ("paged", paged_targets),
    ];
    let named = |(section, targets): Section| {
        targets().into_iter().map(move |target| Target { section, ..target })
    };
    sections.into_iter().flat_map(named).collect()
}

fn variants() -> Vec<Target> {
    let limits: [(fn() -> Subject, _, _); 4] =
        [(bmqms, 3.15, 13.8), (mqms, 2.45, 4.57), (mqms_11_5, 0.60, 1.59), (hqms, -0.30, 3.59)];
    let mut targets = Vec::new();
    for (subject, mean, worst) in limits {
        let name = subject().name;
        targets.push(mean_kappa(&format!("{name} mean κ"), mean, subject));
        targets.push(exact(&format!("{name} κ against adversaries"), worst, 20.0, move |len| {
            Ok(kappa(subject().most_calls(len, HARD_TO_MERGE, &[1], SORTED)?, len))
        }));
    }
    for ((name, case), (_, _, limit)) in VARIANTS.into_iter().zip(limits) {
        targets.push(exact(&format!("{name} κ, simulated worst case"), limit, 5.0, move |len| {
            Ok(kappa(case.count(&mut Shape::Permutation.keys(len, 1), Leaves::Shipped, 1), len))
        }));
    }
    targets.extend([
        bound("MQMS 11/5 κ by max_comparisons", 3.5, mqms_11_5),
        time::<u64>("MQMS 11/5, random", 1.5, Shape::Random, |_| {
            Ok([mqms_11_5(), sort_unstable()])
        }),
        time::<String>("HQMS, strings with a prefix", 1.0, Shape::Random, |_| {
            Ok([hqms(), sort_unstable()])
        })
        .costing(50.0),
    ]);
    targets
}

fn introsort_targets() -> Vec<Target> {
    fn versus<T: Element>(what: &str, limit: f64, shape: Shape) -> Target {
        time::<T>(what, limit, shape, |_| Ok([introsort(), sort_unstable()]))
    }
    let killers = OnceLock::new();
    let limit = |shape| match shape {
        Shape::Random | Shape::Permutation => 1.0,
        Shape::TwoRuns | Shape::OrganPipe | Shape::SortedPlusRandom => 0.4,
        Shape::SortedPlusOne => 0.1,
        _ => 1.1,
    };
    let mut targets = Vec::from_iter(
        Shape::ALL.iter().map(|&shape| versus::<u64>(shape.name(), limit(shape), shape)),
    );
    targets.extend(
        [8, 32, 1 << 10, 1 << 24].map(|len| versus::<u64>("random", 1.1, Shape::Random).at(len)),
    );
    targets.extend([
        versus::<Word>("short strings", 1.0, Shape::Random).costing(35.0),
        versus::<String>("strings with a prefix", 1.0, Shape::Random).costing(50.0),
        versus::<Record44>("44-byte records", 1.0, Shape::Random).costing(10.0),
        time::<u64>("each on its own killer", 0.4, Shape::Sorted, move |race| {
            let attack = |subject: Subject| subject.attack(race.len, 1);
            let [ours, theirs] = killers.get_or_init(|| [introsort(), sort_unstable()].map(attack));
            Ok([
                introsort::<Entrant<_>>().on_killer(ours),
                sort_unstable::<Entrant<_>>().on_killer(theirs),
            ])
        })
        .costing(18.0),
        time("partial_sort of a fifth / a full sort", 0.35, Shape::Random, |_| {
            Ok([selection::first_fifth().entrant, sort_unstable()])
        }),
        exact("κ, worst of all inputs", 8.0, 100.0, |len| {
            Ok(kappa(introsort::<Subject>().most_calls(len, Shape::ALL, &[1, 100], SORTED)?, len))
        }),
        bound("κ by max_comparisons", 14.0, introsort),
    ]);
    targets
}

fn selection_targets() -> Vec<Target> {
    fn mean(what: &str, limit: f64, selector: fn() -> Selector) -> Target {
        count(what, limit, 1.5, move |len, seed| {
            let Selector { subject, promise, .. } = selector();
            Ok(subject.calls(Shape::Permutation, len, seed, promise)? as f64 / len as f64)
        })
    }
    fn worst(
        what: &str,
        limit: f64,
        selector: fn() -> Selector,
        shapes: &'static [Shape],
        ties: &'static [u32],
    ) -> Target {
        exact(what, limit, 30.0, move |len| {
            let Selector { subject, promise, .. } = selector();
            Ok(subject.most_calls(len, shapes, ties, promise)? as f64 / len as f64)
        })
    }
    fn nth<const INDEX: usize>() -> Selector {
        selection::median().into_iter().nth(INDEX).expect("one of three")
    }
    let (sampling, median_of_medians, std) = (nth::<0>, nth::<1>, nth::<2>);
    vec![
        time("select_nth, median", 0.9, Shape::Random, move |_| {
            Ok([sampling().entrant, std().entrant])
        })
        .costing(1.0),
        mean("select_nth, median: calls / n", 1.7, sampling),
        worst("select_nth, worst of all inputs: calls / n", 24.0, sampling, Shape::ALL, &[1, 100]),
        mean("median of medians, median: calls / n", 4.1, median_of_medians),
        worst(
            "median of medians against adversaries: calls / n",
            20.0,
            median_of_medians,
            &[],
            &[1],
        ),
        mean("select_many, five quantiles: calls / n", 6.0, selection::five_quantiles),
    ]
}

fn vectors() -> Vec<Target> {
    let mut targets = Vec::new();
    for (backend, narrow, wide) in backends() {
        let is_wide = backend == qxsort_simd::Backend::Avx512;
        let [narrow_limit, wide_limit, mqms_limit] =
            if is_wide { [0.21, 0.45, 0.6] } else { [0.35, 0.85, 0.8] };
        let random = Shape::Random;
        for len in [1 << 10, LEN, 1 << 24] {
            let what = |name, key| format!("{backend} {name}, {key}");
            targets.extend([
                time(&what(INTROSORT, "u32"), narrow_limit, random, move |_| {
                    Ok([introsort_on(narrow), sort_unstable()])
                })
                .at(len),
                time(&what(INTROSORT, "u64"), wide_limit, random, move |_| {
                    Ok([introsort_on(wide), sort_unstable()])
                })
                .at(len),
            ]);
            if len >= LEN {
                targets.push(
                    time(&what(MQMS_11_5, "u32"), mqms_limit, random, move |_| {
                        Ok([mqms_on(narrow), sort_unstable()])
                    })
                    .at(len),
                );
            }
        }
        let what = format!("{backend} worst pivots / random input, u32");
        targets.push(
            time(&what, 1.0, random, move |race| {
                Ok([worst_pivots(narrow, race)?, sort_unstable()])
            })
            .costing(8.0),
        );
        for shape in [
            Shape::Sorted,
            Shape::TwoRuns,
            Shape::SeveralRuns,
            Shape::TwoValues,
            Shape::FewDistinct,
        ] {
            let what = format!("{backend} / generic path, u64, {shape}");
            targets.push(
                time(&what, 1.0, shape, move |_| Ok([introsort_on(wide), introsort()]))
                    .costing(1.5),
            );
        }
    }
    targets
}

fn threads() -> Vec<Target> {
    /// The ratio of two times in one race, each given by its algorithm and mode.
    fn share(what: &str, limit: f64, [first, second]: [(Pair, &'static str); 2]) -> Target {
        let measure = move |len, seed| {
            let pairs =
                if first.0.0 == second.0.0 { vec![first.0] } else { vec![first.0, second.0] };
            let modes = if first.1 == second.1 { vec![first.1] } else { vec![first.1, second.1] };
            let times =
                threads::on_two_threads(race(Shape::Random, len, seed), "", &pairs, &modes)?;
            let time = |((name, ..), mode): (Pair, _)| {
                times.point(mode, name, Statistic::Median).expect("it was raced").value
            };
            Ok(time(first) / time(second))
        };
        Target { kind: RATIO, ..count(what, limit, 3.0, measure) }.at(1 << 22)
    }
    let [introsort, mqms, rayon] = WITH_CLOSURE;
    let mut targets = vec![
        share("MQMS 11/5 speed-up / that of two sorts", 0.85, [(mqms, CEILING), (mqms, PARALLEL)])
            .at_least(),
        share("Introsort / rayon, closure", 0.8, [(introsort, PARALLEL), (rayon, PARALLEL)]),
        share("Introsort / rayon, plain u64", 0.5, [(PLAIN[0], PARALLEL), (PLAIN[2], PARALLEL)]),
    ];
    targets.extend([MQMS_11_5, INTROSORT].map(|name| {
        let measure = move |len| Ok(threads::metered(name, len, 1)?.parallelism());
        exact(&format!("{name} work / span"), 64.0, 4.0, measure).at(1 << 26).at_least()
    }));
    targets
}

fn paged_targets() -> Vec<Target> {
    let mut targets = Vec::new();
    for len in [5000, 30_000, 700_000, LEN] {
        targets.extend([
            mean_kappa("mean κ", -1.33, paged).at(len),
            bound("κ by max_comparisons", -0.8, paged).at(len),
        ]);
    }
    targets.extend([
        exact("κ against adversaries", -0.8, 25.0, |len| {
            Ok(kappa(paged::<Subject>().most_calls(len, HARD_TO_MERGE, &[1], SORTED)?, len))
        }),
        time::<u64>("random", 2.5, Shape::Random, |_| Ok([paged(), sort_unstable()])),
        time("comparator of 50 ns", 0.95, Shape::Random, |_| {
            Ok([paged(), sort_unstable()].map(|subject| costly(subject, 50)))
        })
        .at(1 << 17)
        .costing(130.0),
    ]);
    targets
}

impl Target {
    fn at(self, len: usize) -> Self {
        Self { len, ..self }
    }

    fn at_least(self) -> Self {
        Self { limit: (AT_LEAST, self.limit.1), ..self }
    }

    fn costing(self, sorts: f64) -> Self {
        Self { sorts, ..self }
    }
}

fn count(
    what: &str,
    limit: f64,
    sorts: f64,
    measure: impl Fn(usize, u32) -> Result<f64> + Sync + 'static,
) -> Target {
    let (what, limit, measure) = (what.into(), (AT_MOST, limit), Box::new(measure));
    Target { section: "", what, len: LEN, kind: COUNT, limit, is_exact: false, sorts, measure }
}

fn exact(
    what: &str,
    limit: f64,
    sorts: f64,
    measure: impl Fn(usize) -> Result<f64> + Sync + 'static,
) -> Target {
    Target { is_exact: true, ..count(what, limit, sorts, move |len, _| measure(len)) }
}

fn mean_kappa(what: &str, limit: f64, subject: fn() -> Subject) -> Target {
    count(what, limit, 4.0, move |len, seed| {
        Ok(kappa(subject().calls(Shape::Permutation, len, seed, SORTED)?, len))
    })
}

fn bound(what: &str, limit: f64, subject: fn() -> Subject) -> Target {
    exact(what, limit, 0.0, move |len| Ok(kappa((subject().max_comparisons)(len), len)))
}

/// The first entrant's time over the second's.
fn time<T: Element>(
    what: &str,
    limit: f64,
    shape: Shape,
    entrants: impl Fn(Race) -> Result<[Entrant<T>; 2]> + Sync + 'static,
) -> Target {
    let measure = move |len, seed| {
        let race = race(shape, len, seed);
        let times = race.run("", "", &entrants(race)?)?;
        // Between the two may stand the first one's time with its oracle.
        Ok(times[0].value / times[times.len() - 1].value)
    };
    Target { kind: RATIO, ..count(what, limit, 2.5, measure) }
}

fn race(shape: Shape, len: usize, seed: u32) -> Race {
    Race { shape, len, arrays: BATCH_LEN.div_ceil(len), seed }
}

/// A string that differs from most others in its first letters.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Word(String);

impl Element for Word {
    fn from_key(key: u32) -> Self {
        Self(format!("{key:08x}"))
    }

    fn key(&self) -> u32 {
        u32::from_str_radix(&self.0, 16).expect("a word is made from a key")
    }
}
