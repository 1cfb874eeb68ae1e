//! `cargo xtask bench`, from the outside.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use itertools::Itertools;
use tempfile::tempdir;

fn command(out: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.arg("bench").args(arguments.split_whitespace()).arg("--out").arg(out);
    command
}

/// Standard error, as `Ok` if the command succeeded.
fn bench(out: &Path, arguments: &str) -> Result<String, String> {
    let output = command(out, arguments).output().unwrap();
    let messages = String::from_utf8(output.stderr).unwrap();
    if output.status.success() { Ok(messages) } else { Err(messages) }
}

fn read(out: &Path, file: &str) -> String {
    fs::read_to_string(out.join(file)).unwrap()
}

#[test]
fn a_bad_argument_is_named_before_anything_is_written() {
    let out = tempdir().unwrap();
    for (arguments, expected) in [
        ("integer", "a similar value exists: 'integers'"),
        ("--sizes 1024", "an exponent from 4 to 31"),
        ("--sizes 10,x", "an exponent from 4 to 31"),
        ("--sizes 20..10", "the range is empty"),
        ("--seeds 0", "1..=1000"),
        ("--quick --paper", "cannot be used with"),
        ("--redraw --seeds 2", "cannot be used with"),
        ("--redraw", "holds no results"),
        ("--redraw shapes", "shapes.csv does not exist"),
        ("sweep --only (", "invalid value '(' for '--only <REGEX>'"),
        ("sweep --only none.uch", "no case's description matches \"none.uch\""),
        ("shapes --cases nonesuch", "no case's description contains \"nonesuch\""),
    ] {
        let error = bench(out.path(), arguments).unwrap_err();
        assert!(error.contains(expected), "{arguments}: {error}");
    }
    assert_eq!(fs::read_dir(out.path()).unwrap().count(), 0);
}

#[test]
fn an_output_directory_that_cannot_be_used_fails_before_the_work() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let error = bench(file.path(), "theory-alpha").unwrap_err();
    assert!(error.contains("error: cannot") && !error.contains("theory-alpha: about"), "{error}");
}

#[test]
fn the_papers_scale_states_its_duration() {
    let out = tempdir().unwrap();
    let messages = bench(out.path(), "variants --paper --sizes 10..12 --dry-run").unwrap();
    assert!(messages.contains("Expected duration") && messages.contains("300 jobs"), "{messages}");
}

#[test]
fn redrawing_follows_the_csv_and_keeps_the_prose() {
    let directory = tempdir().unwrap();
    let out = directory.path();
    bench(out, "stoppers-runs --sizes 8,9 --quick").unwrap();
    let files = ["benchmarks.md", "figures/stoppers-runs.svg", "figures/stoppers-runs.csv"];
    let [page, svg, csv] = files.map(|file| read(out, file));

    fs::remove_file(out.join(files[1])).unwrap();
    fs::write(out.join(files[0]), format!("A remark.\n{page}")).unwrap();
    bench(out, "--redraw").unwrap();
    let expected = [format!("A remark.\n{page}"), svg.clone(), csv.clone()];
    assert_eq!(files.map(|file| read(out, file)), expected);

    fs::write(out.join(files[2]), format!("{csv}two-runs,2048,HQMS,1,77.25\n")).unwrap();
    bench(out, "--redraw").unwrap();
    assert!(read(out, files[0]).contains("77.25") && read(out, files[1]) != svg);

    fs::write(out.join(files[2]), format!("{csv}two-runs,2048,HQMS,1,fast\n")).unwrap();
    assert!(bench(out, "--redraw").unwrap_err().contains("stoppers-runs.csv"));
}

#[test]
fn a_rerun_keeps_the_other_experiments_and_the_other_cases() {
    let directory = tempdir().unwrap();
    let out = directory.path();
    bench(out, "comparisons-large --sizes 9 --seeds 2").unwrap();
    let before = read(out, "figures/comparisons-large.csv");

    bench(out, "theory-theta").unwrap();
    bench(out, "comparisons-large --sizes 9 --seeds 2 --cases bMQMS").unwrap();
    let after = read(out, "figures/comparisons-large.csv");
    assert_eq!(after.lines().sorted().collect_vec(), before.lines().sorted().collect_vec());
    let page = read(out, "benchmarks.md");
    assert!(page.contains("at n = 512; seeds: 2") && page.contains("cross at θ = 2.219695"));
}

#[test]
fn an_interrupted_run_keeps_earlier_results_and_resumes() {
    const LONG: &str = "comparisons --sizes 11 --seeds 60";
    const CSV: &str = "figures/comparisons.csv";
    let (directory, uninterrupted) = (tempdir().unwrap(), tempdir().unwrap());
    let out = directory.path();
    bench(out, "comparisons --sizes 8 --seeds 1").unwrap();
    let earlier = read(out, CSV);

    let mut run = command(out, LONG).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let has_done_a_job = || {
        let mut journals = fs::read_dir(out.join(".unfinished")).into_iter().flatten().flatten();
        journals.any(|journal| journal.metadata().is_ok_and(|file| file.len() > 0))
    };
    while !has_done_a_job() {
        assert!(run.try_wait().unwrap().is_none(), "the run ended before it was interrupted");
        sleep(Duration::from_micros(200));
    }
    run.kill().unwrap();
    run.wait().unwrap();
    assert_eq!(read(out, CSV), earlier);

    // Other settings must neither take up the journal nor destroy it.
    assert!(!bench(out, "comparisons --sizes 8 --seeds 1").unwrap().contains("Resuming"));
    assert!(bench(out, LONG).unwrap().contains("Resuming"));
    assert!(!out.join(".unfinished").exists());

    bench(uninterrupted.path(), LONG).unwrap();
    assert_eq!(read(out, CSV), read(uninterrupted.path(), CSV));
}

