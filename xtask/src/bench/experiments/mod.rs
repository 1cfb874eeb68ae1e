//! The experiments: first the paper's, in its order, and then those that go beyond it.

mod comparisons;
mod footprint;
mod rivals;
mod scaling;
mod selection;
mod stoppers;
mod targets;
mod threads;
mod times;
mod undersampling;
mod vectors;

pub(super) use comparisons::{PAPER, SINGLE_LEAVES};
pub(crate) use scaling::SortOnce;
pub(super) use undersampling::minima;

use super::experiment::Experiment;

pub(super) const ALL: &[&Experiment] = &[
    &undersampling::THEORY_BY_THETA,
    &undersampling::THEORY_BY_ALPHA,
    &undersampling::SIMULATED,
    &times::VARIANT_TIMES,
    &comparisons::BY_SIZE,
    &comparisons::LARGE,
    &times::INTEGERS,
    &times::RECORDS,
    &times::POINTERS,
    &stoppers::RANDOM,
    &stoppers::TWO_RUNS,
    &stoppers::KILLER,
    &rivals::OVERVIEW,
    &rivals::SHAPES,
    &rivals::KILLERS,
    &rivals::STRINGS,
    &rivals::COSTLY,
    &selection::SELECTION,
    &vectors::VECTORS,
    &threads::THREADS,
    &threads::SPAN,
    &footprint::FOOTPRINT,
    &scaling::SCALING,
    &targets::TARGETS,
];

const UP_TO_20: &[u32] = &[10, 12, 14, 16, 18, 20];
const UP_TO_22: &[u32] = &[10, 12, 14, 16, 18, 20, 22];
const UP_TO_24: &[u32] = &[10, 12, 14, 16, 18, 20, 22, 24];
