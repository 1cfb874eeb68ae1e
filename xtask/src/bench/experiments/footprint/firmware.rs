//! Flash and stack on a Cortex-M4, from the image that the CI links and runs under QEMU.

use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use anyhow::{Context, Result, anyhow};
use itertools::Itertools;

use crate::bench::measuring::tools::run;
use crate::checkout;

const KEYS: &str = "100";

/// What `.ci/cargo-for` would install. A benchmark installs nothing.
const TOOLCHAIN: [&str; 5] = [
    "/usr/bin/cargo",
    "/usr/bin/rustc",
    "/usr/lib/rustlib/src/rust",
    "/usr/bin/ld.lld-22",
    "/usr/bin/qemu-system-arm",
];

static EMPTY: LazyLock<Result<[f64; 2]>> = LazyLock::new(|| measure(""));

/// Why nothing can be measured, if that is so.
pub(super) fn obstacle() -> Option<String> {
    let missing = TOOLCHAIN.iter().find(|path| !Path::new(path).exists());
    missing.map(|path| format!("thumbv7em: {path} is missing (.ci/firmware installs it)"))
}

/// The KiB of flash that `statements` add, and the KiB of stack that they take. They must sort
/// `v: &mut [u32]`, and can use `w: &mut [i32]`.
pub(super) fn added_by(statements: &str) -> Result<[f64; 2]> {
    let empty = EMPTY.as_ref().map_err(|error| anyhow!("{error:#}"))?;
    let [flash, stack] = measure(statements)?;
    Ok([flash - empty[0], stack])
}

fn measure(statements: &str) -> Result<[f64; 2]> {
    let call = format!("let w: &mut [i32] = core::hint::black_box(&mut []); {statements}");
    let mut cargo = Command::new(checkout::root().join(".ci/cargo-for"));
    cargo.args(["thumbv7em-none-eabi", "run", "-p", "firmware", "--profile", "small", "--quiet"]);
    cargo.current_dir(checkout::root().join(".ci/targets"));
    // One key is sorted without a call.
    cargo.env("CALL", call).env("KEYS", if statements.is_empty() { "1" } else { KEYS });

    // QEMU writes the image's line to its standard error.
    let messages = String::from_utf8(run(&mut cargo)?.stderr)?;
    let numbers = messages.lines().last().unwrap_or_default().split_whitespace();
    let sizes =
        numbers.filter_map(|bytes| Some(bytes.parse::<f64>().ok()? / 1024.0)).collect_array();
    sizes.with_context(|| format!("the image printed no sizes:\n{messages}"))
}
