//! Reads the optimisation level from rustc's arguments.

use std::fs;

/// The level that rustc uses when `flags` follow the profile's own. The last to name one wins.
pub(crate) fn effective<'a>(profile_level: &str, flags: impl Iterator<Item = &'a str>) -> String {
    let mut level = profile_level.to_owned();
    let mut flags = flags.flat_map(expand);
    while let Some(flag) = flags.next() {
        let option = if flag == "--codegen" {
            flags.next()
        } else if let Some(option) = flag.strip_prefix("--codegen=") {
            Some(option.to_owned())
        } else if let Some(letters) = flag.strip_prefix('-') {
            // Letters without a value may come in one group, and one with a value may end it.
            let rest = letters.trim_start_matches(['O', 'g', 'v']);
            if letters[..letters.len() - rest.len()].contains('O') {
                level = "3".to_owned();
            }
            if rest == "C" { flags.next() } else { rest.strip_prefix('C').map(str::to_owned) }
        } else {
            None
        };
        if let Some(("opt-level" | "opt_level", value)) =
            option.as_ref().and_then(|option| option.split_once('='))
        {
            level = value.to_owned();
        }
    }
    level
}

/// `@path` stands for the lines of that file.
fn expand(flag: &str) -> Vec<String> {
    match flag.strip_prefix('@').map(fs::read_to_string) {
        Some(Ok(file)) => file.lines().map(str::to_owned).collect(),
        _ => vec![flag.to_owned()],
    }
}