#[test]
fn the_manual_has_only_known_blocks_and_one_for_each_default_experiment() {
    let out = tempdir().unwrap();
    bench(out.path(), "theory-alpha").unwrap();
    let (page, plan) = (read(out.path(), "benchmarks.md"), bench(out.path(), "--dry-run").unwrap());
    for name in plan.lines().skip(2).map(|line| line.split_once(": ").unwrap().0) {
        assert!(page.contains(&format!("<!-- generated: {name} -->")), "{name}");
    }
    fs::copy("../README.md", out.path().join("benchmarks.md")).unwrap();
    bench(out.path(), "--redraw").unwrap();
}

#[test]
fn a_page_of_ones_own_tells_only_of_that_run() {
    let out = tempdir().unwrap();
    bench(out.path(), "overview --quick --sizes 8").unwrap();
    let page = read(out.path(), "benchmarks.md");
    assert!(page.contains("For n = 256.") && page.contains("## Method"));
    for ours in ["Zen 4", "n = 2^20", "n = 2^22", "our run"] {
        assert!(!page.contains(ours), "{ours}");
    }
}

#[test]
fn every_pair_passes_its_check_and_is_drawn() {
    let out = tempdir().unwrap();
    let names = "everyday keys tasks order disorder stable stable-shapes compact threads";
    bench(out.path(), &format!("{names} --quick --sizes 4,9 --seeds 1")).unwrap();
    for (name, row) in [
        ("everyday", "the median of each 512"),
        ("keys", "rdst"),
        ("tasks", "sort_cached"),
        ("order", "32 runs"),
        ("stable", "glidesort"),
        ("stable-shapes", "sawtooth"),
        ("compact", "tiny_sort"),
    ] {
        let svg = read(out.path(), &format!("figures/{name}.svg"));
        assert!(svg.contains(row) && svg.contains("Geometric mean"), "{name}");
    }
    assert!(read(out.path(), "figures/disorder.svg").contains("dmsort"));
    let switch = read(out.path(), "figures/switch.svg");
    assert!(switch.contains("u64, sorted, 1% replaced: sort_by") && !switch.contains("set: ."));
}

#[test]
fn the_sweep_checks_every_row_and_a_filtered_run_stores_nothing() {
    let directory = tempdir().unwrap();
    let out = directory.path();
    bench(out, "sweep --quick --sizes 4 --seeds 1").unwrap();
    let csv = read(out, "figures/sweep.csv");
    let lens = csv.lines().filter_map(|line| line.rsplit(',').nth(3)?.parse::<usize>().ok());
    assert!(lens.sorted().dedup().eq(2..=16));
    assert!(read(out, "figures/sweep.svg").contains("quartiles"));

    let output = command(out, "sweep --quick --only ^merge.*String.*organ").output().unwrap();
    let table = String::from_utf8(output.stdout).unwrap();
    assert!(table.contains("merge; String; organ pipe; n = ") && !table.contains("median"));
    assert_eq!(read(out, "figures/sweep.csv"), csv);
}

#[test]
fn the_targets_and_the_limits_sum_up_the_stored_sweep() {
    let directory = tempdir().unwrap();
    let out = directory.path();
    assert!(!bench(out, "--dry-run").unwrap().contains("targets"));
    assert!(bench(out, "targets --dry-run").unwrap().contains("sweep: about"));
    let cells = [
        ("median; u32; two runs,5000", 4.0),
        ("stable sort; u32; two runs,20", 2.0),
        ("stable sort; u32; two runs,5000", 1.125),
        ("stable sort; u32; random,5000", 1.0 / 144.0),
    ];
    let rows = cells.map(|(cell, ratio)| format!("{cell},ours,1,{ratio}\n{cell},std,1,1\n"));
    fs::create_dir(out.join("figures")).unwrap();
    let csv = format!("panel,x,series,seed,value\n{}", rows.concat());
    fs::write(out.join("figures/sweep.csv"), csv).unwrap();
    fs::write(out.join("benchmarks.md"), "<!-- generated: losses --><!-- end -->").unwrap();

    assert!(!bench(out, "targets").unwrap().contains("sweep: about"));
    for (file, expected) in [
        ("figures/targets.csv", "all,geometric mean,time ratio,0,0.5\n"),
        ("figures/targets.csv", "all,% of cells over 1.25,count,0,50\n"),
        ("figures/targets.csv", "stable sort,% of cells over 1,count,0,66.6"),
        ("figures/targets.csv", "long runs,worst: stable sort; u32; two runs; n = 5000,"),
        ("figures/switch.svg", "its worst: median; u32; two runs; n = 5000"),
        ("benchmarks.md", "4 cases in `sweep`, 75% are slower"),
        ("benchmarks.md", "the call `median` (100%)"),
    ] {
        assert!(read(out, file).contains(expected), "{expected}");
    }
}
