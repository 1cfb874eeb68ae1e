//! The jobs that an unfinished run has done.
//!
//! An entry is a job's number on one line, its samples, and an empty line. An entry that an
//! interruption cut short has no empty line, and is dropped.

use std::collections::BTreeMap;
use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::csv;
use crate::bench::measuring::Sample;

const ENTRY_END: &str = "\n\n";

pub(crate) struct Journal {
    path: PathBuf,
    /// The bytes that hold whole entries.
    valid_len: usize,
    done: BTreeMap<usize, Vec<Sample>>,
}

impl Journal {
    /// Reads the journal at `path`, if there is one. Writes nothing.
    pub(crate) fn open(path: PathBuf) -> Result<Self> {
        let bytes = fs::read(&path).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        let valid_len = text.rfind(ENTRY_END).map_or(0, |end| end + ENTRY_END.len());
        let done = text[..valid_len].split_terminator(ENTRY_END).map(parse).collect::<Result<_>>();
        let done = done.with_context(|| format!("{} is damaged: delete it", path.display()))?;
        Ok(Self { path, valid_len, done })
    }

    pub(crate) fn has(&self, job: usize) -> bool {
        self.done.contains_key(&job)
    }

    pub(crate) fn record(&mut self, job: usize, samples: &[Sample]) -> Result<()> {
        let entry = format!("{job}\n{}\n", csv::rows(samples)?);
        self.append(&entry).with_context(|| format!("cannot write {}", self.path.display()))?;
        self.valid_len += entry.len();
        // Reading it back makes a run that was resumed and one that was not agree to the last
        // digit.
        self.done.extend([parse(entry.trim_end())?]);
        Ok(())
    }

    fn append(&self, entry: &str) -> std::io::Result<()> {
        if let Some(directory) = self.path.parent().filter(|directory| !directory.exists()) {
            fs::create_dir_all(directory)?;
        }
        let mut file = OpenOptions::new().create(true).append(true).open(&self.path)?;
        file.set_len(self.valid_len as u64)?;
        file.write_all(entry.as_bytes())
    }

    /// All samples, in the order of their jobs.
    pub(crate) fn samples(&self) -> Vec<Sample> {
        self.done.values().flatten().cloned().collect()
    }

    /// Deletes the file, and its directory if no other run has a journal there.
    pub(crate) fn remove(self) -> Result<()> {
        if self.path.exists() {
            fs::remove_file(&self.path)?;
        }
        let _ = self.path.parent().map(fs::remove_dir);
        Ok(())
    }
}

fn parse(entry: &str) -> Result<(usize, Vec<Sample>)> {
    let (job, rows) = entry.split_once('\n').unwrap_or((entry, ""));
    Ok((job.parse()?, csv::samples(rows)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_journal_cut_at_any_byte_keeps_its_whole_entries_and_goes_on() -> Result<()> {
        let directory = tempfile::tempdir()?;
        let path = directory.path().join("journal");
        let samples = |job| vec![Sample::new("α, θ", job, "a", 1, 0.25); job];
        let mut journal = Journal::open(path.clone())?;
        let mut ends = Vec::new();
        for job in 0..3 {
            journal.record(job, &samples(job))?;
            ends.push(fs::read(&path)?.len());
        }
        let whole = fs::read(&path)?;

        for cut in 0..whole.len() {
            fs::write(&path, &whole[..cut])?;
            let mut journal = Journal::open(path.clone())?;
            for (job, &end) in ends.iter().enumerate() {
                assert_eq!(journal.has(job), end <= cut, "job {job}, cut at {cut}");
                if !journal.has(job) {
                    journal.record(job, &samples(job))?;
                }
            }
            assert_eq!(fs::read(&path)?, whole);
            assert_eq!(journal.samples(), [samples(1), samples(2)].concat());
        }
        Ok(())
    }
}
