//! The paper's claims, each judged on the stored results.

use itertools::Itertools;

use super::comparisons::{PAPER, SINGLE_LEAVES};
use super::undersampling::minima;
use crate::bench::measuring::job::size;
use crate::bench::measuring::series::*;
use crate::bench::report::table::{self, MISSING, number};
use crate::bench::results::data::{Data, Results, Statistic};

/// Whether a claim holds, and the numbers that show it. `None` if they are not measured.
type Finding = Option<(bool, String)>;

type Claim = (&'static str, fn(&Results) -> Finding);

const CLAIMS: [Claim; 16] = [
    ("The bound is least at θ = 2.219695, with g = 1.5678", |results| {
        let (_, theta, g) = *minima(results.get("theory-theta")?).first()?;
        let is_near = (theta - 2.219695).abs() < 0.01 && (g - 1.5678).abs() < 0.005;
        Some((is_near, format!("on the drawn curves: θ = {theta}, g = {g:.3}")))
    }),
    ("For θ = 11/5 the bound is at most 1.59", |results| {
        let samples = &results.get("theory-alpha")?.samples;
        let most = samples.iter().map(|sample| sample.value).reduce(f64::max)?;
        Some((most < 1.595, format!("{most:.4}")))
    }),
    ("The simulated worst case is least for θ between 2.1 and 2.3", |results| {
        let minima = minima(results.get("undersampling")?);
        let evidence =
            minima.iter().map(|(size, theta, _)| format!("{theta} at {size}")).join("; ");
        Some((minima.iter().all(|(_, theta, _)| (2.1..=2.3).contains(theta)), evidence))
    }),
    ("The average κ are 2.772, 2.084 and 0.246 (to within 0.05, or lower)", |results| {
        kappas(results, 0, |ours, paper, _| ours <= paper + 0.05)
    }),
    ("The simulated worst κ are near 13.05, 4.220 and 1.218 (to within 10%)", |results| {
        kappas(results, 1, |ours, paper, _| (ours / paper - 1.0).abs() <= 0.1)
    }),
    ("They are under the theorems' 13.8, 4.57 and 1.59", |results| {
        kappas(results, 1, |ours, _, theorem| theorem.is_some_and(|theorem| ours <= theorem))
    }),
    ("MQMS 11/5 is the fastest variant on average", |results| {
        within(results, "variants", MQMS_11_5, 1.0, &[MQMS, BMQMS])
    }),
    ("MQMS 11/5 is the fastest variant in the worst case", |results| {
        within(results, "variants", &worst(MQMS_11_5), 1.0, &[&worst(MQMS), &worst(BMQMS)])
    }),
    ("On integers it is no more than about 10% slower than std::sort (at most 15%)", |results| {
        within(results, "integers", MQMS_11_5, 1.15, &[CPP_SORT])
    }),
    ("It beats std::stable_sort, Heapsort, in-situ Mergesort and Wikisort", |results| {
        within(
            results,
            "integers",
            MQMS_11_5,
            1.0,
            &[CPP_STABLE_SORT, CPP_PARTIAL_SORT, IN_SITU, BLOCK_MERGE],
        )
    }),
    ("Its worst case is a little over 10% slower than its average (at most 20%)", |results| {
        within(results, "integers", &worst(MQMS_11_5), 1.2, &[MQMS_11_5])
    }),
    ("Even its worst case beats the other in-place sorts", |results| {
        within(results, "integers", &worst(MQMS_11_5), 1.0, &IN_PLACE)
    }),
    ("It beats them on records, and on pointers", |results| {
        let [records, pointers] =
            ["records", "pointers"].map(|name| within(results, name, MQMS_11_5, 1.0, &IN_PLACE));
        let (records, pointers) = (records?, pointers?);
        Some((records.0 && pointers.0, format!("records: {}; pointers: {}", records.1, pointers.1)))
    }),
    ("On random input the stopper makes no difference (at most 5%)", |results| {
        let judge = |one, other| within(results, "stoppers-random", one, 1.05, &[other]);
        let (is_no_slower, evidence) = judge(CLASSIC_MQMS, CLASSIC_HEAPSORT)?;
        Some((is_no_slower && judge(CLASSIC_HEAPSORT, CLASSIC_MQMS)?.0, evidence))
    }),
    ("On two runs HQMS is faster than classic Introsort with either stopper", |results| {
        within(results, "stoppers-runs", HQMS, 1.0, &[CLASSIC_HEAPSORT, CLASSIC_MQMS])
    }),
    ("On the killer MQMS is a faster stopper than Heapsort, and HQMS is faster still", |results| {
        let stopper = within(results, "stoppers-killer", CLASSIC_MQMS, 1.0, &[CLASSIC_HEAPSORT])?;
        let hybrid = within(results, "stoppers-killer", HQMS, 1.0, &[CLASSIC_MQMS])?;
        Some((stopper.0 && hybrid.0, format!("{}; HQMS {}", stopper.1, hybrid.1)))
    }),
];

const IN_PLACE: [&str; 4] = [CPP_PARTIAL_SORT, BOTTOM_UP, IN_SITU, BLOCK_MERGE];

pub(crate) fn table(results: &Results) -> String {
    let row = |(claim, judge): Claim| {
        let (verdict, evidence) = match judge(results) {
            Some((true, evidence)) => ("yes", evidence),
            Some((false, evidence)) => ("**no**", evidence),
            None => (MISSING, "not measured".into()),
        };
        vec![claim.into(), verdict.into(), evidence]
    };
    let header = ["the paper's claim", "holds here", "evidence"].map(String::from).to_vec();
    table::markdown([header].into_iter().chain(CLAIMS.map(row)))
}

fn worst(name: &str) -> String {
    format!("{name}{WORST_CASE}")
}

/// Judges each variant's average (case 0) or worst case (1) by the paper's measurement and theory,
/// at the largest size that either experiment has counted.
fn kappas(results: &Results, case: usize, holds: fn(f64, f64, Option<f64>) -> bool) -> Finding {
    let counted =
        ["comparisons", "comparisons-large"].into_iter().filter_map(|name| results.get(name));
    let data = counted.map(|data| data.panel(SINGLE_LEAVES)).max_by_key(Data::largest_size)?;
    let (len, mut all_hold, mut values) = (data.largest_size()?, true, Vec::new());
    for (name, published) in &PAPER {
        let series = [name.to_string(), worst(name)];
        let ours = data.point(&len.to_string(), &series[case], Statistic::Count)?.value;
        all_hold &= holds(ours, published[case].measured, published[case].theory);
        values.push(number(ours));
    }
    Some((all_hold, format!("{} at n = {}", values.join(", "), size(len))))
}

/// Whether `series` takes at most `factor` times as long as the fastest rival, at the largest size.
fn within(
    results: &Results,
    experiment: &str,
    series: &str,
    factor: f64,
    rivals: &[&str],
) -> Finding {
    let data = results.get(experiment)?;
    let len = data.largest_size()?;
    let ratio = |&rival: &&'_ str| {
        let point = data.relative_to(rival).point(&len.to_string(), series, Statistic::Median)?;
        Some((point.value, rival.to_owned()))
    };
    let (ratio, rival) = rivals.iter().filter_map(ratio).max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some((ratio <= factor, format!("{ratio:.2} × the time of {rival} at n = {}", size(len))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::measuring::sample::Sample;

    #[test]
    fn a_verdict_follows_the_fastest_rival_at_the_largest_size() {
        let times = [(8, "a", 9.0), (8, "b", 1.0), (16, "a", 2.0), (16, "b", 4.0), (16, "c", 1.0)];
        let samples = times.map(|(len, series, time)| Sample::new("", len, series, 1, time));
        let results = Results::from([("it", samples.to_vec().into())]);
        let judge = |rivals| within(&results, "it", "a", 1.0, rivals);
        assert_eq!(judge(&["b"]), Some((true, "0.50 × the time of b at n = 16".into())));
        assert_eq!(judge(&["b", "c"]), Some((false, "2.00 × the time of c at n = 16".into())));
        assert_eq!(judge(&["skipped"]), None);
    }
}
