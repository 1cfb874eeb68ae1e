//! The build script finds the optimisation level that rustc will use.

#[path = "../build/opt_level.rs"]
mod opt_level;

use std::fs;

fn level(profile_level: &str, flags: &str) -> String {
    opt_level::effective(profile_level, flags.split(' '))
}

#[test]
fn every_spelling_overrides_the_profile() {
    for prefix in ["-C", "-C ", "--codegen ", "--codegen=", "-gC", "-vgC ", "-OC"] {
        for name in ["opt-level", "opt_level"] {
            for (profile_level, wanted) in [("3", "0"), ("0", "2"), ("0", "z")] {
                let flags = format!("{prefix}{name}={wanted}");
                assert_eq!(level(profile_level, &flags), wanted, "{flags}");
            }
        }
    }
    for flags in ["-O", "-gO", "-Og", "-OCdebuginfo=1"] {
        assert_eq!(level("0", flags), "3", "{flags}");
    }
}

#[test]
fn the_last_flag_wins() {
    assert_eq!(level("3", "-O -C opt-level=0"), "0");
    assert_eq!(level("0", "-Copt-level=0 -O"), "3");
    assert_eq!(level("1", "--codegen opt-level=2 -g -Copt-level=0 -Clto"), "0");
    assert_eq!(level("1", "-Copt-level=0 --codegen=opt-level=s"), "s");
}

#[test]
fn other_flags_leave_the_profile() {
    for flags in [
        "",
        "-",
        "-C",
        "-Clink-arg=-O",
        "-C link-arg=-Copt-level=1",
        "--cfg O",
        "-LOut",
        "-Zmir-opt-level=1",
    ] {
        assert_eq!([level("0", flags), level("2", flags)], ["0", "2"], "{flags}");
    }
}

#[test]
fn a_file_of_flags_counts_in_its_place() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/flags");
    fs::write(path, "-C\nopt-level=0\n").unwrap();
    let file = format!("@{path}");
    assert_eq!(opt_level::effective("3", ["-O", &file].into_iter()), "0");
    assert_eq!(opt_level::effective("0", [&file, "-O"].into_iter()), "3");
}
