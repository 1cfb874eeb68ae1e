//! What a measurement yields.

/// One measured value: a row of a CSV.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sample {
    pub(crate) panel: String,
    pub(crate) x: String,
    pub(crate) series: String,
    pub(crate) seed: u32,
    pub(crate) value: f64,
}

impl Sample {
    pub(crate) fn new(panel: &str, x: impl ToString, series: &str, seed: u32, value: f64) -> Self {
        Self { panel: panel.into(), x: x.to_string(), series: series.into(), seed, value }
    }
}
