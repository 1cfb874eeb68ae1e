//! `cargo xtask sanitize`: the tests of the unsafe code, under whichever checkers are installed.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum};

use crate::checkout;

/// The kernels' own tests.
const KERNELS: &[&str] =
    &["-p=qxsort-core", "-p=qxsort-keys", "-p=qxsort-simd", "-p=qxsort-stable", "--lib"];

/// The contract suite.
const SUITE: &[&str] = &["--workspace", "--test", "contract", "--test", "suite"];

/// The tests of the threaded sorts.
const THREADS: &[&str] = &["-p", "qxsort-testkit", "--test", "threads"];

/// The tests that measure stack or allocations, or count at length. A checker pads frames,
/// allocates for itself and is slow.
const RESOURCE_TESTS: &[&str] =
    &["stack", "alloc", "counts::", "cases::", "primitives::", "readmes::"];

#[derive(Args)]
pub(crate) struct Options {
    /// The checkers to run. By default the sanitizers, and valgrind if AddressSanitizer is missing.
    #[arg(value_enum)]
    checkers: Vec<Checker>,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Checker {
    /// AddressSanitizer, on the kernels' tests and the contract suite.
    Address,
    /// ThreadSanitizer, on the threaded sorts.
    Thread,
    /// Valgrind's memcheck, on the same tests as AddressSanitizer. It has no AVX-512.
    Valgrind,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let rustc = Rustc::find()?;
    let wanted = |checker| match options.checkers[..] {
        [] => checker != Checker::Valgrind || !Checker::Address.is_installed(&rustc),
        ref named => named.contains(&checker),
    };
    let (mut report, mut failed, mut ran) = (Vec::new(), false, false);
    for &checker in Checker::value_variants() {
        let outcome = if !wanted(checker) {
            "skipped: not asked for"
        } else if !checker.is_installed(&rustc) {
            "skipped: not installed"
        } else {
            let passed = checker.check(&rustc)?;
            (ran, failed) = (true, failed || !passed);
            if passed { "passed" } else { "FAILED" }
        };
        report.push(format!("{checker:?}: {outcome}"));
    }
    println!("\n{}", report.join("\n"));
    println!(
        "Skipped, since checkers pad frames and allocate: the tests that match {RESOURCE_TESTS:?}."
    );
    println!("Miri is not run by this command.");
    ensure!(ran, "no checker is installed; install valgrind, or a toolchain with sanitizers");
    ensure!(!failed, "a checker or a test failed");
    Ok(())
}

impl Checker {
    /// The name in `-Zsanitizer`, and that of the runtime library.
    fn sanitizer(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Address => Some(("address", "asan")),
            Self::Thread => Some(("thread", "tsan")),
            Self::Valgrind => None,
        }
    }

    fn is_installed(self, rustc: &Rustc) -> bool {
        let Some((_, runtime)) = self.sanitizer() else {
            return Command::new("valgrind").arg("--version").output().is_ok();
        };
        let mut libraries = Path::new(&rustc.libraries).read_dir().into_iter().flatten().flatten();
        libraries
            .any(|file| file.file_name().to_string_lossy().contains(&format!("_rt.{runtime}.")))
    }

    /// Whether all its tests pass.
    fn check(self, rustc: &Rustc) -> Result<bool> {
        let mut passed = true;
        for &tests in if self == Self::Thread { &[THREADS][..] } else { &[KERNELS, SUITE] } {
            let mut cargo = Command::new(env!("CARGO"));
            cargo.current_dir(checkout::root()).args(["test", "--quiet", "--target", &rustc.host]);
            cargo.arg(format!("--target-dir=target/sanitize/{self:?}")).args(tests);
            if let Some((name, _)) = self.sanitizer() {
                // Stable toolchains ship the runtimes, but gate the flag. `std` stays
                // uninstrumented.
                let flags = format!("-Zsanitizer={name} -Cunsafe-allow-abi-mismatch=sanitizer");
                cargo.env("RUSTC_BOOTSTRAP", "1").env("RUSTFLAGS", flags);
                cargo.env(
                    "TSAN_OPTIONS",
                    format!("suppressions={}/xtask/tsan.supp", checkout::root().display()),
                );
            } else {
                // At its default of 50, the unrolled vector merge overflows valgrind's translator.
                let runner = "valgrind --quiet --error-exitcode=1 --vex-guest-max-insns=20";
                cargo.arg(format!("--config=target.{}.runner='{runner}'", rustc.host));
            }
            if tests != THREADS {
                cargo.arg("--").args(RESOURCE_TESTS.iter().flat_map(|name| ["--skip", name]));
            }
            passed &= cargo.status().context("cannot run cargo")?.success();
        }
        Ok(passed)
    }
}

/// What the compiler says of itself.
struct Rustc {
    host: String,
    libraries: String,
}

impl Rustc {
    fn find() -> Result<Self> {
        let print = |what| {
            let output = Command::new("rustc")
                .args(["--print", what])
                .output()
                .context("cannot run rustc")?;
            anyhow::Ok(String::from_utf8(output.stdout)?.trim().to_owned())
        };
        Ok(Self { host: print("host-tuple")?, libraries: print("target-libdir")? })
    }
}
