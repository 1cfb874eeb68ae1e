//! The choice of θ: the paper's bound g(α, θ), and the simulation that checks it.

use itertools::{Itertools, iproduct};
use qxsort_testkit::simulation::{Forced, Leaves, WorstCase};
use qxsort_testkit::{Shape, kappa};

use super::prelude::*;
use super::theory::{best_theta, g, least_alpha};

const BY_THETA: Figure =
    Figure { x: Axis::Linear("undersampling factor θ"), starts_at_zero: false, ..Figure::KAPPA };

const BOUND: &str = "bound g(α, θ) on κ, for n → ∞";

/// The points on a curve.
const STEPS: u32 = 200;

pub(super) const THEORY_BY_THETA: Experiment = Experiment {
    name: "theory-theta",
    title: "The worst-case bound against the undersampling factor",
    jobs: |_| {
        computed(|step| {
            let theta = 1.5 + 1.5 * step;
            let curves = [(MEDIAN_PIVOT, 0.5), (EXTREME_PIVOT, least_alpha(theta))];
            curves.map(|(series, alpha)| (theta, series, g(alpha, theta))).to_vec()
        })
    },
    figure: Figure { y: BOUND, ..BY_THETA },
    table: crossing,
    brief: Some(crossing),
    ..Experiment::COUNTED
};

pub(super) const THEORY_BY_ALPHA: Experiment = Experiment {
    name: "theory-alpha",
    title: "The worst-case bound against the pivot's place, for θ = 11/5",
    jobs: |_| {
        computed(|step| {
            let alpha = least_alpha(2.2) * (1.0 - step) + 0.5 * step;
            vec![(alpha, MQMS_11_5, g(alpha, 2.2))]
        })
    },
    figure: Figure { x: Axis::Linear("α, the share of the smaller side"), y: BOUND, ..BY_THETA },
    table: maximum,
    brief: Some(maximum),
    ..Experiment::COUNTED
};

fn crossing(_: &Figure, _: &Data) -> String {
    let theta = best_theta();
    format!("The curves cross at θ = {theta:.6}, where g = {:.4}.\n", g(0.5, theta))
}

fn maximum(_: &Figure, data: &Data) -> String {
    let highest = data.samples.iter().max_by(|a, b| a.value.total_cmp(&b.value));
    let sentence = |top: &Sample| format!("The maximum is {:.4}, at α = {}.\n", top.value, top.x);
    highest.map(sentence).unwrap_or_default()
}

/// `points` gives x, series and value for a step between 0 and 1.
fn computed(points: fn(f64) -> Vec<(f64, &'static str, f64)>) -> Vec<Job> {
    let sample = |(x, series, value): (f64, _, _)| Sample::new("", x as f32, series, 0, value);
    let steps = || (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
    vec![Job::new("curves", Cost::default(), move || {
        Ok(steps().flat_map(points).map(sample).collect())
    })]
}

pub(super) const SIMULATED: Experiment = Experiment {
    name: "undersampling",
    title: "Simulated worst case against the undersampling factor",
    sizes: &[18, 20, 22],
    seeds: 2,
    paper_sizes: Some(22..=24),
    jobs: simulations,
    figure: BY_THETA,
    table: |figure, data| best(figure, data) + "\n" + &table::of_figure(figure, data),
    brief: Some(best),
    ..Experiment::COUNTED
};

fn best(_: &Figure, data: &Data) -> String {
    let row = |(size, theta, kappa): (&str, f64, f64)| {
        vec![size.into(), format!("{theta:.2}"), table::number(kappa)]
    };
    let header = ["", "best θ", "its worse κ"].map(String::from).to_vec();
    table::markdown([header].into_iter().chain(minima(data).into_iter().map(row)))
}

/// θ in thirtieths: every tenth near the optimum, and wider steps away from it.
const THETAS: [u32; 10] = [45, 54, 60, 63, 66, 69, 72, 78, 84, 90];

fn simulations(plan: &Plan) -> Vec<Job> {
    let job = |((len, seed), thirtieths): ((usize, u32), u32)| {
        let (theta, panel) = (f64::from(thirtieths) / 30.0, format!("n = {}", size(len)));
        Job::new(describe(&format!("θ = {theta}"), len, seed), Cost::of(11.0, len, 8), move || {
            let keys = Shape::Permutation.keys(len, seed);
            let simulate = |(alpha, forced)| {
                let (series, mut v) = (format!("{alpha}, worst case"), keys.clone());
                let calls =
                    WorstCase::undersampled(thirtieths, forced).count(&mut v, Leaves::Single, seed);
                check(&series, &v, fingerprint(&keys), <[u32]>::is_sorted)?;
                Ok(Sample::new(&panel, theta, &series, seed, kappa(calls, len)))
            };
            let pivots = [(MEDIAN_PIVOT, Forced::Median), (EXTREME_PIVOT, Forced::Extreme)];
            pivots.into_iter().map(simulate).collect()
        })
    };
    iproduct!(plan.grid(), THETAS).map(job).collect()
}

/// For each size, the θ whose worse pivot costs least, and that cost.
pub(super) fn minima(data: &Data) -> Vec<(&str, f64, f64)> {
    let minimum = |size| {
        let samples = data.samples.iter().filter(|sample| sample.panel == size);
        let values = samples.map(|sample| (&sample.x, sample.value)).into_grouping_map();
        let worst = values.reduce(|a, _, b| a.max(b));
        let (theta, kappa) =
            worst.into_iter().min_by(|a, b| a.1.total_cmp(&b.1).then(a.0.cmp(b.0)))?;
        Some((size, table::position(theta), kappa))
    };
    data.panels().into_iter().filter_map(minimum).collect_vec()
}
