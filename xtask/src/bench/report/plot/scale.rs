//! An axis: where values fall on it, and its ticks.

use std::ops::Range;

use plotters::coord::ranged1d::{DefaultFormatting, KeyPointHint, Ranged};

/// The share of an axis that stays free at either end.
const PADDING: f64 = 0.04;

/// An axis has about this many ticks at most.
const TICKS: f64 = 7.0;

#[derive(Clone)]
pub(super) struct Scale {
    range: Range<f64>,
    is_logarithmic: bool,
    ticks: Vec<(f64, String)>,
}

impl Scale {
    pub(super) fn linear(values: impl Iterator<Item = f64>) -> Self {
        Self::evenly(padded(extent(values), 0.5))
    }

    fn evenly(range: Range<f64>) -> Self {
        let least_step = (range.end - range.start) / TICKS;
        let unit = 10_f64.powf(least_step.log10().floor());
        let steps = [1.0, 2.0, 5.0].map(|factor| factor * unit);
        let step = steps.into_iter().find(|&step| step >= least_step).unwrap_or(10.0 * unit);
        let ticks = multiples(&range, step).map(|tick| (tick, decimal(tick))).collect();
        Self { range, is_logarithmic: false, ticks }
    }

    pub(super) fn logarithmic(values: impl Iterator<Item = f64>) -> Self {
        let logs = padded(extent(values.filter(|&value| value > 0.0).map(f64::log10)), 0.3);
        let range = 10_f64.powf(logs.start)..10_f64.powf(logs.end);
        let factors: &[f64] = match logs.end - logs.start {
            // Over so short a range, evenly spaced ticks serve.
            ..0.6 => return Self { is_logarithmic: true, ..Self::evenly(range) },
            ..1.3 => &[1.0, 1.5, 2.0, 3.0, 5.0, 7.0],
            ..4.5 => &[1.0, 2.0, 5.0],
            _ => &[1.0],
        };
        let decades = logs.start.floor() as i32..=logs.end.ceil() as i32;
        let ticks = decades
            .flat_map(|decade| factors.iter().map(move |factor| factor * 10_f64.powi(decade)))
            .filter(|tick| range.contains(tick));
        let ticks = ticks.map(|tick| (tick, decimal(tick))).collect();
        Self { range, is_logarithmic: true, ticks }
    }

    /// A logarithmic axis with ticks at the powers of ten alone.
    pub(super) fn decades(values: impl Iterator<Item = f64>) -> Self {
        let mut scale = Self::logarithmic(values);
        scale.ticks.retain(|(_, label)| label.trim_end_matches('0') == "1");
        scale
    }

    /// An axis of exponents, labelled as powers of two.
    pub(super) fn powers_of_two(exponents: impl Iterator<Item = f64>) -> Self {
        let range = padded(extent(exponents), 1.0);
        // Their labels are wide, and the narrowest panel has room for eight.
        let step = f64::from((((range.end - range.start) / 8.0).ceil() as u32).next_power_of_two());
        let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
        let label = |tick| "2".chars().chain(decimal(tick).chars().filter_map(raised)).collect();
        let ticks = multiples(&range, step).map(|tick| (tick, label(tick))).collect();
        Self { range, is_logarithmic: false, ticks }
    }

    /// The names from top to bottom, at 0, −1, −2 and so on.
    pub(super) fn categories(names: &[&str]) -> Self {
        let ticks = (0..).zip(names).map(|(row, &name)| (-f64::from(row), name.into())).collect();
        Self { range: 0.5 - names.len() as f64..0.5, is_logarithmic: false, ticks }
    }

    pub(super) fn label(&self, value: f64) -> String {
        let tick = self.ticks.iter().find(|(tick, _)| *tick == value);
        tick.map(|(_, label)| label.clone()).unwrap_or_default()
    }
}

impl Ranged for Scale {
    type FormatOption = DefaultFormatting;
    type ValueType = f64;

    fn map(&self, &value: &f64, (first, last): (i32, i32)) -> i32 {
        let Range { start, end } = self.range;
        let warp = |value: f64| if self.is_logarithmic { value.ln() } else { value };
        let share = (warp(value.clamp(start, end)) - warp(start)) / (warp(end) - warp(start));
        first + (share * f64::from(last - first)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, _: Hint) -> Vec<f64> {
        self.ticks.iter().map(|&(tick, _)| tick).collect()
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

fn extent(values: impl Iterator<Item = f64>) -> Range<f64> {
    let ranges = values.map(|value| value..value);
    ranges.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0.0..1.0)
}

/// Widens a range, and a single value by `fallback` on either side.
fn padded(Range { start, end }: Range<f64>, fallback: f64) -> Range<f64> {
    let margin = if end - start > 1e-9 { (end - start) * PADDING } else { fallback };
    start - margin..end + margin
}

fn multiples(range: &Range<f64>, step: f64) -> impl Iterator<Item = f64> + use<> {
    let factors = (range.start / step).ceil() as i64..=(range.end / step).floor() as i64;
    factors.map(move |factor| factor as f64 * step)
}

fn decimal(value: f64) -> String {
    format!("{value:.6}").trim_end_matches('0').trim_end_matches('.').replace('-', "−")
}
