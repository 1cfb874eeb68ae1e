//! What the releases accepted and wrote. Nothing here, or in the fixtures, is ever taken away.

use std::fs;
use std::process::Command;

use itertools::Itertools;
use tempfile::{TempDir, tempdir};

/// Standard output, of a command that must succeed.
fn bench(out: &TempDir, arguments: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.arg("bench").args(arguments.split_whitespace()).arg("--out").arg(out.path());
    let output = command.output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn its_csv_gives_its_table() {
    let out = tempdir().unwrap();
    let path = |file| out.path().join(file);
    fs::create_dir(path("figures")).unwrap();
    for file in ["strings.csv", "stable-shapes.csv", "targets.csv"] {
        fs::copy(format!("tests/fixtures/{file}"), path("figures").join(file)).unwrap();
    }

    let (table, printed) = (include_str!("fixtures/strings.md"), bench(&out, "--redraw"));
    assert!(printed.contains(table));
    let printed = printed.split_whitespace().join(" ");
    for row in ["| zipf | 1.13 |", "| 2.682 | ≤ 3.15 | met |", "| ≥ 64 | met |"] {
        assert!(printed.contains(row), "{row}");
    }
    let page = fs::read_to_string(path("benchmarks.md")).unwrap();
    assert!(page.contains(table) && page.contains("- AMD EPYC (x86_64, AVX2, AVX-512), 2 cores;"));
    assert!(fs::read_to_string(path("figures/strings.svg")).unwrap().contains("MQMS 11/5"));
}

#[test]
fn its_experiments_and_flags_are_accepted() {
    const EXPERIMENTS: &str = "theory-theta theory-alpha undersampling variants comparisons \
        comparisons-large integers records pointers stoppers-random stoppers-runs stoppers-killer \
        overview shapes killers strings costly selection vectors threads span footprint scaling \
        targets everyday keys stable stable-shapes compact order disorder";
    let out = tempdir().unwrap();
    bench(&out, &format!("{EXPERIMENTS} --quick --dry-run"));
    bench(&out, "variants --paper --sizes 10..12,14 --seeds 2 --cases seed --dry-run");
}
