//! Kernels that cut their work into parts for a pool of threads.

mod partition;
mod pool;
mod set;
mod tasks;

pub use pool::{Pool, Rayon};
pub use tasks::Parallel;
