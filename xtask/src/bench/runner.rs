//! Runs the jobs that are not yet in the journal, and shows progress.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use indicatif::{HumanBytes, HumanDuration, ProgressBar, ProgressFinish, ProgressStyle};
use itertools::Itertools;
use rayon::ThreadPoolBuilder;
use rayon::iter::{ParallelBridge, ParallelIterator};

use super::experiments::experiment::Experiment;
use super::measuring::{Job, Machine, Plan, size};
use super::results::{Data, Journal, Store};

/// An experiment at a chosen scale.
pub(super) struct Task {
    pub(super) experiment: &'static Experiment,
    largest_len: usize,
    jobs: Vec<Job>,
    journal: Mutex<Journal>,
    workers: usize,
}

impl Task {
    /// Finds what an interrupted run of the same jobs, by the same build, has done.
    pub(super) fn new(
        experiment: &'static Experiment,
        plan: Plan,
        jobs: Vec<Job>,
        store: &Store,
        machine: &Machine,
    ) -> Result<Self> {
        let mut workers = if experiment.is_timed { 1 } else { machine.cores };
        if let Some(job) = jobs.iter().max_by_key(|job| job.cost.bytes) {
            ensure!(
                job.cost.bytes <= machine.free_bytes,
                "{} ({}) needs {} of memory, but {} are free: choose smaller --sizes",
                experiment.name,
                job.description,
                HumanBytes(job.cost.bytes),
                HumanBytes(machine.free_bytes),
            );
            workers =
                (machine.free_bytes / job.cost.bytes.max(1)).clamp(1, workers as u64) as usize;
        }

        let mut identity = DefaultHasher::new();
        (machine.build, &machine.description, &plan).hash(&mut identity);
        jobs.iter().for_each(|job| job.description.hash(&mut identity));
        let name = format!("{}-{:016x}", experiment.name, identity.finish());
        let journal = Mutex::new(Journal::open(store.journals().join(name))?);
        Ok(Self { experiment, largest_len: plan.largest(), jobs, journal, workers })
    }

    /// Forgets the journal, once the whole run is through.
    pub(super) fn finish(self) -> Result<()> {
        self.journal.into_inner().expect("no job panics with the lock").remove()
    }

    fn journal(&self) -> impl std::ops::DerefMut<Target = Journal> {
        self.journal.lock().expect("no job panics with the lock")
    }

    fn pending(&self) -> Vec<(usize, &Job)> {
        let journal = self.journal();
        self.jobs.iter().enumerate().filter(|&(index, _)| !journal.has(index)).collect()
    }

    fn duration(&self, job: &Job, machine: &Machine) -> Duration {
        Duration::from_secs_f64(job.cost.work * machine.seconds_per_work / self.workers as f64)
    }

    fn remaining(&self, machine: &Machine) -> Duration {
        self.pending().iter().map(|(_, job)| self.duration(job, machine)).sum()
    }
}

pub(super) struct Runner<'a> {
    machine: &'a Machine,
    /// Counts expected microseconds.
    bar: ProgressBar,
}

impl<'a> Runner<'a> {
    /// States what is to be done, and how long that should take.
    pub(super) fn new(tasks: &[Task], machine: &'a Machine) -> Result<Self> {
        let jobs: usize = tasks.iter().map(|task| task.jobs.len()).sum();
        let pending: usize = tasks.iter().map(|task| task.pending().len()).sum();
        let expected: Duration = tasks.iter().map(|task| task.remaining(machine)).sum();
        if pending < jobs {
            eprintln!("Resuming: {} of {jobs} jobs are done.", jobs - pending);
        }
        eprintln!("Expected duration: about {}, for {pending} jobs.", HumanDuration(expected));
        eprintln!("After an interruption, the same command resumes.");

        let style = ProgressStyle::with_template("{bar:24} {percent:>3}% {elapsed:>4} {wide_msg}")?;
        let bar = ProgressBar::new(expected.as_micros() as u64).with_style(style);
        Ok(Self { machine, bar: bar.with_finish(ProgressFinish::AndClear) })
    }

    pub(super) fn announce(&self, task: &Task) {
        let expected = HumanDuration(task.remaining(self.machine));
        self.suspend(|| eprintln!("{}: about {expected}", task.experiment.name));
    }

    pub(super) fn run(&mut self, task: &Task) -> Result<Data> {
        let name = task.experiment.name;
        let mut notes = vec![format!("Machine: {}", self.machine.description)];
        if task.experiment.has_one_size {
            notes.push(format!("For n = {}", size(task.largest_len)));
        }
        self.announce(task);
        for reason in (task.experiment.skipped)() {
            self.suspend(|| eprintln!("{name}: skipped {reason}"));
            notes.push(format!("Skipped {reason}"));
        }

        let run = |(index, job): (usize, &Job)| {
            self.bar.set_message(format!("{name}: {}", job.description));
            let samples = (job.run)().with_context(|| format!("{name} ({})", job.description))?;
            self.bar.inc(task.duration(job, self.machine).as_micros() as u64);
            task.journal().record(index, &samples)
        };
        let (start, mut pending) = (Instant::now(), task.pending().into_iter());
        if task.workers == 1 {
            pending.try_for_each(run)?;
        } else {
            // The longest go first, so that the workers finish together.
            let pending = pending.sorted_by(|(_, a), (_, b)| b.cost.work.total_cmp(&a.cost.work));
            let pool = ThreadPoolBuilder::new().num_threads(task.workers).build()?;
            pool.install(|| pending.par_bridge().try_for_each(run))?;
        }
        self.suspend(|| eprintln!("{name}: done in {:.1?}", start.elapsed()));
        Ok(Data { notes, samples: task.journal().samples() })
    }

    /// Hides the progress bar while `print` runs.
    pub(super) fn suspend(&self, print: impl FnOnce()) {
        self.bar.suspend(print);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::measuring::job::Cost;

    #[test]
    fn memory_limits_the_workers_and_refuses_a_job_that_cannot_fit() {
        let machine = Machine { cores: 8, free_bytes: 3 << 30, ..Machine::detect() };
        let workers = |bytes| {
            let plan = Plan { sizes: vec![16], seeds: 1, batch_bytes: 1, is_quick: true };
            let jobs = vec![Job::new("it", Cost { work: 1.0, bytes }, || Ok(Vec::new()))];
            let task =
                Task::new(&Experiment::COUNTED, plan, jobs, &Store::new("".into()), &machine);
            task.map(|task| task.workers).map_err(|error| error.to_string())
        };
        assert_eq!([1 << 20, 1 << 30].map(workers), [Ok(8), Ok(3)]);
        assert!(workers(4 << 30).unwrap_err().contains("needs 4.00 GiB of memory, but 3.00 GiB"));
    }
}
