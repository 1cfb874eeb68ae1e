//! The README's table: each crate's κ and time.

use crate::bench::experiments::overview::{ATTACKED, AVERAGE, BOUND, OVERVIEW, TIME, summary};
use crate::bench::experiments::prelude::*;
use crate::bench::report::table::{MISSING, markdown};

pub(super) fn table(results: &Results) -> Option<String> {
    let data = summary(results.get(OVERVIEW.name)?);
    let row = |name: &str| {
        let value = |panel| Some(data.panel(panel).point(name, name, Statistic::Median)?.value);
        let text = |value: f64| format!("{value:.2}").replace('-', "−");
        let bound = value(BOUND).map(rounded_up).map(text);
        let worst = bound.or_else(|| Some(text(value(ATTACKED)?) + " or more"));
        let cells = [Some(link(name)), worst, value(AVERAGE).map(text), value(TIME).map(text)];
        cells.map(|cell| cell.unwrap_or(MISSING.into())).to_vec()
    };
    let header = ["", "worst κ", "average κ", "time"].map(String::from).to_vec();
    Some(markdown([header].into_iter().chain(data.series().into_iter().map(row))))
}

/// To two places. The last ten-thousandth is left to the terms of lower order than n.
fn rounded_up(kappa: f64) -> f64 {
    ((kappa - 0.0001) * 100.0).ceil() / 100.0
}

/// The name of a series, and the crate that it stands for.
fn link(series: &str) -> String {
    match CRATES.into_iter().find(|(name, _)| *name == series) {
        Some((name, package)) if name == package => format!("[`{package}`](crates/{package})"),
        Some((name, package)) => format!("{name}, [`{package}`](crates/{package})"),
        None => format!("std's `{series}`"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bound_is_not_rounded_down() {
        assert_eq!([6.3518, -0.8333, -1.24994].map(rounded_up), [6.36, -0.83, -1.25]);
    }
}
