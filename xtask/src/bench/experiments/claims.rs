//! The paper's claims, each judged on the stored results.

use itertools::Itertools;

use super::comparisons::{PAPER, SINGLE_LEAVES};
use super::overview::ATTACKED;
use super::theory::{ROUNDING_ERROR, g};
use super::undersampling::minima;
use crate::bench::measuring::job::size;
use crate::bench::measuring::series::*;
use crate::bench::report::table::{self, MISSING, number};
use crate::bench::results::data::{Data, Results, Statistic};

/// From worst to best, so that a claim with several parts gets the least of their verdicts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    No,
    TooClose,
    Lower,
    Yes,
}

/// A verdict, and the numbers that show it. `None` if they are not measured.
type Finding = Option<(Verdict, String)>;

type Claim = (&'static str, fn(&Results) -> Finding);

const CLAIMS: [Claim; 19] = [
    ("The bound is least at θ = 2.219695, with g = 1.5678", |results| {
        let (_, theta, g) = *minima(results.get("theory-theta")?).first()?;
        let is_near = (theta - 2.219695).abs() < 0.01 && (g - 1.5678).abs() < 0.005;
        Some((holds(is_near), format!("on the drawn curves: θ = {theta}, g = {g:.3}")))
    }),
    ("For θ = 11/5 the bound is at most 1.59", |results| {
        let samples = &results.get("theory-alpha")?.samples;
        let most = samples.iter().map(|sample| sample.value).reduce(f64::max)?;
        Some((holds(most < 1.595), format!("{most:.4}")))
    }),
    ("The simulated worst case is least for θ between 2.1 and 2.3", |results| {
        let minima = minima(results.get("undersampling")?);
        let evidence =
            minima.iter().map(|(size, theta, _)| format!("{theta} at {size}")).join("; ");
        Some((holds(minima.iter().all(|(_, theta, _)| (2.1..=2.3).contains(theta))), evidence))
    }),
    ("The average κ are 2.772, 2.084 and 0.246 (to within 0.05)", |results| {
        let (verdict, values) = kappas(results, 0, |ours, paper, _| {
            if ours < paper - 0.05 { Verdict::Lower } else { holds(ours <= paper + 0.05) }
        })?;
        let why = "; our median of three stops early, and our small selections cost less";
        Some((verdict, values + if verdict == Verdict::Lower { why } else { "" }))
    }),
    ("The simulated worst κ are near 13.05, 4.220 and 1.218 (to within 10%)", |results| {
        kappas(results, 1, |ours, paper, _| holds((ours / paper - 1.0).abs() <= 0.1))
    }),
    ("They are under the theorems' 13.8, 4.57 and 1.59", |results| {
        kappas(results, 1, |ours, _, theorem| holds(Some(ours) <= theorem))
    }),
    ("HQMS has κ ≤ 3.58", |results| {
        // A miss adds a pass to each round. The worst pivot is then the median, which needs no ε.
        let formula = g(0.5, 2.2) + 2.0 - ROUNDING_ERROR;
        let attacks = results.get("overview")?.panel(ATTACKED);
        let most = attacks.point(HQMS, HQMS, Statistic::Count)?.value;
        let evidence = format!("{formula:.3} by the formula; {most:.2} against adversaries");
        Some((holds(formula.max(most) <= 3.58), evidence))
    }),
    ("MQMS 11/5 is the fastest variant on average", |results| {
        within(results, "variants", MQMS_11_5, 1.0, &[MQMS, BMQMS])
    }),
    ("MQMS 11/5 is the fastest variant in the worst case", |results| {
        at_worst(results, "variants", 1.0, &[&worst(MQMS), &worst(BMQMS)])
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
    ("It is over 7 times faster than Heapsort (at n = 2^28)", |results| {
        within(results, "integers", MQMS_11_5, 1.0 / 7.0, &[CPP_PARTIAL_SORT])
    }),
    ("Its worst case is a little over 10% slower than its average (at most 20%)", |results| {
        at_worst(results, "integers", 1.2, &[MQMS_11_5])
    }),
    ("Even its worst case beats the other in-place sorts", |results| {
        at_worst(results, "integers", 1.0, &IN_PLACE)
    }),
    ("It beats them on records, and on pointers", |results| {
        let [records, pointers] =
            ["records", "pointers"].map(|name| within(results, name, MQMS_11_5, 1.0, &IN_PLACE));
        let (records, pointers) = (records?, pointers?);
        Some((
            records.0.min(pointers.0),
            format!("records: {}; pointers: {}", records.1, pointers.1),
        ))
    }),
    ("On random input the stopper makes no difference (at most 5%)", |results| {
        let judge = |one, other| within(results, "stoppers-random", one, 1.05, &[other]);
        let (verdict, evidence) = judge(CLASSIC_MQMS, CLASSIC_HEAPSORT)?;
        Some((verdict.min(judge(CLASSIC_HEAPSORT, CLASSIC_MQMS)?.0), evidence))
    }),
    ("On two runs HQMS is faster than classic Introsort with either stopper", |results| {
        within(results, "stoppers-runs", HQMS, 1.0, &[CLASSIC_HEAPSORT, CLASSIC_MQMS])
    }),
    ("On the killer MQMS is a faster stopper than Heapsort, and HQMS is faster still", |results| {
        let stopper = within(results, "stoppers-killer", CLASSIC_MQMS, 1.0, &[CLASSIC_HEAPSORT])?;
        let hybrid = within(results, "stoppers-killer", HQMS, 1.0, &[CLASSIC_MQMS])?;
        Some((stopper.0.min(hybrid.0), format!("{}; HQMS {}", stopper.1, hybrid.1)))
    }),
    ("As a stopper it makes std::sort up to 6 times faster (at n = 2^28)", |results| {
        within(results, "stoppers-killer", CLASSIC_MQMS, 1.0 / 6.0, &[CLASSIC_HEAPSORT])
    }),
];

const IN_PLACE: [&str; 4] = [CPP_PARTIAL_SORT, BOTTOM_UP, IN_SITU, BLOCK_MERGE];

pub(crate) fn table(results: &Results) -> String {
    let row = |(claim, judge): Claim| {
        let (verdict, evidence) = match judge(results) {
            Some((Verdict::Yes, evidence)) => ("yes", evidence),
            Some((Verdict::Lower, evidence)) => ("ours is lower", evidence),
            Some((Verdict::TooClose, evidence)) => ("too close to call", evidence),
            Some((Verdict::No, evidence)) => ("**no**", evidence),
            None => (MISSING, "not measured".into()),
        };
        vec![claim.into(), verdict.into(), evidence]
    };
    let header = ["the paper's claim", "holds here", "evidence"].map(String::from).to_vec();
    table::markdown([header].into_iter().chain(CLAIMS.map(row)))
}

fn holds(is_true: bool) -> Verdict {
    if is_true { Verdict::Yes } else { Verdict::No }
}

fn worst(name: &str) -> String {
    format!("{name}{WORST_CASE}")
}

/// Judges each variant's average (case 0) or worst case (1) by the paper's measurement and theory,
/// at the largest size that either experiment has counted.
fn kappas(results: &Results, case: usize, judge: fn(f64, f64, Option<f64>) -> Verdict) -> Finding {
    let counted =
        ["comparisons", "comparisons-large"].into_iter().filter_map(|name| results.get(name));
    let data = counted.map(|data| data.panel(SINGLE_LEAVES)).max_by_key(Data::largest_size)?;
    let (len, mut verdict, mut values) = (data.largest_size()?, Verdict::Yes, Vec::new());
    for (name, published) in &PAPER {
        let series = [name.to_string(), worst(name)];
        let ours = data.point(&len.to_string(), &series[case], Statistic::Count)?.value;
        verdict = verdict.min(judge(ours, published[case].measured, published[case].theory));
        values.push(number(ours));
    }
    Some((verdict, format!("{} at n = {}", values.join(", "), size(len))))
}

/// As [`within`], for the simulated worst case of MQMS 11/5. The paper leaves the oracle's time in.
fn at_worst(results: &Results, experiment: &str, factor: f64, rivals: &[&str]) -> Finding {
    let judge = |suffix: &str| {
        let timed =
            |name: &&str| format!("{name}{}", if is_worst_case(name) { suffix } else { "" });
        let rivals = rivals.iter().map(timed).collect_vec();
        let rivals = rivals.iter().map(String::as_str).collect_vec();
        within(results, experiment, &(worst(MQMS_11_5) + suffix), factor, &rivals)
    };
    let ((verdict, evidence), (_, net)) = (judge(WITH_ORACLE)?, judge("")?);
    let (evidence, net) = (evidence.replace(WITH_ORACLE, ""), net.split(" ×").next()?);
    Some((verdict, format!("{evidence}; {net} without the oracle's time")))
}

/// Whether `series` takes at most `factor` times as long as each rival, at the largest size. The
/// noise of a ratio is twice its standard error over the seeds. Names the fastest rival.
fn within(
    results: &Results,
    experiment: &str,
    series: &str,
    factor: f64,
    rivals: &[&str],
) -> Finding {
    let data = results.get(experiment)?;
    let len = data.largest_size()?;
    let seeds = data.samples.iter().map(|sample| sample.seed).unique().count() as f64;
    let ratio = |&rival: &&'_ str| {
        let point = data.relative_to(rival).point(&len.to_string(), series, Statistic::Median)?;
        let is_close = (point.value - factor).abs() <= 2.0 * point.deviation / seeds.sqrt();
        let verdict = if is_close { Verdict::TooClose } else { holds(point.value <= factor) };
        Some((point.value, rival.to_owned(), verdict))
    };
    let ratios = rivals.iter().filter_map(ratio).collect_vec();
    let verdict = ratios.iter().map(|ratio| ratio.2).min()?;
    let is_ours = ratios.iter().any(|it| it.1.contains("(ours)") || it.1.starts_with("classic"));
    let note = if is_ours { " (rests on our own rendering of a rival)" } else { "" };
    let (ratio, rival, _) = ratios.iter().max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some((verdict, format!("{ratio:.2} × the time of {rival} at n = {}{note}", size(len))))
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
        assert_eq!(judge(&["b"]), Some((Verdict::Yes, "0.50 × the time of b at n = 16".into())));
        assert_eq!(
            judge(&["b", "c"]),
            Some((Verdict::No, "2.00 × the time of c at n = 16".into()))
        );
        assert_eq!(judge(&["skipped"]), None);
    }

    #[test]
    fn a_worst_case_keeps_the_oracles_time_and_noise_leaves_it_open() {
        let (net, gross) = (worst(MQMS_11_5), worst(MQMS_11_5) + WITH_ORACLE);
        let samples = [(1, 1.2), (2, 1.22), (3, 1.24)].map(|(seed, time)| {
            let times = [(IN_SITU, 1.0), (&net, 0.9), (&gross, time)];
            times.map(|(series, time)| Sample::new("", 8, series, seed, time))
        });
        let results = Results::from([("it", samples.concat().into())]);
        let findings = [1.1, 1.2, 1.3].map(|limit| at_worst(&results, "it", limit, &[IN_SITU]));
        let [(no, evidence), (close, _), (yes, _)] = findings.map(Option::unwrap);
        assert_eq!([no, close, yes], [Verdict::No, Verdict::TooClose, Verdict::Yes]);
        assert!(evidence.starts_with("1.22") && evidence.contains("of a rival); 0.90 without"));
    }
}
