//! The paper's running times on random permutations.

use qxsort_shim::Libstdcxx;
use qxsort_testkit::{Element, Record44, Shape};

use super::experiment::{Experiment, UP_TO_20, UP_TO_22};
use super::prelude::*;
use crate::bench::measuring::algorithms::*;

pub(super) const VARIANT_TIMES: Experiment = Experiment {
    name: "variants",
    title: "Time of the variants on 32-bit integers, on average and in the simulated worst case",
    sizes: UP_TO_22,
    seeds: 9,
    paper_sizes: Some(10..=28),
    jobs: |plan| {
        by_size::<u32>(plan, "u32", Shape::Permutation, 22.0, |_| {
            let averages = [paper_bmqms(), paper_mqms(), paper_mqms_11_5()];
            Ok(averages.into_iter().chain(VARIANTS.map(simulated)).collect())
        })
    },
    figure: Figure { arrange: with_and_without_oracle, ..Figure::TIME },
    ..Experiment::TIMED
};

fn with_and_without_oracle(data: &Data) -> Data {
    let moved = |panel: &str, series: &str, sample: &Sample| {
        Some(Sample { panel: panel.into(), series: series.into(), ..sample.clone() })
    };
    let mut net = data.filter_map(|sample| {
        let is_net = !sample.series.ends_with(WITH_ORACLE);
        moved("less the oracle's time", is_net.then_some(&sample.series)?, sample)
    });
    let gross = data.filter_map(|sample| {
        let average = (!is_worst_case(&sample.series)).then_some(&*sample.series);
        let series = average.or(sample.series.strip_suffix(WITH_ORACLE))?;
        moved("with the oracle's time, as in the paper", series, sample)
    });
    net.samples.extend(gross.samples);
    net
}

pub(super) const INTEGERS: Experiment = Experiment {
    name: "integers",
    title: "All algorithms on 32-bit integers",
    sizes: &[10, 13, 16, 19, 22],
    seeds: 7,
    paper_sizes: Some(10..=28),
    jobs: |plan| all_algorithms::<u32>(plan, "u32", 63.0),
    skipped: missing_libstdcxx,
    figure: Figure { is_logarithmic: true, arrange: in_three_groups, ..Figure::TIME },
    ..Experiment::TIMED
};

pub(super) fn missing_libstdcxx() -> Vec<String> {
    match <u32 as Libstdcxx>::SORT {
        Some(_) => Vec::new(),
        None => vec!["libstdc++'s sorts: the build found no C++ compiler with libstdc++".into()],
    }
}

pub(super) const RECORDS: Experiment = Experiment {
    name: "records",
    title: "All algorithms on 44-byte records with 4-byte keys",
    sizes: UP_TO_20,
    // 2^26 records, their keys and a stable sort's buffer take 6 GB.
    paper_sizes: Some(10..=26),
    jobs: |plan| all_algorithms::<Record44>(plan, "records", 170.0),
    ..INTEGERS
};

pub(super) const POINTERS: Experiment = Experiment {
    name: "pointers",
    title: "All algorithms on pointers to 44-byte records",
    sizes: &[10, 14, 18],
    jobs: |plan| all_algorithms::<Box<Record44>>(plan, "pointers", 700.0),
    ..RECORDS
};

fn all_algorithms<T>(plan: &Plan, panel: &str, sorts: f64) -> Vec<Job>
where
    T: Element + Libstdcxx + 'static,
{
    by_size::<T>(plan, panel, Shape::Permutation, sorts, |_| {
        let mut entrants: Vec<Entrant<T>> =
            vec![introsort(), paper_mqms_11_5(), paper_mqms(), paper_bmqms(), paper_hqms()];
        entrants.extend([paged(), sort_unstable()]);
        entrants.extend([simulated(VARIANTS[2]), sort(), glidesort()]);
        entrants.extend(libstdcxx());
        entrants.extend([heapsort(), bottom_up(), in_situ(), block_merge()]);
        Ok(entrants)
    })
}

/// Seventeen lines are too many for one panel. Two of them are in each, for reference.
fn in_three_groups(data: &Data) -> Data {
    let groups: [(&str, &[&str]); 3] = [
        ("this workspace", &[INTROSORT, MQMS_11_5, MQMS, BMQMS, HQMS, PAGED]),
        ("libraries", &[SORT, GLIDESORT, CPP_SORT, CPP_STABLE_SORT, CPP_PARTIAL_SORT]),
        ("in-place baselines", &[MQMS_11_5, HEAPSORT, BOTTOM_UP, IN_SITU, BLOCK_MERGE]),
    ];
    let group = |(panel, members): (&str, &[&str])| {
        let shown = data.filter_map(|sample| {
            let series = &*sample.series;
            let is_member = members.contains(&algorithm(series)) && !series.ends_with(WITH_ORACLE);
            (is_member || [MQMS_11_5, SORT_UNSTABLE].contains(&series))
                .then(|| Sample { panel: panel.into(), ..sample.clone() })
        });
        shown.samples
    };
    Data { notes: Vec::new(), samples: groups.into_iter().flat_map(group).collect() }
}
