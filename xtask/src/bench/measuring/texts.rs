//! Real lists of strings, from the machine that runs the benchmarks.

use std::fs;
use std::path::PathBuf;
use std::sync::LazyLock;

use itertools::Itertools;
use rand::RngExt;
use rand::seq::index;
use rand_mt::Mt;

use super::pair::Input;

const WORD_LIST: &str = "/usr/share/dict/american-english";
const TREE: &str = "/usr";

/// About as many as the word list has lines.
const MAX_PATHS: usize = 100_000;
const MIN_PATHS: usize = 1000;

/// The lines, or why there are none.
type Text = LazyLock<Result<Vec<String>, String>>;

/// In the order of the file.
pub(crate) static WORDS: Text = LazyLock::new(|| {
    let text = fs::read_to_string(WORD_LIST).ok().filter(|text| !text.is_empty());
    let text = text.ok_or(format!("the word list: {WORD_LIST} is missing (Debian's wamerican)"))?;
    Ok(text.lines().map(String::from).collect())
});

/// In the order of a locale that ignores case.
pub(crate) static PATHS: Text = LazyLock::new(|| {
    let (mut paths, mut directories) = (Vec::new(), vec![PathBuf::from(TREE)]);
    while paths.len() < MAX_PATHS
        && let Some(directory) = directories.pop()
    {
        let entries = fs::read_dir(directory).into_iter().flatten().flatten();
        for entry in entries.sorted_by_key(fs::DirEntry::file_name) {
            paths.push(entry.path().display().to_string());
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                directories.push(entry.path());
            }
        }
    }
    if paths.len() < MIN_PATHS {
        return Err(format!("file paths: {TREE} holds fewer than {MIN_PATHS} files"));
    }
    paths.sort_by_cached_key(|path| path.to_lowercase());
    Ok(paths)
});

/// Which texts this machine lacks.
pub(crate) fn missing() -> Vec<String> {
    [&WORDS, &PATHS].into_iter().filter_map(|text| text.as_ref().err().cloned()).collect()
}

/// Lines that follow one another.
pub(crate) fn consecutive(lines: &'static [String]) -> impl Input<String> {
    move |len: usize, rng: &mut Mt| {
        let len = len.min(lines.len());
        lines[rng.random_range(0..=lines.len() - len)..][..len].to_vec()
    }
}

/// Different lines from all over, in a random order.
pub(crate) fn shuffled<T: From<String>>(lines: &'static [String]) -> impl Input<T> {
    move |len: usize, rng: &mut Mt| {
        let places = index::sample(rng, lines.len(), len.min(lines.len()));
        places.into_iter().map(|place| lines[place].clone().into()).collect()
    }
}
