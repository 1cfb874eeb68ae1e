//! What a target consists of.

use anyhow::Result;

/// The series: what was measured, and what it should be.
pub(super) const RATIO: &str = "time ratio";
pub(super) const COUNT: &str = "count";
pub(super) const AT_MOST: &str = "at most";
pub(super) const AT_LEAST: &str = "at least";

pub(super) struct Target {
    pub(super) section: &'static str,
    pub(super) what: String,
    pub(super) len: usize,
    /// [`RATIO`] or [`COUNT`].
    pub(super) kind: &'static str,
    /// [`AT_MOST`] or [`AT_LEAST`], and the value.
    pub(super) limit: (&'static str, f64),
    /// Whether one seed is enough.
    pub(super) is_exact: bool,
    /// The cost of one seed, in runs of `sort_unstable`.
    pub(super) sorts: f64,
    /// Takes the length and the seed.
    pub(super) measure: Box<dyn Fn(usize, u32) -> Result<f64> + Sync>,
}
