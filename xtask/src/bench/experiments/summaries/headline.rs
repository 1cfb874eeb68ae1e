//! The README's table: each crate's κ and time.

use crate::bench::experiments::overview::{ATTACKED, AVERAGE, BOUND, OVERVIEW, TIME, summary};
use crate::bench::measuring::series::CRATES;
use crate::bench::report::table::{MISSING, markdown};
use crate::bench::results::data::{Results, Statistic};

pub(super) fn table(results: &Results) -> Option<String> {
    let data = summary(results.get(OVERVIEW.name)?);
    let row = |name: &str| {
        let value = |panel| {
            let point = data.panel(panel).point(name, name, Statistic::Median)?;
            Some(format!("{:.2}", point.value).replace('-', "−"))
        };
        let worst = value(BOUND).or_else(|| Some(value(ATTACKED)? + " or more"));
        let cells = [Some(link(name)), worst, value(AVERAGE), value(TIME)];
        cells.map(|cell| cell.unwrap_or(MISSING.into())).to_vec()
    };
    let header = ["", "worst κ", "average κ", "time"].map(String::from).to_vec();
    Some(markdown([header].into_iter().chain(data.series().into_iter().map(row))))
}

/// The name of a series, and the crate that it stands for.
fn link(series: &str) -> String {
    match CRATES.into_iter().find(|(name, _)| *name == series) {
        Some((name, package)) if name == package => format!("[`{package}`](crates/{package})"),
        Some((name, package)) => format!("{name}, [`{package}`](crates/{package})"),
        None => format!("std's `{series}`"),
    }
}
