//! The `sort_lines` example, run as a user runs it.

use std::fs;
use std::io::Write;
use std::process::{Child, Command, Output, Stdio};

/// With the whole workspace's features and the tests' profile, the example is mostly built already.
fn start(arguments: &[&str]) -> Child {
    Command::new(env!("CARGO"))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../.."))
        .args(["run", "--quiet", "--profile", "test", "--example", "sort_lines", "--"])
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn finish(mut child: Child, input: &[u8]) -> Output {
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

#[test]
fn sort_lines_prints_what_sort_prints() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/lines");
    for (input, expected) in [
        (&b""[..], &b""[..]),
        (b"\n", b"\n"),
        (b"b\na", b"a\nb\n"),
        (b"b\r\na\r\na\n\n", b"\na\na\r\nb\r\n"),
        (b"\xff\xfe\na\tb\na\na\0\nB\n", b"B\na\na\0\na\tb\n\xff\xfe\n"),
    ] {
        fs::write(path, input).unwrap();
        for output in [finish(start(&[]), input), finish(start(&[path]), b"")] {
            assert!(output.status.success());
            assert_eq!(output.stdout, expected);
        }
    }
}

#[test]
fn sort_lines_names_a_missing_file() {
    let output = finish(start(&["no-such-file"]), b"");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot read no-such-file"));
}

#[test]
fn sort_lines_ends_quietly_on_a_closed_pipe() {
    let mut child = start(&[]);
    drop(child.stdout.take());
    let output = finish(child, b"b\na\n");
    assert!(output.status.success());
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
}
