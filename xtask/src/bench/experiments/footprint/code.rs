//! The machine code and the compile time that calls add to a user's program.

use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::Instant;

use anyhow::{Result, anyhow};
use itertools::Itertools;
use object::{Object, ObjectSection, SectionKind};

use crate::bench::measuring::Cost;
use crate::bench::measuring::series::CRATES;
use crate::bench::measuring::tools::{build, run, tool};

/// About what it takes to compile a call.
pub(super) const COST: Cost = Cost { work: 1e9, bytes: 1 << 28 };

/// What the statements of a probe can use.
const PARAMETERS: &str = "v: &mut [u64], w: &mut [i64], x: &mut [u32], y: &mut [u16], \
    pairs: &mut [(u64, u64)], triples: &mut [[u64; 3]], k: usize";

static LIBRARIES: LazyLock<Result<PathBuf>> = LazyLock::new(|| build(&packages()));

/// A probe without calls. The first compilation also warms the file cache, so the second counts.
static EMPTY: LazyLock<Result<[f64; 2]>> = LazyLock::new(|| compile("").and_then(|_| compile("")));

fn packages() -> Vec<&'static str> {
    CRATES.iter().map(|&(_, package)| package).unique().collect()
}

/// The KiB of code and the seconds that `statements` add to a linked library.
pub(super) fn added_by(statements: &str) -> Result<[f64; 2]> {
    let empty = EMPTY.as_ref().map_err(|error| anyhow!("{error:#}"))?;
    let [code, time] = compile(statements)?;
    Ok([code - empty[0], (time - empty[1]).max(0.0)])
}

/// Linking also counts the code that is not generic, and so lies in the crates themselves.
fn compile(statements: &str) -> Result<[f64; 2]> {
    let libraries = LIBRARIES.as_ref().map_err(|error| anyhow!("{error:#}"))?;
    let directory = tempfile::tempdir()?;
    let (source, linked) = (directory.path().join("probe.rs"), directory.path().join("probe.so"));
    // The index can panic, so that every probe has the code for that.
    let function = format!("pub fn probe({PARAMETERS}) {{ v[k] = 0; {statements}; }}");
    fs::write(&source, format!("#[unsafe(no_mangle)] {function}"))?;

    let mut rustc = tool("RUSTC", "rustc");
    rustc.args(["--edition=2024", "--crate-type=cdylib", "-Copt-level=3"]);
    rustc.args(["-Ccodegen-units=1", "-Cstrip=debuginfo"]);
    rustc.arg("-L").arg(libraries.join("deps")).arg("-o").arg(&linked).arg(source);
    for name in packages().iter().map(|name| name.replace('-', "_")) {
        rustc.arg(format!("--extern={name}={}/lib{name}.rlib", libraries.display()));
    }
    let start = Instant::now();
    run(&mut rustc)?;
    let time = start.elapsed();

    let bytes = fs::read(linked)?;
    let file = object::File::parse(&*bytes)?;
    let text = file.sections().filter(|section| section.kind() == SectionKind::Text);
    Ok([text.map(|text| text.size()).sum::<u64>() as f64 / 1024.0, time.as_secs_f64()])
}
