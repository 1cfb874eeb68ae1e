//! Every sorter and selector beside the standard library, for judging a change to the code.
//! `cargo xtask bench` draws the published figures.
//!
//! A benchmark is named `group/algorithm/shape/length`, and a regular expression picks some:
//!
//! ```text
//! cargo bench -p qxsort-benches -- 'sort_by u64/(std|introsort-mqms)/'
//! ```

use std::cell::LazyCell;
use std::time::Duration;

use criterion::{BatchSize, BenchmarkId, Criterion, SamplingMode, Throughput};
use introsort_mqms::Heapsort;
use mom_select::median_of_medians;
use qxsort_baselines::{BlockMergesort, BottomUpHeapsort, ClassicIntrosort, InSituMergesort};
use qxsort_core::{QuickMergesort, Sorter};
use qxsort_testkit::{Element, Record44, Shape};

/// One length that fits the first-level cache, and the one for which the targets are stated.
const SHORT: usize = 1 << 10;
const LONG: usize = 1 << 20;

/// The length for elements that are slow to make and to compare.
const MEDIUM: usize = 1 << 16;

/// Short inputs take turns until they add up to this, or the branch predictor would learn them.
const POOL_ELEMENTS: usize = 1 << 18;

type Algorithm<T> = (&'static str, fn(&mut [T]));

fn measure<T: Element>(
    criterion: &mut Criterion,
    name: &str,
    algorithms: &[Algorithm<T>],
    inputs: &[(Shape, usize)],
) {
    let mut group = criterion.benchmark_group(name);
    group.sampling_mode(SamplingMode::Flat);
    for &(shape, len) in inputs {
        let seeds = 0..POOL_ELEMENTS.div_ceil(len) as u32;
        // Lazy, so that a benchmark that is filtered out costs nothing.
        let pool = LazyCell::new(|| Vec::from_iter(seeds.map(|seed| shape.generate(len, seed))));
        group.throughput(Throughput::Elements(len as u64));
        for &(name, run) in algorithms {
            group.bench_function(BenchmarkId::new(name, format!("{shape}/{len}")), |bencher| {
                let mut copies = pool.iter().cycle().cloned();
                let next = || copies.next().expect("the pool is not empty");
                bencher.iter_batched_ref(next, |v| run(v), BatchSize::PerIteration);
            });
        }
    }
    group.finish();
}

/// The standard library's sort and Introsort come first. A comparator keeps all on scalar kernels.
fn sorters<T: Ord>() -> [Algorithm<T>; 16] {
    [
        ("std", |v| v.sort_unstable_by(T::cmp)),
        ("introsort-mqms", |v| introsort_mqms::sort_by(v, T::cmp)),
        ("mqms-undersampled", |v| mqms_undersampled::sort_by(v, T::cmp)),
        ("hqms", |v| hqms::sort_by(v, T::cmp)),
        ("mqms", |v| mqms::sort_by(v, T::cmp)),
        ("bmqms", |v| bmqms::sort_by(v, T::cmp)),
        ("paged-mergesort", |v| paged_mergesort::sort_by(v, T::cmp)),
        ("std, stable", |v| v.sort_by(T::cmp)),
        ("qxsort-stable", |v| qxsort_stable::sort_by(v, T::cmp)),
        ("qxsort-compact", |v| qxsort_compact::sort_by(v, T::cmp)),
        ("quick-mergesort", |v| QuickMergesort.sort_by(v, T::cmp)),
        ("heapsort", |v| Heapsort.sort_by(v, T::cmp)),
        ("bottom-up-heapsort", |v| BottomUpHeapsort.sort_by(v, T::cmp)),
        ("in-situ-mergesort", |v| InSituMergesort.sort_by(v, T::cmp)),
        ("block-mergesort", |v| BlockMergesort.sort_by(v, T::cmp)),
        ("classic-introsort", |v| ClassicIntrosort::with_stopper(Heapsort).sort_by(v, T::cmp)),
    ]
}

fn selectors() -> [Algorithm<u64>; 7] {
    fn quartiles(len: usize) -> [usize; 3] {
        [len / 4, len / 2, len / 4 * 3]
    }
    [
        ("median, std", |v| _ = v.select_nth_unstable_by(v.len() / 2, u64::cmp)),
        ("median, mom-select", |v| _ = mom_select::select_nth_by(v, v.len() / 2, u64::cmp)),
        ("median, of medians", |v| _ = median_of_medians::select_nth_by(v, v.len() / 2, u64::cmp)),
        ("quartiles, std", |v| {
            let [first, second, third] = quartiles(v.len());
            let (below, _, above) = v.select_nth_unstable_by(second, u64::cmp);
            below.select_nth_unstable_by(first, u64::cmp);
            above.select_nth_unstable_by(third - second - 1, u64::cmp);
        }),
        ("quartiles, mom-select", |v| mom_select::select_many_by(v, &quartiles(v.len()), u64::cmp)),
        ("first fifth, std", |v| {
            v.select_nth_unstable_by(v.len() / 5, u64::cmp).0.sort_unstable_by(u64::cmp);
        }),
        ("first fifth, introsort-mqms", |v| {
            introsort_mqms::partial_sort_by(v, ..v.len() / 5, u64::cmp);
        }),
    ]
}

/// The calls that take the vector kernels where the processor has them.
fn vectorised<T: Ord>() -> [Algorithm<T>; 5] {
    [
        ("std", <[T]>::sort_unstable),
        ("introsort-mqms", introsort_mqms::sort),
        ("mqms-undersampled", mqms_undersampled::sort),
        ("median, std", |v| _ = v.select_nth_unstable(v.len() / 2)),
        ("median, mom-select", |v| _ = mom_select::select_nth(v, v.len() / 2)),
    ]
}

fn main() {
    let criterion = &mut Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(2))
        .configure_from_args();
    let random = [(Shape::Random, SHORT), (Shape::Random, LONG)];
    let shapes = Vec::from_iter(Shape::ALL.iter().map(|&shape| (shape, LONG)));

    measure::<u64>(criterion, "sort_by u64", &sorters(), &random);
    measure::<Record44>(criterion, "sort_by records", &sorters(), &[(Shape::Random, MEDIUM)]);
    measure::<String>(criterion, "sort_by strings", &sorters(), &[(Shape::Random, MEDIUM)]);
    measure::<u64>(criterion, "sort_by shapes", &sorters()[..2], &shapes);
    measure::<u64>(criterion, "select_by u64", &selectors(), &random);
    measure::<u32>(criterion, "plain u32", &vectorised(), &random);
    measure::<u64>(criterion, "plain u64", &vectorised(), &random);
    criterion.final_summary();
}
