//! Runs the compiler and other programs, in the checkout.

use std::env;
use std::path::PathBuf;
use std::process::{Command, Output};

use anyhow::{Context, Result, ensure};

use crate::checkout;

/// The program that `variable` names, or else `default`.
pub(crate) fn tool(variable: &str, default: &str) -> Command {
    let mut command = Command::new(env::var_os(variable).unwrap_or_else(|| default.into()));
    command.current_dir(checkout::root());
    command
}

/// Fails with the program's messages, unless it succeeds.
pub(crate) fn run(command: &mut Command) -> Result<Output> {
    let tool = command.get_program().display().to_string();
    let output = command.output().with_context(|| format!("cannot run {tool}"))?;
    ensure!(output.status.success(), "{tool} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    Ok(output)
}

/// Builds `packages` with their own features and none of xtask's, and returns their directory.
pub(crate) fn build(packages: &[&str]) -> Result<PathBuf> {
    let target = checkout::root().join("target/probes");
    let mut cargo = tool("CARGO", "cargo");
    cargo.args(["build", "--release", "--target-dir"]).arg(&target);
    run(cargo.args(packages.iter().map(|name| format!("--package={name}"))))?;
    Ok(target.join("release"))
}
