//! Sentences that compare two sorts.

use itertools::Itertools;

use crate::bench::experiments::{costly, times};
use crate::bench::measuring::job::size;
use crate::bench::measuring::series::{CPP_PARTIAL_SORT, HEAPSORT, HQMS, PAGED};
use crate::bench::report::table::position;
use crate::bench::results::data::{Results, Statistic};

/// The least cost of a comparison from which the paged mergesort stays ahead of HQMS.
pub(super) fn paged_or_hqms(results: &Results) -> Option<String> {
    let ratios = results.get(costly::COSTLY.name)?.relative_to(HQMS);
    let point = |x| Some((position(x), ratios.point(x, PAGED, Statistic::Median)?.value));
    let costliest_first = ratios
        .xs()
        .into_iter()
        .filter_map(point)
        .sorted_by(|a, b| b.0.total_cmp(&a.0))
        .collect_vec();
    let (most, ratio) = *costliest_first.first()?;
    let verdict = match costliest_first.iter().take_while(|(_, ratio)| *ratio < 1.0).last() {
        Some((least, _)) => format!("beats `hqms` from {least} ns added to each comparison"),
        None => "does not stay ahead of `hqms` at any cost that was measured".into(),
    };
    let size = ratios.panels().join(", ");
    let lead = format!("At {most} ns it takes {ratio:.2} of the time of `hqms`.");
    Some(format!("At {size}, `paged-mergesort` {verdict}. {lead}"))
}

pub(super) fn heapsort(results: &Results) -> Option<String> {
    let ratios = results.get(times::INTEGERS.name)?.relative_to(CPP_PARTIAL_SORT);
    let len = ratios.largest_size()?;
    let ratio = ratios.point(&len.to_string(), HEAPSORT, Statistic::Median)?.value;
    Some(format!(
        "On {} random `u32`, our Heapsort takes {ratio:.2} times as long as libstdc++'s.",
        size(len)
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::measuring::sample::Sample;

    #[test]
    fn a_win_counts_only_if_it_holds_at_every_higher_cost() {
        let verdict = |ratios: [f64; 4]| {
            let samples = [0, 10, 50, 100].into_iter().zip(ratios).flat_map(|(nanos, ratio)| {
                [(HQMS, 1.0), (PAGED, ratio)]
                    .map(|(name, time)| Sample::new("n = 8", nanos, name, 1, time))
            });
            paged_or_hqms(&Results::from([("costly", samples.collect_vec().into())])).unwrap()
        };
        assert!(verdict([0.9, 1.1, 0.9, 0.8]).contains("from 50 ns"));
        assert!(verdict([0.9, 0.9, 0.9, 1.1]).contains("does not stay ahead"));
    }
}
