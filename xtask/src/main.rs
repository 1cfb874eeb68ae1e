//! The workspace's own commands: `cargo xtask --help`.

#![forbid(unsafe_code)]

mod bench;
mod checkout;
mod sanitize;

use std::process::ExitCode;

use clap::Parser;

/// Experiments and upkeep for this workspace.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Command {
    /// Runs the experiments, and regenerates docs/figures and the tables in the manual.
    Bench(bench::Options),
    /// Runs the tests of the unsafe code under the sanitizers or valgrind.
    Sanitize(sanitize::Options),
    /// Sorts once, for `bench` to see the peak memory of a fresh process.
    #[command(hide = true)]
    SortOnce(bench::SortOnce),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Bench(options) => bench::run(&options),
        Command::Sanitize(options) => sanitize::run(&options),
        Command::SortOnce(sort) => sort.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
