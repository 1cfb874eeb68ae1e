//! The stable sort against the standard library's, which allocates.

use std::hash::Hash;

use qxsort_baselines::BlockMergesort;
use qxsort_core::Sorter;
use qxsort_shim::{Algorithm, Libstdcxx};
use qxsort_testkit::{Element, Record1K, Record44, Shape};

use super::prelude::*;
use super::sweep;
use super::times::missing_libstdcxx;
use crate::bench::measuring::foreign::Glidesort;

pub(super) const RANDOM: &str = "u64, random";

pub(super) const STABLE: Experiment = Experiment {
    name: "stable",
    title: "qxsort-stable against std's stable sort, through sort_by",
    short_lens: &[20, 2000],
    // The page table of 1 KiB records fills at 49,152 elements, between the first two.
    sizes: &[15, 16, 20],
    jobs,
    skipped: missing_libstdcxx,
    ..Experiment::PAIRED
};

/// Some rows of the sweep, at round lengths.
pub(super) const SHAPES: Experiment = Experiment {
    name: "stable-shapes",
    title: "qxsort-stable against std's stable sort, by input shape, through sort_by",
    short_lens: &[2000],
    sizes: &[15, 20],
    is_on_request: true,
    jobs: |plan| {
        let mut rows = sweep::rows::all();
        rows.retain(|row| row.name().starts_with("stable sort_by; 16 bytes"));
        pair::jobs(plan, &rows)
    },
    ..Experiment::PAIRED
};

fn jobs(plan: &Plan) -> Vec<Job> {
    let rows = rows![
        random::<u64>(RANDOM),
        with_peers::<u32>("u32, random"),
        with_peers::<Record44>("44-byte records"),
        random::<Record1K>("1 KiB records").within(0..=1 << 16),
    ];
    pair::jobs(plan, &rows)
}

fn random<T: Element + Hash + 'static>(name: &str) -> Pair<T> {
    Pair::on(name, shaped(Shape::Random)).stable_sort_by()
}

fn with_peers<T: Element + Hash + Libstdcxx + 'static>(name: &str) -> Pair<T> {
    let pair = random(name)
        .beside(GLIDESORT, |v| Glidesort.sort_by(v, T::cmp))
        .beside(BLOCK_MERGE, |v| BlockMergesort.sort_by(v, T::cmp));
    let cpp = T::SORT.map(|sort| move |v: &mut [T]| sort(Algorithm::StableSort, v));
    cpp.into_iter().fold(pair, |pair, sort| pair.beside(CPP_STABLE_SORT, sort))
}
