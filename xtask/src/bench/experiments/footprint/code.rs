//! The machine code that one call adds to a user's crate.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::{env, fs};

use anyhow::{Context, Result, anyhow, ensure};
use object::{Object, ObjectSection, SectionKind};

use crate::checkout;

const CRATES: [&str; 7] = [
    "bmqms",
    "hqms",
    "introsort-mqms",
    "mom-select",
    "mqms",
    "mqms-undersampled",
    "paged-mergesort",
];

/// Compiles `call` on `v: &mut [element]` as a crate of its own, and adds up its text sections.
pub(super) fn size(element: &str, call: &str) -> Result<u64> {
    let (libraries, directory) = (libraries()?, tempfile::tempdir()?);
    let (source, object) = (directory.path().join("probe.rs"), directory.path().join("probe.o"));
    fs::write(
        &source,
        format!("#[inline(never)] pub fn probe(v: &mut [{element}], k: usize) {{ {call}; }}"),
    )?;

    let mut rustc = tool("RUSTC", "rustc");
    rustc.args([
        "--edition=2024",
        "--crate-type=lib",
        "--emit=obj",
        "-Copt-level=3",
        "-Ccodegen-units=1",
    ]);
    rustc.arg("-L").arg(libraries.join("deps")).arg("-o").arg(&object).arg(source);
    for name in CRATES.map(|name| name.replace('-', "_")) {
        rustc.arg(format!("--extern={name}={}/lib{name}.rlib", libraries.display()));
    }
    run(&mut rustc)?;

    let bytes = fs::read(object)?;
    let file = object::File::parse(&*bytes)?;
    Ok(file
        .sections()
        .filter(|section| section.kind() == SectionKind::Text)
        .map(|text| text.size())
        .sum())
}

/// Builds the crates once, with their default features, and returns their directory.
fn libraries() -> Result<&'static Path> {
    static BUILT: OnceLock<Result<PathBuf>> = OnceLock::new();
    let built = BUILT.get_or_init(|| {
        let target = checkout::root().join("target/code-size");
        let mut cargo = tool("CARGO", "cargo");
        cargo.args(["build", "--release", "--target-dir"]).arg(&target);
        run(cargo.args(CRATES.map(|name| format!("--package={name}"))))?;
        Ok(target.join("release"))
    });
    built.as_deref().map_err(|error| anyhow!("{error:#}"))
}

fn tool(variable: &str, default: &str) -> Command {
    let mut command = Command::new(env::var_os(variable).unwrap_or_else(|| default.into()));
    command.current_dir(checkout::root());
    command
}

fn run(command: &mut Command) -> Result<()> {
    let tool = command.get_program().display().to_string();
    let output = command.output().with_context(|| format!("cannot run {tool}"))?;
    ensure!(output.status.success(), "{tool} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    Ok(())
}
