//! The row without the feature `simd`. Cargo unites the features of one program, so another one
//! runs it.

use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use anyhow::{Result, anyhow};

use crate::bench::measuring::job::{Cost, Plan};
use crate::bench::measuring::pair::{self, Contest};
use crate::bench::measuring::sample::Sample;
use crate::bench::measuring::series::{OURS, STD};
use crate::bench::measuring::tools;

const PACKAGE: &str = "qxsort-scalar";

static DIRECTORY: LazyLock<Result<PathBuf>> = LazyLock::new(|| tools::build(&[PACKAGE]));

pub(super) struct WithoutSimd;

impl Contest for WithoutSimd {
    fn name(&self) -> &str {
        "16 bytes, without the feature simd"
    }

    fn batch(&self, plan: &Plan, len: usize) -> Option<(usize, Cost)> {
        let arrays = pair::arrays::<[u64; 2]>(plan, len);
        let runs = if arrays > 1 { 6 * arrays } else { 2 };
        Some((arrays, Cost::of(3.0 * runs as f64, len, 32 * arrays)))
    }

    fn run(&self, len: usize, arrays: usize, seed: u32) -> Result<Vec<Sample>> {
        let directory = DIRECTORY.as_ref().map_err(|error| anyhow!("{error:#}"))?;
        let arguments = [len, arrays, seed as usize].map(|number| number.to_string());
        let output = tools::run(Command::new(directory.join(PACKAGE)).args(arguments))?;
        let sample = |(series, time): (_, &str)| {
            Ok(Sample::new(self.name(), len, series, seed, time.parse()?))
        };
        [OURS, STD].into_iter().zip(str::from_utf8(&output.stdout)?.lines()).map(sample).collect()
    }
}
