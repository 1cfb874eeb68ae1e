//! The experiments: first the paper's, in its order, and then those that go beyond it.

pub(super) mod claims;
mod compact;
mod comparisons;
mod costly;
mod disorder;
mod everyday;
pub(super) mod experiment;
mod footprint;
mod groups;
mod keys;
mod killers;
mod order;
mod overview;
mod prelude;
mod scaling;
mod selection;
mod shapes;
mod span;
mod stable;
mod stoppers;
pub(super) mod summaries;
mod sweep;
mod targets;
mod theory;
mod threads;
mod times;
mod undersampling;
mod vectors;

use experiment::Experiment;
pub(crate) use scaling::SortOnce;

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
    &groups::GROUPS,
    &overview::OVERVIEW,
    &sweep::SWEEP,
    &everyday::EVERYDAY,
    &keys::KEYS,
    &keys::TASKS,
    &stable::STABLE,
    &stable::SHAPES,
    &compact::COMPACT,
    &shapes::SHAPES,
    &order::ORDER,
    &disorder::DISORDER,
    &killers::KILLERS,
    &costly::STRINGS,
    &costly::COSTLY,
    &selection::SELECTION,
    &vectors::VECTORS,
    &threads::THREADS,
    &span::SPAN,
    &scaling::SCALING,
    &footprint::FOOTPRINT,
    &targets::TARGETS,
];
