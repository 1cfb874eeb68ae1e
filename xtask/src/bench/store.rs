//! The directory of results. A file in it is only ever replaced whole.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::data::{Data, Sample};
use super::experiment::{Axis, Experiment};

const NOTE_PREFIX: &str = "# ";

pub(super) struct Store {
    root: PathBuf,
}

impl Store {
    pub(super) fn new(root: PathBuf) -> Self {
        Self { root }
    }

    pub(super) fn page(&self) -> PathBuf {
        self.root.join("benchmarks.md")
    }

    pub(super) fn figures(&self) -> PathBuf {
        self.root.join("figures")
    }

    pub(super) fn journals(&self) -> PathBuf {
        self.root.join(".unfinished")
    }

    pub(super) fn csv(&self, experiment: &Experiment) -> PathBuf {
        self.figures().join(experiment.name).with_extension("csv")
    }

    pub(super) fn svg(&self, experiment: &Experiment) -> PathBuf {
        self.csv(experiment).with_extension("svg")
    }

    /// The stored results, if there are any.
    pub(super) fn load(&self, experiment: &Experiment) -> Result<Option<Data>> {
        let path = self.csv(experiment);
        let Some(text) = read_if_present(&path)? else { return Ok(None) };
        let data = parse(&text, experiment.figure.x);
        data.map(Some).with_context(|| format!("cannot read {}", path.display()))
    }

    /// Writes a comment that says what the values are, one for each note, and then the samples.
    pub(super) fn save(&self, experiment: &Experiment, data: &Data) -> Result<()> {
        let value =
            [experiment.value, experiment.figure.y].into_iter().find(|text| !text.is_empty());
        let value = value.unwrap_or("as the panel says");
        let mut text = format!("{NOTE_PREFIX}{}. Values: {value}\n", experiment.title);
        text.extend(data.notes.iter().map(|note| format!("{NOTE_PREFIX}{note}\n")));
        text += &format!("{}\n{}", Sample::COLUMNS.join(","), rows(&data.samples)?);
        replace(&self.csv(experiment), &text)
    }
}

fn parse(text: &str, x: Axis) -> Result<Data> {
    let notes = text.lines().map_while(|line| line.strip_prefix(NOTE_PREFIX)).skip(1);
    let mut reader = csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(text.as_bytes());
    let columns = Sample::COLUMNS;
    ensure!(reader.headers()? == columns.as_slice(), "the columns are not {}", columns.join(","));
    let samples = samples(reader)?;
    for sample in samples.iter().filter(|_| x != Axis::Category) {
        let is_number = sample.x.parse().is_ok_and(|x: f64| x.is_finite() && x >= 0.0);
        ensure!(is_number, "x must be a number, but is {:?}", sample.x);
    }
    Ok(Data { notes: notes.map(String::from).collect(), samples })
}

pub(super) fn samples(mut reader: csv::Reader<&[u8]>) -> Result<Vec<Sample>> {
    reader.records().map(|record| Sample::parse(&record?)).collect()
}

pub(super) fn rows(samples: &[Sample]) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    samples.iter().try_for_each(|sample| writer.write_record(sample.fields()))?;
    Ok(String::from_utf8(writer.into_inner()?)?)
}

pub(super) fn read_if_present(path: &Path) -> Result<Option<String>> {
    match fs::read_to_string(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        other => other.map(Some).with_context(|| format!("cannot read {}", path.display())),
    }
}

/// Writes beside `path` and renames, so that an interruption leaves the old file or the new.
pub(super) fn replace(path: &Path, text: &str) -> Result<()> {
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
