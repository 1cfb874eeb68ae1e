//! Runs the algorithms, checks what they did, and yields samples.

pub(crate) mod algorithms;
pub(crate) mod calls;
pub(crate) mod counts;
pub(crate) mod digest;
pub(crate) mod elements;
pub(crate) mod foreign;
pub(crate) mod inputs;
pub(crate) mod job;
pub(crate) mod machine;
pub(crate) mod pair;
pub(crate) mod race;
pub(crate) mod sample;
pub(crate) mod series;
pub(crate) mod texts;
pub(crate) mod tools;

pub(crate) use self::calls::holds_rank;
pub(crate) use self::counts::{HARD_TO_MERGE, Promise, SORTED};
pub(crate) use self::digest::{check, fingerprint, hash};
pub(crate) use self::job::{Cost, Job, Plan, describe, n_log_n, size};
pub(crate) use self::machine::Machine;
pub(crate) use self::pair::{Input, Pair, Row, rows};
pub(crate) use self::race::{Entrant, Race, by_size};
pub(crate) use self::sample::Sample;
