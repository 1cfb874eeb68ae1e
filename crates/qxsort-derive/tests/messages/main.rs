//! Each mistake in `mistakes.rs` gets one error, on its own line, that says what to do.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

const MISTAKES: &str = include_str!("mistakes.rs");

/// Checks the mistakes as a crate of their own. Returns each error's line and text, and what cargo
/// itself said.
fn errors() -> (Vec<(u64, String)>, String) {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("mistakes");
    let manifest = format!(
        r#"package = {{ name = "mistakes", edition = "2024" }}
        workspace = {{}}
        profile.dev.debug = false
        [dependencies.qxsort]
        path = {:?}
        default-features = false
        features = ["alloc", "derive"]"#,
        crates.join("qxsort")
    );
    fs::create_dir_all(package.join("src")).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::write(package.join("src/lib.rs"), MISTAKES).unwrap();
    fs::copy(crates.join("../Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["check", "--offline", "--message-format=json", "--target-dir=target"])
        .current_dir(package)
        .output()
        .unwrap();

    let records = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let errors = records.filter_map(|record| {
        let message = &record.unwrap()["message"];
        let span = message["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
        // The rendered text quotes the source, whose comments would then match themselves.
        let parts = [message].into_iter().chain(message["children"].as_array()?);
        let text = parts.filter_map(|part| part["message"].as_str()).collect::<Vec<_>>().join("\n");
        (message["level"] == "error").then_some((span["line_start"].as_u64()?, text))
    });
    (errors.collect(), String::from_utf8_lossy(&output.stderr).into_owned())
}

#[test]
fn errors_point_at_the_mistake_and_say_what_to_do() {
    let (mut errors, log) = errors();
    errors.sort();
    // Cargo shows identical errors once, except in JSON.
    errors.dedup();
    let comments = (1..).zip(MISTAKES.lines());
    let expected: Vec<_> = comments
        .filter_map(|(line, text)| Some((line, text.split_once("// error: ")?.1)))
        .collect();
    assert!(
        errors.iter().map(|error| error.0).eq(expected.iter().map(|comment| comment.0)),
        "expected {expected:#?}, got {errors:#?}\n{log}"
    );
    for ((line, text), (_, phrases)) in errors.iter().zip(expected) {
        for phrase in phrases.split(" | ") {
            assert!(text.contains(phrase), "line {line} lacks {phrase:?}:\n{text}");
        }
    }
}
