//! Runs the algorithms, checks what they did, and yields samples.

pub(crate) mod algorithms;
pub(crate) mod calls;
pub(crate) mod counts;
pub(crate) mod digest;
pub(crate) mod elements;
mod foreign;
pub(crate) mod inputs;
pub(crate) mod job;
pub(crate) mod machine;
pub(crate) mod pair;
pub(crate) mod race;
pub(crate) mod sample;
pub(crate) mod series;
pub(crate) mod texts;
pub(crate) mod tools;
