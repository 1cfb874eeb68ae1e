//! The stable sort against the standard library's, which allocates.

use std::hash::Hash;
use std::sync::Arc;

use qxsort_shim::{Algorithm, Libstdcxx};
use qxsort_testkit::{Element, Record1K, Record44, Shape};
use rand::RngExt;
use rand_mt::Mt;

use super::experiment::Experiment;
use super::times::missing_libstdcxx;
use crate::bench::measuring::algorithms::{Peer, block_merge, glidesort, stable};
use crate::bench::measuring::inputs::{random, shaped, word};
use crate::bench::measuring::job::{Job, Plan};
use crate::bench::measuring::pair::{self, Pair, Row, rows};
use crate::bench::measuring::series::CPP_STABLE_SORT;

pub(super) const RANDOM: &str = "u64, random";

/// Only random integers are measured beyond this length.
const MAX_LEN: usize = 1 << 20;

pub(super) const STABLE: Experiment = Experiment {
    name: "stable",
    title: "qxsort-stable against std's stable sort, through sort_by unless stated",
    short_lens: &[20, 2000],
    // The page table of 1 KiB records fills at 49,152 elements, between the first two.
    sizes: &[15, 16, 20, 24],
    jobs,
    skipped: missing_libstdcxx,
    ..Experiment::PAIRED
};

pub(super) const SHAPES: Experiment = Experiment {
    name: "stable-shapes",
    title: "qxsort-stable against std's stable sort, by input shape: u64 through sort_by",
    short_lens: &[2000],
    sizes: &[15, 20],
    jobs: |plan| {
        let shapes = Shape::ALL.iter().filter(|&&shape| shape != Shape::Random);
        let row = |&shape: &Shape| Arc::new(by_comparator::<u64>(shape.name(), shape)) as Row;
        pair::jobs(plan, &Vec::from_iter(shapes.map(row)))
    },
    ..Experiment::PAIRED
};

fn jobs(plan: &Plan) -> Vec<Job> {
    let lens = || 0..=MAX_LEN;
    // The second field is the place in the input, so a stable sort leaves the pairs sorted.
    let numbered = |len, rng: &mut Mt| {
        Vec::from_iter((0..len as u64).map(|place| (rng.random::<u64>(), place)))
    };
    let rows = rows![
        by_comparator::<u64>(RANDOM, Shape::Random),
        with_peers::<u32>("u32, random").within(lens()),
        with_peers::<Record44>("44-byte records").within(lens()),
        by_comparator::<Record1K>("1 KiB records", Shape::Random).within(0..=1 << 16),
        through_sort_by(Pair::on("String, short", random(word))).within(lens()),
        Pair::on("16 bytes, sort_by_key on a u64", numbered)
            .calls(
                |v| qxsort_stable::sort_by_key(v, |pair| pair.0),
                |v| v.sort_by_key(|pair| pair.0),
                <[_]>::is_sorted,
            )
            .within(lens()),
        Pair::on("sort on u32", shaped::<u32>(Shape::Random))
            .calls(qxsort_stable::sort, <[_]>::sort, <[_]>::is_sorted)
            .within(lens()),
    ];
    pair::jobs(plan, &rows)
}

fn through_sort_by<T: Element + 'static>(pair: Pair<T>) -> Pair<T> {
    pair.calls(stable::<Peer<T>>().sort, |v| v.sort_by(T::cmp), <[T]>::is_sorted)
}

fn by_comparator<T: Element + Hash + 'static>(name: &str, shape: Shape) -> Pair<T> {
    through_sort_by(Pair::on(name, shaped(shape)))
}

fn with_peers<T: Element + Hash + Libstdcxx + 'static>(name: &str) -> Pair<T> {
    let cpp = T::SORT.map(|sort| Peer {
        name: CPP_STABLE_SORT,
        sort: Box::new(move |v: &mut [T]| sort(Algorithm::StableSort, v)),
    });
    let peers = [glidesort(), block_merge()].into_iter().chain(cpp);
    peers.fold(by_comparator(name, Shape::Random), |pair, peer| pair.beside(peer.name, peer.sort))
}
