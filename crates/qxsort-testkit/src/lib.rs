//! Inputs, element types, counters and adversaries for testing and measuring sorts.
//!
//! ```
//! use qxsort_testkit::{Record44, Shape, count_comparisons, kappa};
//!
//! let mut v: Vec<Record44> = Shape::Permutation.generate(1000, 1);
//! let calls = count_comparisons(|compare| v.sort_by(compare));
//! assert!(kappa(calls, v.len()) < 2.0);
//! ```
//!
//! The feature `contract` adds the checks that every sorter and selector must pass.

#![deny(unsafe_code)]

mod adversary;
#[cfg(feature = "catalogue")]
pub mod catalogue;
#[cfg(feature = "contract")]
pub mod contract;
mod count;
pub mod disorder;
mod element;
mod number;
mod shape;
#[cfg(feature = "experiments")]
pub mod simulation;
#[cfg(feature = "experiments")]
pub mod span;
mod stack;
mod worst_case;

pub use adversary::{Adversary, Attack, End};
pub use count::{Compare, count_comparisons, kappa};
pub use element::{Element, Record, Record1K, Record44, elements};
pub use number::{Number, extreme_floats, extreme_integers, float, integer, leading_bits, number};
pub use shape::{Shape, UnknownShape, rng};
pub use stack::{STACK_BYTES, on_stack};

/// Compiles and runs the examples in the workspace's README.
#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
struct Readme;
