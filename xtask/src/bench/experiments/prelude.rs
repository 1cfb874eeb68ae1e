//! What nearly every experiment is written with.

pub(crate) use super::experiment::Experiment;
pub(crate) use crate::bench::measuring::inputs::*;
pub(crate) use crate::bench::measuring::series::*;
pub(crate) use crate::bench::measuring::*;
pub(crate) use crate::bench::report::{Axis, Figure, grid, table};
pub(crate) use crate::bench::results::{Data, Results, Statistic};
