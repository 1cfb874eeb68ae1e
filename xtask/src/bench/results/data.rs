//! Samples, and what can be asked of them.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use crate::bench::measuring::Sample;
use crate::bench::measuring::series::is_worst_case;

/// The stored results of each experiment, by its name.
pub(crate) type Results = HashMap<&'static str, Data>;

/// How the values of all seeds become one.
#[derive(Clone, Copy)]
pub(crate) enum Statistic {
    Median,
    /// As in the paper: the maximum for a worst case, and otherwise the mean.
    Count,
}

/// The values of all seeds at one place of a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Point {
    pub(crate) value: f64,
    /// The sample standard deviation, or zero for one seed.
    pub(crate) deviation: f64,
}

/// The results of one experiment.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Data {
    /// Where and how they were measured, and what was skipped.
    pub(crate) notes: Vec<String>,
    pub(crate) samples: Vec<Sample>,
}

impl From<Vec<Sample>> for Data {
    fn from(samples: Vec<Sample>) -> Self {
        Self { notes: Vec::new(), samples }
    }
}

impl Data {
    pub(crate) fn panels(&self) -> Vec<&str> {
        self.samples.iter().map(|sample| &*sample.panel).unique().collect()
    }

    pub(crate) fn xs(&self) -> Vec<&str> {
        self.samples.iter().map(|sample| &*sample.x).unique().collect()
    }

    pub(crate) fn series(&self) -> Vec<&str> {
        self.samples.iter().map(|sample| &*sample.series).unique().collect()
    }

    pub(crate) fn largest_size(&self) -> Option<usize> {
        self.samples.iter().filter_map(|sample| sample.x.parse().ok()).max()
    }

    pub(crate) fn filter(&self, keep: impl Fn(&Sample) -> bool) -> Self {
        self.filter_map(|sample| keep(sample).then(|| sample.clone()))
    }

    pub(crate) fn filter_map(&self, change: impl Fn(&Sample) -> Option<Sample>) -> Self {
        Self { notes: Vec::new(), samples: self.samples.iter().filter_map(change).collect() }
    }

    pub(crate) fn panel(&self, panel: &str) -> Self {
        self.filter(|sample| sample.panel == panel)
    }

    /// The summary of `series` at `x`, in data that has one panel.
    pub(crate) fn point(&self, x: &str, series: &str, statistic: Statistic) -> Option<Point> {
        let samples = self.samples.iter().filter(|sample| sample.x == x && sample.series == series);
        let values = samples.map(|sample| sample.value).sorted_by(f64::total_cmp).collect_vec();
        let (&largest, seeds) = (values.last()?, values.len());
        let mean = values.iter().sum::<f64>() / seeds as f64;
        let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
        let value = match statistic {
            Statistic::Median => (values[(seeds - 1) / 2] + values[seeds / 2]) / 2.0,
            Statistic::Count if is_worst_case(series) => largest,
            Statistic::Count => mean,
        };
        Some(Point { value, deviation: (squares / (seeds - 1).max(1) as f64).sqrt() })
    }

    /// Divides each value by that of `reference` in the same race.
    pub(crate) fn relative_to(&self, reference: &str) -> Self {
        fn race(sample: &Sample) -> (&str, &str, u32) {
            (&sample.panel, &sample.x, sample.seed)
        }
        let references = self.samples.iter().filter(|sample| sample.series == reference);
        let divisors: HashMap<_, _> =
            references.map(|sample| (race(sample), sample.value)).collect();
        self.filter_map(|sample| {
            Some(Sample { value: sample.value / divisors.get(&race(sample))?, ..sample.clone() })
        })
    }

    /// Puts `newer` in the place of the points that it measured again.
    pub(crate) fn updated_with(self, newer: Self) -> Self {
        let place = |sample: &Sample| [&sample.panel, &sample.x, &sample.series].map(String::clone);
        let mut fresh = newer.samples.iter().cloned().into_group_map_by(place);
        let replaced: HashSet<_> = fresh.keys().cloned().collect();
        let mut samples = Vec::new();
        for sample in self.samples {
            if replaced.contains(&place(&sample)) {
                samples.extend(fresh.remove(&place(&sample)).unwrap_or_default());
            } else {
                samples.push(sample);
            }
        }
        samples.extend(newer.samples.into_iter().filter(|new| fresh.contains_key(&place(new))));
        Self { notes: self.notes.into_iter().chain(newer.notes).unique().collect(), samples }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn data(series: &[(&str, &[f64])]) -> Data {
        let samples = series.iter().flat_map(|&(series, values)| {
            (1..).zip(values).map(move |(seed, &value)| Sample::new("", 8, series, seed, value))
        });
        Data { notes: Vec::new(), samples: samples.collect() }
    }

    #[test]
    fn a_worst_case_counts_by_its_maximum() {
        let values = &[1.0, 2.0, 9.0];
        let data = data(&[("a", values), ("a, worst case", values)]);
        let point = |series, statistic| data.point("8", series, statistic).unwrap();
        assert_eq!(point("a", Statistic::Median).value, 2.0);
        assert_eq!(point("a", Statistic::Count).value, 4.0);
        assert_eq!(point("a, worst case", Statistic::Count).value, 9.0);
        assert_eq!(point("a", Statistic::Count).deviation, 19_f64.sqrt());
    }

    #[test]
    fn ratios_are_taken_within_a_race() {
        let ratios = data(&[("a", &[2.0, 30.0]), ("b", &[1.0, 10.0])]).relative_to("b");
        assert_eq!(ratios, data(&[("a", &[2.0, 3.0]), ("b", &[1.0, 1.0])]));
    }

    #[test]
    fn an_update_replaces_its_points_in_place() {
        let earlier = data(&[("a", &[1.0, 2.0]), ("b", &[3.0])]);
        let updated = earlier.updated_with(data(&[("c", &[4.0]), ("a", &[5.0])]));
        assert_eq!(updated, data(&[("a", &[5.0]), ("b", &[3.0]), ("c", &[4.0])]));
    }
}
