//! The directory of results. A file in it is only ever replaced whole.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::csv::{self, Places};
use super::data::Data;

#[derive(Clone)]
pub(crate) struct Store {
    root: PathBuf,
}

impl Store {
    pub(crate) fn new(root: PathBuf) -> Self {
        Self { root }
    }

    pub(crate) fn page(&self) -> PathBuf {
        self.root.join("benchmarks.md")
    }

    pub(crate) fn root(&self) -> &Path {
        &self.root
    }

    pub(crate) fn figures(&self) -> PathBuf {
        self.root.join("figures")
    }

    pub(crate) fn journals(&self) -> PathBuf {
        self.root.join(".unfinished")
    }

    pub(crate) fn csv(&self, name: &str) -> PathBuf {
        self.figures().join(name).with_extension("csv")
    }

    pub(crate) fn svg(&self, name: &str) -> PathBuf {
        self.csv(name).with_extension("svg")
    }

    /// The results of the experiment `name`, if there are any.
    pub(crate) fn load(&self, name: &str, places: Places) -> Result<Option<Data>> {
        let path = self.csv(name);
        let data = if_present(&path, fs::read(&path))?.map(|bytes| csv::read(&bytes, places));
        data.transpose().with_context(|| format!("cannot read {}", path.display()))
    }

    pub(crate) fn save(&self, name: &str, title: &str, values: &str, data: &Data) -> Result<()> {
        replace(&self.csv(name), &csv::write(title, values, data)?)
    }
}

pub(crate) fn read_if_present(path: &Path) -> Result<Option<String>> {
    if_present(path, fs::read_to_string(path))
}

fn if_present<T>(path: &Path, contents: io::Result<T>) -> Result<Option<T>> {
    match contents {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        other => other.map(Some).with_context(|| format!("cannot read {}", path.display())),
    }
}

/// Writes beside `path` and renames, so that an interruption leaves the old file or the new.
pub(crate) fn replace(path: &Path, text: &str) -> Result<()> {
    let write = || {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        let draft = path.with_extension("draft");
        let mut file = File::create(&draft)?;
        file.write_all(text.as_bytes())?;
        file.sync_all()?;
        fs::rename(draft, path)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}
