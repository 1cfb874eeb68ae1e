//! Where the standard library is faster.

use itertools::Itertools;

use crate::bench::experiments::experiment::Experiment;
use crate::bench::experiments::{
    costly, disorder, everyday, keys, order, scaling, selection, shapes, stable, threads, times,
    vectors,
};
use crate::bench::measuring::job::size;
use crate::bench::measuring::series::*;
use crate::bench::report::figure::Axis;
use crate::bench::report::grid::quoted;
use crate::bench::report::table::{markdown, position};
use crate::bench::results::data::{Results, Statistic};

/// A ratio up to this is within the noise of a run.
const LEVEL: f64 = 1.1;

/// An experiment, the start of the names of its panels of times, our series, and std's.
type Source = (&'static Experiment, &'static str, &'static str, &'static str);

/// Each crate that stands in for a call of std, and everywhere that the two are timed.
const STAND_INS: [(&str, &[Source]); 2] = [
    (
        "`introsort-mqms` and `mom-select`",
        &[
            (&everyday::EVERYDAY, "", OURS, STD),
            (&keys::KEYS, "", OURS, STD),
            (&order::ORDER, "", OURS, STD),
            (&disorder::DISORDER, "", INTROSORT, SORT_UNSTABLE),
            (&shapes::SHAPES, "", INTROSORT, SORT_UNSTABLE),
            (&costly::STRINGS, "", INTROSORT, SORT_UNSTABLE),
            (&costly::COSTLY, "", INTROSORT, SORT_UNSTABLE),
            (&vectors::VECTORS, "", INTROSORT, SORT_UNSTABLE),
            (&times::INTEGERS, "", INTROSORT, SORT_UNSTABLE),
            (&times::RECORDS, "", INTROSORT, SORT_UNSTABLE),
            (&times::POINTERS, "", INTROSORT, SORT_UNSTABLE),
            (&selection::SELECTION, "time", SELECT, SELECT_UNSTABLE),
            (&selection::SELECTION, "time", SELECT, SORT_UNSTABLE),
            (&selection::SELECTION, "time", INTROSORT, SORT_UNSTABLE),
            (&threads::THREADS, "", INTROSORT, SORT_UNSTABLE),
            (&scaling::SCALING, "time", INTROSORT, SORT_UNSTABLE),
        ],
    ),
    (
        "`qxsort-stable`",
        &[
            (&stable::STABLE, "", OURS, STD),
            (&stable::SHAPES, "", OURS, STD),
            (&scaling::SCALING, "time", STABLE, SORT),
        ],
    ),
];

/// For each of those crates, a list of every ratio above [`LEVEL`].
pub(super) fn of_stand_ins(results: &Results) -> Option<String> {
    let list = |(crates, sources): (&str, &[Source])| {
        let measured = sources.iter().filter_map(|&source| losses(results, source));
        let lines = measured.reduce(|all, more| [all, more].concat())?;
        Some(match lines.len() {
            0 => format!("- {crates}: nowhere."),
            _ => format!("- {crates}:\n  - {}", lines.join("\n  - ")),
        })
    };
    Some(STAND_INS.into_iter().filter_map(list).join("\n")).filter(|lists| !lists.is_empty())
}

/// A line for each panel that has a loss, unless the experiment is not measured.
fn losses(results: &Results, (experiment, panels, ours, std): Source) -> Option<Vec<String>> {
    let ratios = results.get(experiment.name)?.relative_to(std);
    let line = |panel: &str| {
        let ratios = ratios.panel(panel);
        let loss = |x| {
            let ratio = ratios.point(x, ours, Statistic::Median)?.value;
            (ratio > LEVEL).then(|| match experiment.figure.x {
                Axis::Size => format!("{ratio:.2} at n = {}", size(position(x) as usize)),
                Axis::Category => format!("{ratio:.2} on {x}"),
                Axis::Linear(_) | Axis::Count(_) => format!("{ratio:.2} at {x}"),
            })
        };
        let losses = ratios.xs().into_iter().filter_map(loss).join(", ");
        (!losses.is_empty()).then(|| format!("{} (`{}`): {losses}", quoted(panel), experiment.name))
    };
    Some(
        ratios
            .panels()
            .into_iter()
            .filter(|panel| panel.starts_with(panels))
            .filter_map(line)
            .collect(),
    )
}

/// The sorts that make no use of ties, on the shapes that have them.
pub(super) fn of_variants(results: &Results) -> Option<String> {
    const SHAPES: [(&str, &str); 3] =
        [("root-distinct", "√n distinct keys"), ("few-distinct", "16"), ("two-values", "2")];
    let ratios = results.get(shapes::SHAPES.name)?.relative_to(SORT_UNSTABLE);
    let row = |(name, sorts): (&str, &[&str])| {
        let range = |(shape, _)| {
            let points =
                sorts.iter().filter_map(|sort| ratios.point(shape, sort, Statistic::Median));
            let (least, most) = points.map(|point| point.value).minmax().into_option()?;
            Some([least, most].map(|ratio| format!("{ratio:.1}")).iter().dedup().join(" to "))
        };
        [Some(name.into())].into_iter().chain(SHAPES.map(range)).collect::<Option<_>>()
    };
    let groups: [(_, &[_]); 2] = [
        ("the paper's variants", &[MQMS_11_5, MQMS, BMQMS, HQMS]),
        ("`paged-mergesort`", &[PAGED]),
    ];
    let title = format!("`u64` through `sort_by`, {}", ratios.panels().join(", "));
    let header = [title].into_iter().chain(SHAPES.map(|(_, label)| label.into())).collect();
    let rows: Vec<_> = groups.into_iter().map(row).collect::<Option<_>>()?;
    Some(markdown([header].into_iter().chain(rows)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::measuring::sample::Sample;

    #[test]
    fn only_our_cells_above_the_level_are_listed() {
        let times = [
            (20, OURS, 3.0),
            (20, STD, 2.0),
            (200, OURS, 2.1),
            (200, STD, 2.0),
            (200, "peer", 9.0),
        ];
        let samples = times.map(|(len, series, time)| Sample::new("row", len, series, 1, time));
        let results = Results::from([("keys", samples.to_vec().into())]);
        let list = "- `introsort-mqms` and `mom-select`:\n  - row (`keys`): 1.50 at n = 20";
        assert_eq!(of_stand_ins(&results).unwrap(), list);
    }
}
