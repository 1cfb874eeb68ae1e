//! The targets, by the experiment that measures them.

use super::target::{AT_LEAST, RATIO, Target};
use crate::bench::experiments::overview::{ATTACKED, AVERAGE, BOUND, OVERVIEW, TIME};
use crate::bench::experiments::{
    compact, costly, everyday, keys, killers, order, selection, shapes, span, stable, threads,
    times, vectors,
};
use crate::bench::measuring::series::*;

/// The length 2^20, as a value of x.
const MILLION: &[&str] = &["1048576"];

pub(super) fn all() -> Vec<Target> {
    [overview(), pairs(), others()].concat()
}

fn overview() -> Vec<Target> {
    let count = |panel, series, most| Target::count(&OVERVIEW, panel, series, most);
    let mut targets = Vec::new();
    for (name, mean, worst) in [
        (BMQMS, 3.15, 13.8),
        (MQMS, 2.45, 4.57),
        (MQMS_11_5, 0.6, 1.59),
        (HQMS, -0.3, 3.59),
        (PAGED, -1.33, -0.8),
    ] {
        targets.extend([count(AVERAGE, name, mean), count(ATTACKED, name, worst)]);
    }
    let bounds = [(INTROSORT, 7.0), (MQMS_11_5, 3.5), (PAGED, -0.8), (STABLE, 8.0), (COMPACT, 0.0)];
    targets.extend(bounds.map(|(name, most)| count(BOUND, name, most)));
    let times = [(INTROSORT, 1.0), (MQMS_11_5, 1.5), (PAGED, 2.5)];
    targets.extend(times.map(|(name, most)| Target { kind: RATIO, ..count(TIME, name, most) }));
    targets
}

fn pairs() -> Vec<Target> {
    let keys = [
        (keys::RANDOM_KEYS, 0.35),
        ("8 bytes", 0.45),
        ("32 bytes", 0.45),
        ("64 bytes", 0.45),
        ("16 bytes, by Total", 0.45),
        ("16 bytes, without", 0.75),
        ("16 bytes, keys", 1.0),
        ("indices", 0.6),
        ("shuffled words", 0.6),
        ("shuffled file paths", 0.75),
    ];
    let numbers = [
        ("u8", 0.3),
        ("i16", 0.35),
        ("char", 0.35),
        ("Reverse<u32>", 0.25),
        ("(u32, u32)", 0.5),
        ("indices", 0.45),
    ];
    let order = [
        (order::NEARLY_SORTED, 0.3),
        ("u64, reversed, 1%", 0.3),
        ("u64, sorted, 10%", 0.5),
        ("u64, reversed, 10%", 0.5),
        ("u64, up to 4 places", 0.35),
        ("u64, up to 32 places", 0.6),
        ("u64, 9 runs", 0.7),
        ("u64, 12 runs", 0.7),
        ("u64, 16 runs", 0.7),
        ("String, 32 runs", 0.8),
        ("the word list", 0.35),
        (order::RANDOM, 1.0),
        ("u64, made to look", 1.1),
    ];
    let stable = [(stable::RANDOM, 1.05), ("String", 1.15), ("44-byte", 1.15), ("16 bytes", 0.7)];
    let mut targets = vec![Target::paired(&everyday::EVERYDAY, "", 1.1)];
    let lens = &["200", "32768", "1048576"];
    targets.extend(
        numbers.map(|(rows, most)| Target::paired(&everyday::EVERYDAY, rows, most).at(lens)),
    );
    targets.extend(keys.map(|(rows, most)| Target::paired(&keys::KEYS, rows, most)));
    targets.push(Target::paired(&keys::KEYS, "the median", 0.6).at(&["32768", "1048576"]));
    targets.extend(order.map(|(rows, most)| Target::paired(&order::ORDER, rows, most).at(MILLION)));
    let calls = [("String, 32 runs", 11.0), ("the word list", 3.0)];
    targets.extend(
        calls.map(|(rows, most)| Target::count(&order::ORDER, rows, CALLS, most).at(MILLION)),
    );
    targets.extend(stable.map(|(rows, most)| Target::paired(&stable::STABLE, rows, most)));
    targets.push(Target::paired(&stable::SHAPES, "", 1.15).at(MILLION));
    let peers = [GLIDESORT, CPP_STABLE_SORT, BLOCK_MERGE];
    targets.extend(peers.map(|peer| Target::paired(&stable::STABLE, "", 1.0).over(peer)));
    targets.push(Target::paired(&compact::COMPACT, "", 10.0));
    targets
}

fn others() -> Vec<Target> {
    let time = |source, panel, series, most| {
        Target::count(source, panel, series, most).over(SORT_UNSTABLE)
    };
    let select = |panel, series, most| Target::count(&selection::SELECTION, panel, series, most);
    let mut targets = vec![
        time(&shapes::SHAPES, "", INTROSORT, 1.1),
        time(&shapes::SHAPES, "", INTROSORT, 0.4).at(&[
            "two-runs",
            "organ-pipe",
            "sorted-plus-random",
        ]),
        time(&shapes::SHAPES, "", INTROSORT, 0.1).at(&["sorted-plus-one"]),
        time(&costly::STRINGS, "", INTROSORT, 1.0),
        time(&costly::COSTLY, "", PAGED, 0.95).at(&["50"]),
        Target::count(&killers::KILLERS, "time", "Introsort, own killer", 0.4)
            .over("sort_unstable, own killer")
            .at(MILLION),
        Target::count(&times::INTEGERS, "", HEAPSORT, 1.2).over(CPP_PARTIAL_SORT).at(&["4194304"]),
        select("time", SELECT, 0.9).over(SELECT_UNSTABLE).at(&["median"]),
        select("time", INTROSORT, 0.35).over(SORT_UNSTABLE),
        select("comparisons", SELECT, 1.7).at(&["median"]),
        select("comparisons", SELECT, 6.0).at(&["five quantiles"]),
        select("comparisons", SELECT, 24.0).at(&["median, own killer"]),
        select("comparisons", MEDIAN_OF_MEDIANS, 4.1).at(&["median"]),
        select("comparisons", MEDIAN_OF_MEDIANS, 20.0).at(&["median, own killer"]),
    ];
    for (panel, most) in [("with a closure", 0.8), ("plain u64", 0.5)] {
        targets.push(time(&threads::THREADS, panel, INTROSORT, most).at(&["two threads"]));
    }
    for name in [INTROSORT, MQMS_11_5] {
        let span = Target::count(&span::SPAN, "parallelism", name, 0.0).at(&["67108864"]);
        targets.push(Target { limit: (AT_LEAST, 64.0), ..span });
    }
    for (panel, most) in
        [("u32, AVX2", 0.35), ("u64, AVX2", 0.85), ("u32, AVX-512", 0.21), ("u64, AVX-512", 0.45)]
    {
        targets.push(time(&vectors::VECTORS, panel, INTROSORT, most));
    }
    for (panel, most) in [("u32, AVX2", 0.8), ("u32, AVX-512", 0.6)] {
        targets.push(time(&vectors::VECTORS, panel, MQMS_11_5, most).at(MILLION));
    }
    targets.push(time(&vectors::VECTORS, "u32", "Introsort, worst pivots", 1.0).at(MILLION));
    targets
}
